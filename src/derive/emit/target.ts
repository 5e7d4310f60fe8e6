import type { Shape } from "../../shape/shape.js";
import type { Forced } from "../rules.js";
import type { Code, Group } from "./layout.js";

/** All that differs between the TypeScript of a generated file and the JavaScript that `derive` evaluates. */
export interface Target {
  readonly typed: boolean;
  /** The text of a shape's type. Asked only if `typed`. */
  type(shape: Shape): string;
  /** The expression that gives `shape` to the walk. */
  shape(shape: Forced): string | Group;
  /** The expression for a user's function. */
  own(fn: (...values: never[]) => unknown): string;
}

/** A {@link Target} for a file, which must also spell out the shapes that it was asked for. */
export interface FileTarget extends Target {
  /** The name of the declaration of `shape`: a constant, or a function if the current root has parameters. */
  describe(shape: Forced): string;
  readonly shapes: readonly Code[];
}
