import type { Either } from "../../algebra/sums/either.js";
import type { Prism } from "../../optic/types/kinds.js";
import type { Unchecked } from "./callable.js";
import type { Fields, ObjectInput, ObjectOf } from "./composite.js";
import type { Guards } from "../match/guards.js";
import type { Issue } from "../parse/issue.js";
import type { Match } from "../match/match.js";
import type { RecursiveFields, Tied } from "./self.js";
import type { OwnInstances, Shape } from "../../shape/shape.js";
import type { DeferredProps } from "./standard-props.js";

/** The variants of a type: for each tag, the descriptions of its fields. */
export type Variants = Readonly<Record<string, Fields>>;

type CasesOf<V, Key extends string, T extends keyof V = keyof V> = T extends unknown
  ? ObjectOf<V[T], { readonly [K in Key]: `${T & (string | number)}` }>
  : never;

type CaseInputs<V, Key extends string, T extends keyof V = keyof V> = T extends unknown
  ? ObjectInput<V[T], { [K in Key]: `${T & (string | number)}` }>
  : never;

/** A value of the type that `data` makes from the variants `V`. */
export type DataValue<Name extends string, V, Key extends string> = Tied<
  Name,
  CasesOf<V, Key>,
  RecursiveFields<V, Name>
>;

/** The case of `A` that has the tag `T`. */
export type CaseOf<A, Key extends string, T> = A extends { readonly [K in Key]: `${T & (string | number)}` }
  ? A
  : never;

/** What the constructor of the case `C` takes, which is also the focus of its prism. */
export type Payload<C, Key> = [Exclude<keyof C, Key>] extends [never]
  ? undefined
  : [Exclude<keyof C, Key>] extends ["value"]
    ? C["value" & keyof C]
    : { [K in keyof C as Exclude<K, Key>]: C[K] };

/** What a type made by `data` has beside its constructors. */
export interface DataMembers<Name extends string, V, Key extends string> {
  /** Checks unknown data, and gives the value or throws a `ParseError`. */
  <In>(input: Unchecked<In>): DataValue<Name, V, Key>;
  /** The description as data. Its form is the library's own and may change. */
  readonly "~shape": Shape;
  /** What libraries that take a Standard Schema use. */
  readonly "~standard": DeferredProps<DataMembers<Name, V, Key>>;
  /** The described type; never there at run time. */
  readonly "~type": DataValue<Name, V, Key>;
  /** What parses as that type; never there at run time. */
  readonly "~input": Tied<Name, CaseInputs<V, Key>, RecursiveFields<V, Name>>;
  /** How it was built; never there at run time. */
  readonly "~form": "data";
  /** What from; never there at run time. */
  readonly "~parts": V;
  /** Calls the handler of a value's variant. Without the value, it gives a function of it. */
  readonly match: Match<DataValue<Name, V, Key>, Key>;
  /** A type guard for each variant. */
  readonly is: Guards<DataValue<Name, V, Key>, Key>;
  /** A prism for each variant, whose focus is what its constructor takes. */
  readonly prisms: {
    readonly [T in keyof V]: Prism<DataValue<Name, V, Key>, Payload<CaseOf<DataValue<Name, V, Key>, Key, T>, Key>>;
  };
  /** The tags, as declared. */
  readonly tags: readonly `${keyof V & (string | number)}`[];
  /** Checks unknown data, and gives the value or every issue. */
  readonly parse: (input: unknown) => Either<readonly Issue[], DataValue<Name, V, Key>>;
}

/** What a type made by `data` has unless a variant is called `assert`. */
export interface DataAssert<Name extends string, V, Key extends string> {
  /** Checks unknown data, and gives the value or throws a `ParseError`. Calling the type does the same. */
  readonly assert: (input: unknown) => DataValue<Name, V, Key>;
}

/** What `data` gives: a description, with a constructor for each variant. */
export type DataType<Name extends string, V, Key extends string = "tag"> = DataMembers<Name, V, Key> & {
  readonly [T in keyof V]: [keyof V[T]] extends [never]
    ? CaseOf<DataValue<Name, V, Key>, Key, T>
    : (fields: Payload<CaseOf<DataValue<Name, V, Key>, Key, T>, Key>) => CaseOf<DataValue<Name, V, Key>, Key, T>;
} & ("assert" extends keyof V ? unknown : DataAssert<Name, V, Key>);

/** The third argument of `data`. */
export interface DataOptions<Name extends string, V, Key extends string> {
  /** The key that holds the tag: `"tag"` unless given. */
  readonly discriminant?: Key;
  /** Hand-written instances for some variants, each given whole values of its own variant. The rest stay derived. */
  readonly instances?: { readonly [T in keyof V]?: OwnInstances<CaseOf<DataValue<Name, V, Key>, Key, T>> };
}
