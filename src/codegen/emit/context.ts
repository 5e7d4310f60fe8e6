import type { Code } from "../../compile/code.js";
import type { Names } from "../../compile/names.js";
import type { Shape } from "../../shape/shape.js";
import type { Problem } from "../problem.js";
import type { Model, Root } from "../read/model.js";
import type { Syntax } from "../read/source/syntax.js";

/** What each part of a generated file is written with. */
export interface FileContext {
  readonly syntax: Syntax;
  readonly model: Model;
  /** The names of the file's top level. */
  readonly names: Names;
  /** The name under which `bifocal/runtime` is imported. */
  readonly runtime: Code;
  /** The user's own name for a shape's type, if the file can import it. */
  readonly typeOf: (shape: Shape) => Code | undefined;
  readonly problems: Problem[];
}

/** A root, as the generated file spells it. */
export interface Subject extends Root {
  /** `Tree<A>` */
  readonly type: Code;
  /** `A extends Id`, for each parameter. */
  readonly declarations: readonly Code[];
  /** `Id`, for each parameter that has a constraint. */
  readonly constraints: readonly (Code | undefined)[];
  /** The name of its shape as data. */
  readonly described: Code;
}
