import type ts from "typescript";
import { normalOf } from "../../shape/normalize.js";
import type { Field, Literal, OwnInstances, Shape, StructShape, Variant } from "../../shape/shape.js";
import type { Place, Problem } from "../problem.js";
import type { Class } from "./tags/tags.js";

/** What a `lazy` stands for, which is what bears the notes. Any other shape is itself. */
export const forced = (shape: Shape): Shape => normalOf(shape).shape;

/** A type parameter of a {@link Root}. */
export interface Parameter {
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
  /** What its tag names; nothing, for all that it can have. */
  readonly classes: readonly Class[];
  readonly parameters: readonly Parameter[];
  readonly shape: Shape;
}

/** Whether a root asks for a class. */
export const wants = ({ classes }: Root, wanted: Class): boolean => classes.length === 0 || classes.includes(wanted);

/** The cases of a union of objects that one field tells apart. Several members may share a tag. */
export interface Tagging {
  readonly discriminant: string;
  readonly cases: readonly { readonly tag: Literal; readonly members: readonly StructShape[] }[];
}

/** A value that the user exports, and the tag that names it. */
export interface UserValue {
  readonly symbol: ts.Symbol;
  readonly place: Place;
}

/** How the values of a class, or of an interface with methods, are recognized. */
export interface ClassTest {
  readonly kind: "class";
  readonly name: string;
  /** The class of the language that it is or extends. */
  readonly builtIn: string | undefined;
  /** If not, a plain object will do. */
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

/** Something to be said of a shape, after the path that leads to it. Neither part ends in a full stop. */
export interface Remark {
  readonly message: string;
  readonly advice?: string;
}

/** Why a type cannot be derived. */
export interface Fault extends Remark {
  /** Without a place, the fault lies with the field that holds it. */
  readonly place?: Place | undefined;
  /** It is an error in a package too, since no shape can stand for it. */
  readonly isUnreadable?: true;
}

type Noted = Shape | Field | Variant;

/** What the reader knows of a shape, or of a field, beyond what is in it. */
export interface Notes {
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
  /** It is such a surface. */
  isSurface?: true;
  /** The user's description that stands for it at run time. */
  description?: UserValue;
  /** All its public fields, even those left out of the shape for being ignored and of a type that cannot be derived. */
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
  readonly #notes = new Map<Noted, Notes>();

  notes(subject: Noted): Readonly<Notes> {
    return this.#notes.get(subject) ?? {};
  }

  note<S extends Noted>(subject: S, notes: Notes): S {
    this.#notes.set(subject, { ...this.#notes.get(subject), ...notes });
    return subject;
  }

  /** Gives a shape the notes of those that it was made from. The later ones win. */
  inherit(shape: Shape, ...sources: readonly Shape[]): void {
    for (const source of sources) {
      const notes = this.#notes.get(source);
      if (notes) this.note(shape, notes);
    }
  }

  /** Stands in a shape for a function of the generated file, or for one that was not found. It is never called here. */
  standIn(source: FunctionSource | undefined): () => never {
    const stub = (): never => {
      throw new Error("A stand-in was called");
    };
    this.functions.set(stub, source);
    return stub;
  }

  /** Stands for a type that cannot be derived. It is reported only if something needs it. */
  fault(fault: Fault, substitute: Shape = { kind: "unknown" }): Shape {
    return this.note(substitute, { fault });
  }
}
