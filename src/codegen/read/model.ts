import type ts from "typescript";
import { normalOf } from "../../shape/normalize.js";
import type { Field, Literal, OwnInstances, Shape, StructShape, Variant } from "../../shape/shape.js";
import type { Place, Problem } from "../problem.js";
import type { Class } from "./tags/tags.js";

/** What a `lazy` stands for, which is what bears the notes. Any other shape is itself. */
export const forced = (shape: Shape): Shape => normalOf(shape).shape as Shape;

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

/** A function of the user's: one of an instance's, or the check of the newtype that has a name. */
export type ValueReference =
  | { readonly symbol: ts.Symbol; readonly member: keyof OwnInstances<unknown>; readonly place: Place }
  | { readonly newtype: string };

type Noted = Shape | Field | Variant;

/** What the reader knows of a shape, or of a field, beyond what is in it. */
export interface Notes {
  /** The name of the type, without its arguments. */
  name?: string;
  /** A declaration or a reference that spells exactly this type. */
  spelling?: ts.Node;
  /** Where it is declared. */
  node?: ts.Node;
  /** Why it cannot be derived. Without a place, the fault lies with the field that holds it. */
  fault?: Problem;
  /** It holds instances of a class, which an object literal cannot stand for. */
  isClass?: true;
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
  /** What each stand-in for one of the user's functions stands for. */
  readonly values = new Map<unknown, ValueReference>();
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

  /** Stands in a shape for a function of the user's, which is never called here. */
  standIn(reference: ValueReference): () => never {
    const stub = (): never => {
      throw new Error("A stand-in was called");
    };
    this.values.set(stub, reference);
    return stub;
  }

  /** Stands for a type that cannot be derived. It is reported only if something needs it. */
  fault(message: string, place?: Problem["place"]): Shape {
    return this.note({ kind: "unknown" }, { fault: { message, place } });
  }
}
