import type { Shape } from "../../shape/shape.js";
import type { Problem } from "../problem.js";
import type { Model, Root } from "../read/model.js";
import type { Syntax } from "../read/syntax.js";
import type { Names } from "./names.js";

/** What each part of a generated file is written with. */
export interface Context {
  readonly syntax: Syntax;
  readonly model: Model;
  readonly names: Names;
  /** The name under which `bifocal/runtime` is imported. */
  readonly runtime: string;
  /** The user's own name for a shape's type, if the file can import it. */
  readonly typeOf: (shape: Shape) => string | undefined;
  readonly problems: Problem[];
}

/** A root, as the generated file spells it. */
export interface Subject extends Root {
  /** `Tree<A>` */
  readonly type: string;
  /** `A extends Id`, for each parameter. */
  readonly declarations: readonly string[];
  /** The name of its shape as data. */
  readonly described: string;
}
