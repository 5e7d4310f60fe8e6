import type { Shape, Variant } from "../../shape/shape.js";
import type { Instance } from "../rules.js";

/** A type parameter of a {@link Root}. */
export interface Parameter {
  /** As in `A`. */
  readonly name: string;
  /** As in `A extends Id`. */
  readonly declaration: string;
  /** From `parameterShape`. */
  readonly shape: Shape;
}

/** A type whose instances are exported. */
export interface Root {
  /** As in `Tree`, which gives `equalsTree`. */
  readonly name: string;
  readonly shape: Shape;
  /** As in `Tree<A>`. */
  readonly type: string;
  readonly instances: readonly Instance[];
  readonly parameters?: readonly Parameter[];
  /** Whether to emit the shape as data even where no instance needs it. */
  readonly describe?: boolean;
}

/** What to emit. `typeOf`, `sourceOf` and `tagOf` are asked only for text that goes into the output. */
export interface ModuleRequest {
  readonly roots: readonly Root[];
  /** The names that the rest of the file imports or declares. */
  readonly taken: Iterable<string>;
  /** The name under which `bifocal/runtime` is imported. */
  readonly runtime: string;
  /** A type's name, for naming helpers and for errors. */
  nameOf?(shape: Shape): string | undefined;
  /** A type's text. Without one, a structural type is written. */
  typeOf?(shape: Shape): string | undefined;
  /** The expression for one of the user's own functions. */
  sourceOf?(own: (...values: never[]) => unknown): string;
  /** The expression for a tag, such as an enum's member. */
  tagOf?(variant: Variant): string | undefined;
}

/** Top-level declarations, and what the rest of the file must know of them. */
export interface EmittedModule {
  readonly code: string;
  readonly usesRuntime: boolean;
  /** For each root that asked: the name of its shape, which for a generic one is a function of its parameters' shapes. */
  readonly shapes: ReadonlyMap<Root, string>;
  readonly names: ReadonlySet<string>;
}
