import type ts from "typescript";
import { normalOf } from "../../shape/normalize.js";
import type { Field, Literal, OwnInstances, Shape, StructShape, Variant } from "../../shape/shape.js";
import type { SourcePosition, Problem } from "../problem.js";
import type { Derivable } from "./tags/tags.js";

/** The target of a `lazy`, or else the shape itself. Facts are recorded on the target. */
export const forced = (shape: Shape): Shape => normalOf(shape).shape;

/** A type parameter of a {@link Root}. */
export interface RootParameter {
  readonly name: string;
  readonly declaration: ts.TypeParameterDeclaration;
  readonly shape: Shape;
}

/** A type for which something is to be generated. */
export interface Root {
  /** The name that the generated names end in. */
  readonly name: string;
  readonly symbol: ts.Symbol;
  /** The node that asked for it. */
  readonly node: ts.Node;
  /** What its tag names. If that is nothing, it gets everything that it can have. */
  readonly derivables: readonly Derivable[];
  readonly parameters: readonly RootParameter[];
  readonly shape: Shape;
}

/** Whether a root asks for something. */
export const wants = ({ derivables }: Root, wanted: Derivable): boolean =>
  derivables.length === 0 || derivables.includes(wanted);

/** The cases of a union of objects that one field tells apart. Several members may share a tag. */
export interface Tagging {
  readonly discriminant: string;
  readonly cases: readonly { readonly tag: Literal; readonly members: readonly StructShape[] }[];
}

/** A value that the user exports, and the tag that names it. */
export interface UserValue {
  readonly symbol: ts.Symbol;
  readonly place: SourcePosition;
}

/** How the values of a class, or of an interface with methods, are recognized. */
export interface ClassTest {
  readonly kind: "class";
  readonly name: string;
  /** The built-in class that it is or extends. */
  readonly builtIn: string | undefined;
  /** False for an interface, which a plain object can satisfy. */
  readonly isClass: boolean;
  /** Its methods; or its fields, if it is a class with no methods. */
  readonly members: readonly string[];
}

/** The symbols among a {@link ClassTest}'s members, by the keys that they are declared with. */
export const iterationKeys: ReadonlyMap<string, string> = new Map([
  ["[Symbol.iterator]", "Symbol.iterator"],
  ["[Symbol.asyncIterator]", "Symbol.asyncIterator"],
]);

/** What a function in a shape stands for. */
export type FunctionSource =
  | { readonly kind: "own"; readonly value: UserValue; readonly member: keyof OwnInstances<unknown> }
  | { readonly kind: "described"; readonly value: UserValue; readonly member: keyof OwnInstances<unknown> | "test" }
  | { readonly kind: "newtype"; readonly name: string }
  | ClassTest
  /** The tests of those cases of a tagged union that are classes. */
  | {
      readonly kind: "cases";
      readonly name: string;
      readonly discriminant: string;
      readonly tests: ReadonlyMap<Literal, ClassTest>;
    };

/** A message about a shape, which is printed after the shape's path. Neither part ends in a full stop. */
export interface Remark {
  readonly message: string;
  readonly advice?: string;
}

/** Why a type cannot be derived. */
export interface Fault extends Remark {
  /** Without a place, the fault is reported at the field that holds the type. */
  readonly place?: SourcePosition | undefined;
  /** It is an error in a package too, since no shape can stand for it. */
  readonly isUnreadable?: true;
}

type Recorded = Shape | Field | Variant;

/** What the reader knows about a shape or a field that the shape itself does not hold. */
export interface Facts {
  /** The name of the type, without its arguments. */
  name?: string;
  /** A declaration or a reference that spells exactly this type. */
  spelling?: ts.Node;
  /** Where it is declared. */
  node?: ts.Node;
  /** Why it cannot be derived. The shape is what stands for it in a package's field, which the user cannot edit. */
  fault?: Fault;
  /** What the user should know of how it is derived. */
  remark?: Remark;
  /** It holds instances of a class, which an object literal cannot stand for. */
  classTest?: ClassTest;
  /** The public fields of a class that is not derived from them. */
  surface?: StructShape;
  /** Types that such a class is known to hold. They are not derived, but may show that it holds a secret. */
  contents?: readonly Shape[];
  /** It is the `surface` of a class. */
  isSurface?: true;
  /** The user's description that stands for it at run time. */
  description?: UserValue;
  /** All its public fields. The shape omits an ignored field whose type cannot be derived, but this list keeps it. */
  fields?: readonly Field[];
  /** A field's type. */
  type?: ts.Type;
  /** The names of the type parameters in it that `map` cannot reach. */
  hides?: readonly string[];
  /** The names of the type parameters in the type of a field that has doc tags. */
  mentions?: readonly string[];
  tagging?: Tagging;
  /** It stands for a type parameter. */
  isParameter?: true;
}

/** The result of reading: shapes, and what else is known of them. */
export class Model {
  /** What each stand-in for a function stands for. */
  readonly functions = new Map<unknown, FunctionSource | undefined>();
  /** The files in which a type was read. */
  readonly files = new Set<ts.SourceFile>();
  readonly problems: Problem[] = [];
  readonly #facts = new Map<Recorded, Facts>();

  facts(subject: Recorded): Readonly<Facts> {
    return this.#facts.get(subject) ?? {};
  }

  record<S extends Recorded>(subject: S, facts: Facts): S {
    this.#facts.set(subject, { ...this.#facts.get(subject), ...facts });
    return subject;
  }

  /** Copies to a shape the facts of the shapes that it was made from. The later ones win. */
  inherit(shape: Shape, ...sources: readonly Shape[]): void {
    for (const source of sources) {
      const facts = this.#facts.get(source);
      if (facts) this.record(shape, facts);
    }
  }

  /**
   * A placeholder for a function in a shape. The emitter writes what `source` says, and nothing calls the placeholder.
   */
  standIn(source: FunctionSource | undefined): () => never {
    const stub = (): never => {
      throw new Error("A stand-in was called");
    };
    this.functions.set(stub, source);
    return stub;
  }

  /** A placeholder for a type that cannot be derived. The fault is reported only if a root needs that type. */
  fault(fault: Fault, substitute: Shape = { kind: "unknown" }): Shape {
    return this.record(substitute, { fault });
  }
}
