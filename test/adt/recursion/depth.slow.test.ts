import { it } from "vitest";
import { checkDepth } from "./depth.js";

it("works at a depth of 1,000,000", () => checkDepth(1_000_000));
