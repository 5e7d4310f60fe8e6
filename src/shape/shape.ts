import type { PlainLeafKind } from "./leaves/tables.js";
import type { StandardSchema } from "./standard.js";

/** A value that a literal type can name. */
export type Literal = string | number | boolean | bigint | null | undefined;

/** A named field. One that may be missing has an `optional` shape. */
export interface Field {
  readonly name: string;
  readonly shape: Shape;
}

/** One case of a tagged union. Its fields leave out the discriminant. */
export interface Variant {
  readonly tag: Literal;
  readonly fields: readonly Field[];
  /** Hand-written instances for this case alone. They get whole values, and only ones that have this tag. */
  readonly instances?: OwnInstances<unknown>;
}

/** Hand-written instances for one part of a type. Those that are left out stay derived. */
export interface OwnInstances<A> {
  /** Whether two values are equal. */
  readonly equals?: (x: A, y: A) => boolean;
  /** Negative, zero or positive. Without `equals`, it decides equality too. */
  readonly compare?: (x: A, y: A) => number;
  /** The value as text. */
  readonly show?: (x: A) => string;
  /** A number that equal values share. */
  readonly hash?: (x: A) => number;
}

/** A type with no parts. `unknown` is compared by the structure that its values turn out to have. */
export interface AtomShape {
  readonly kind: PlainLeafKind | "unknown" | "never";
}

/** One of the listed values, ordered as listed. An enum is one of these. */
export interface LiteralShape {
  readonly kind: "literal";
  readonly values: readonly Literal[];
}

/** A typed array, by the name of its constructor. */
export interface TypedArrayShape {
  readonly kind: "typedArray";
  readonly name: string;
}

/** An array, Set or record of `element`s. */
export interface CollectionShape {
  readonly kind: "array" | "set" | "record";
  readonly element: Shape;
  /** The strings that a record's keys can be. Without it, any string will do. */
  readonly key?: Shape;
}

/** A Map. */
export interface MapShape {
  readonly kind: "map";
  readonly key: Shape;
  readonly value: Shape;
}

/** `[...slots, ...rest[], ...trailing]`. A slot that may be missing has an `optional` shape. */
export interface TupleShape {
  readonly kind: "tuple";
  readonly slots: readonly Shape[];
  readonly rest?: Shape;
  readonly trailing?: readonly Shape[];
}

/** An object. `rest` is an index signature: the shape of every own key that is not a field. */
export interface StructShape {
  readonly kind: "struct";
  readonly fields: readonly Field[];
  readonly rest?: Shape;
  /** The strings that those other keys can be. Without it, any string will do. */
  readonly key?: Shape;
}

/**
 * `inner`, and: `optional` also `undefined` and `nullable` also `null`, which sort first; `ignore` left out of Eq, Ord
 * and Hash; `redact` never printed.
 */
export interface WrapperShape {
  readonly kind: "optional" | "nullable" | "ignore" | "redact";
  readonly inner: Shape;
}

/** Members that their values tell apart, ordered as listed. */
export interface UnionShape {
  readonly kind: "union";
  readonly members: readonly Shape[];
  /** Allows members that look alike. Instances treat those as `unknown`, and parsing takes the first that fits. */
  readonly lenient?: boolean;
}

/** A tagged union, ordered as listed. */
export interface DataShape {
  readonly kind: "data";
  readonly name: string;
  readonly discriminant: string;
  readonly variants: readonly Variant[];
  /** Whether it differs from a type of another name with the same variants. One read from TypeScript does not. */
  readonly nominal?: boolean;
}

/** A problem that a newtype's check found, and where it lies inside the checked value. */
export interface CheckIssue {
  /** The keys that lead to the part that is wrong. Without it, the whole value is wrong. */
  readonly path?: readonly PropertyKey[];
  /** What is wrong. */
  readonly message: string;
}

/** What a newtype's check gives: `true` or an empty array to accept the value, and anything else to refuse it. */
export type Verdict = boolean | string | CheckIssue | readonly (string | CheckIssue)[];

/** A brand on `inner`. `check` gives `true`, or why the value is refused. */
export interface NewtypeShape {
  readonly kind: "newtype";
  readonly name: string;
  readonly inner: Shape;
  readonly redact: boolean;
  readonly normalize?: (value: unknown) => unknown;
  readonly check?: (value: unknown) => Verdict;
}

/** `inner`, with some instances of the user's own. */
export interface CustomShape {
  readonly kind: "custom";
  readonly inner: Shape;
  readonly instances: OwnInstances<unknown>;
  /** Another library's schema, which parses in place of `inner`. */
  readonly schema?: StandardSchema;
  /** The class that `inner` was read from. Parsing takes only its instances, and keeps them as they are. */
  readonly guard?: { readonly name: string; readonly test: (value: unknown) => boolean };
}

/** The only way to make a cycle. `get` gives the same object every time. */
export interface LazyShape {
  readonly kind: "lazy";
  readonly get: () => Shape;
  /** For one that was made while another's `get` ran: one more than the depth of that other. */
  readonly depth?: number;
}

/** A template-literal type: `texts`, with one of the `holes` between each and the next. */
export interface TemplateShape {
  readonly kind: "template";
  readonly texts: readonly string[];
  readonly holes: readonly ("string" | "number" | "bigint")[];
}

/** A value that is equal only to itself, and is never entered or copied. */
export interface ReferenceShape {
  readonly kind: "reference";
  /** Its `typeof`, where the type says. */
  readonly typeOf?: "object" | "function";
}

/** The plain value that stands for an instance of a class. */
export interface StandIn {
  readonly shape: Shape;
  readonly to: (instance: never) => unknown;
  readonly from: (plain: never) => unknown;
}

/** An instance of a class. Without `as`, it is compared as `unknown` is. */
export interface InstanceShape {
  readonly kind: "instance";
  readonly name: string;
  readonly test: (value: unknown) => boolean;
  /** The class itself, by which two descriptions are known to be of one type. */
  readonly type?: object;
  readonly as?: StandIn;
  readonly compare?: (x: never, y: never) => number;
}

/** `inner`, with a `value` that parsing and decoding put where it is missing. */
export interface DefaultShape {
  readonly kind: "default";
  readonly inner: Shape;
  readonly value: unknown;
}

/** What a description says of a type, as plain data: the input of parsing, of the walk and of the emitter. */
export type Shape =
  | AtomShape
  | LiteralShape
  | TypedArrayShape
  | CollectionShape
  | MapShape
  | TupleShape
  | StructShape
  | WrapperShape
  | UnionShape
  | DataShape
  | NewtypeShape
  | CustomShape
  | LazyShape
  | TemplateShape
  | ReferenceShape
  | InstanceShape
  | DefaultShape;
