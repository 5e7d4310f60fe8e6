import type { Description, Infer } from "./description.js";

/** Stands for the type `Name` within its own definition. */
export interface Self<Name extends string> {
  /** The type's name; never there at run time. */
  readonly "~self": Name;
}

/** The `self` that `data` hands to the function that declares a recursive type. */
export interface SelfDescription<Name extends string> extends Description<Self<Name>> {
  /** The type's name; never there at run time. */
  readonly "~self": Name;
}

type PartsOf<F, P> = F extends "tuple" | "map" | "either"
  ? P[number & keyof P]
  : F extends "struct"
    ? P[keyof P]
    : F extends "data"
      ? { [T in keyof P]: P[T][keyof P[T]] }[keyof P]
      : F extends "lazy"
        ? never
        : P;

/**
 * `true` if `D` holds the `self` of `Name`. A generic type that was applied to `self` shows it only in its type, so
 * `ByType` looks there too. Doing so everywhere would leave a field of a type parameter's type unresolved.
 */
type Mentions<D, Name extends string, ByType = false> = D extends { readonly "~self": Name }
  ? true
  : D extends { readonly "~form": infer F; readonly "~parts": infer P }
    ? Mentions<PartsOf<F, P>, Name, F extends "data" | "struct" | "tuple" | "union" ? true : ByType>
    : ByType extends true
      ? [Extract<Infer<D>, Self<Name>>] extends [never]
        ? false
        : true
      : false;

/** The names of the fields, among the variants `V`, in which the type `Name` recurs. */
export type RecursiveFields<V, Name extends string> = {
  [T in keyof V]: { [K in keyof V[T]]: true extends Mentions<V[T][K], Name> ? K : never }[keyof V[T]];
}[keyof V];

type Opaque = string | number | boolean | bigint | symbol | null | undefined | Date | RegExp | { "~brand": unknown };

/** `T` with the whole type wherever it says `Self<Name>`. */
type Tie<T, Name extends string, Cases, In> = unknown extends T
  ? T
  : T extends Self<Name>
    ? Recursive<Name, Cases, In>
    : T extends Opaque
      ? T
      : T extends ReadonlyMap<infer K, infer V>
        ? ReadonlyMap<Tie<K, Name, Cases, In>, Tie<V, Name, Cases, In>>
        : T extends ReadonlySet<infer A>
          ? ReadonlySet<Tie<A, Name, Cases, In>>
          : { [K in keyof T]: Tie<T[K], Name, Cases, In> };

type TieCases<C, Name extends string, Cases, In> = C extends unknown
  ? { [K in keyof C]: K extends In ? Tie<C[K], Name, Cases, In> : C[K] }
  : never;

/** The union `Cases`, in whose fields named `In` each `Self<Name>` is this very type. */
export type Recursive<Name extends string, Cases, In> =
  | TieCases<Cases, Name, Cases, In>
  // Adds nothing, but an alias of a union keeps its name in an editor, where the bare cases would unfold without end.
  | (Name & never[] & undefined);
