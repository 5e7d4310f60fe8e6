import fc from "fast-check";
import { beforeEach } from "vitest";
import { configure } from "../../src/compile/configure.js";
import { mode } from "./mode.js";

fc.configureGlobal({ seed: Number(process.env.BIFOCAL_SEED ?? 1) });

const restore = () => configure({ compile: mode !== "uncompiled" });
restore();
beforeEach(restore);
