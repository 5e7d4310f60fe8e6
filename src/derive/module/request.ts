import type { Code } from "../../compile/code.js";
import type { Names } from "../../compile/names.js";
import type { Shape, Variant } from "../../shape/shape.js";
import type { OperationName } from "../operations.js";
import type { Own } from "../plan/plan.js";

/** A type parameter of a {@link ExportedType}. */
export interface TypeParameter {
  /** As in `A`. */
  readonly name: string;
  /** As in `A extends Id`. */
  readonly declaration: Code;
  /** From `parameterShape`. */
  readonly shape: Shape;
}

/** A type whose instances are exported. */
export interface ExportedType {
  /** As in `Tree`, which gives `equalsTree`. */
  readonly name: string;
  readonly shape: Shape;
  /** As in `Tree<A>`. */
  readonly type: Code;
  readonly operations: readonly OperationName[];
  readonly parameters?: readonly TypeParameter[];
  /** Whether the rest of the file needs the shape as data. */
  readonly describe?: boolean;
}

/** What other emitters can use, to add declarations to the top level of the same file. */
export interface ModuleFile {
  readonly names: Names;
  /** The way to an export of `bifocal/runtime`. */
  runtime(name: string): Code;
  /** The way to a global, even where the file has something of the same name. */
  global(name: string): Code;
  /** The way to one of the user's functions. */
  sourceOf(own: Own): Code;
  /** The name of a constant that holds `shape`, which must mention no type parameter. */
  shapeOf(shape: Shape): Code;
  /** A PascalCase word for `shape`, to name its functions by. */
  labelOf(shape: Shape): string;
  /** The one shape that stands for all those of the same structure. */
  representative(shape: Shape): Shape;
}

/** What to emit. */
export interface ModuleRequest {
  readonly roots: readonly ExportedType[];
  /** The names of the file's top level. Those of the exports, such as `equalsTree`, must be taken already. */
  readonly names: Names;
  /** The name under which `bifocal/runtime` is imported. */
  readonly runtime: Code;
  /** A type's name, for naming helpers and for errors. */
  nameOf?(shape: Shape | Variant): string | undefined;
  /** A type's text. Without one, a structural type is written. The result's `uses` says which texts were needed. */
  typeOf?(shape: Shape | Variant): Code | undefined;
  /** The expression for one of the user's functions. */
  sourceOf?(own: Own): Code;
  /** The expression for a shape that is declared elsewhere. It is not evaluated while the file loads. */
  shapeSourceOf?(shape: Shape): Code | undefined;
  /** Further declarations. */
  extra?(file: ModuleFile): readonly Code[];
}

/** Top-level declarations, and what the rest of the file must know of them. */
export interface EmittedModule {
  readonly code: Code;
  /** For each root that asked: its shape, which for a generic type is a function of its parameters' shapes. */
  readonly shapes: ReadonlyMap<ExportedType, Code>;
}
