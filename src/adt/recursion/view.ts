import { type Seen, viewOf } from "../../shape/normalize.js";
import type { Shape } from "../../shape/shape.js";

/** A shape as recursion sees it. A newtype is a type of its own, and another library's schema is never entered. */
export type Bare = Seen<"newtype" | "foreign">;

/** `shape`, past the wrappers that change nothing about which values it has. */
export const bareOf: (shape: Shape) => Bare = /* @__PURE__ */ viewOf(["newtype", "foreign"]);
