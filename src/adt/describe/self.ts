import type { Description, Infer } from "./description.js";
import type { HasMethods } from "./plain.js";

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

type Ingredients<F, P> = F extends "tuple" | "map" | "keyed" | "either"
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
    ? Mentions<Ingredients<F, P>, Name, F extends "data" | "struct" | "tuple" | "union" ? true : ByType>
    : ByType extends true
      ? [Extract<Infer<D>, Self<Name>>] extends [never]
        ? false
        : true
      : false;

/** The names of the fields, among the variants `V`, in which the type `Name` recurs. */
export type RecursiveFields<V, Name extends string, F = V[keyof V]> = F extends unknown
  ? { [K in keyof F]: true extends Mentions<F[K], Name> ? K : never }[keyof F]
  : never;

/** The types with no parts to look into. */
export type Opaque = string | number | boolean | bigint | symbol | null | undefined | Date | RegExp | ArrayBufferView;

/** `T` with the whole type wherever it says `Self<Name>`. */
type Tie<T, Name extends string, Cases, In> = unknown extends T
  ? T
  : T extends Self<Name>
    ? Tied<Name, Cases, In>
    : T extends Opaque
      ? T
      : T extends ReadonlyMap<infer K, infer V>
        ? T extends Map<K, V>
          ? Map<Tie<K, Name, Cases, In>, Tie<V, Name, Cases, In>>
          : ReadonlyMap<Tie<K, Name, Cases, In>, Tie<V, Name, Cases, In>>
        : T extends ReadonlySet<infer A>
          ? T extends Set<A>
            ? Set<Tie<A, Name, Cases, In>>
            : ReadonlySet<Tie<A, Name, Cases, In>>
          : T extends { readonly "~brand": infer B } & readonly (infer A)[]
            ? readonly Tie<A, Name, Cases, In>[] & { readonly "~brand": B }
            : T extends readonly unknown[]
              ? TieParts<T, Name, Cases, In>
              : HasMethods<T> extends true
                ? T
                : TieParts<T, Name, Cases, In>;

type TieParts<T, Name extends string, Cases, In> = {
  [K in keyof T]: K extends "~brand" ? T[K] : Tie<T[K], Name, Cases, In>;
};

type TieCases<C, Name extends string, Cases, In> = C extends unknown
  ? { [K in keyof C]: K extends In ? Tie<C[K], Name, Cases, In> : C[K] }
  : never;

/** The union `Cases`, in whose fields named `In` each `Self<Name>` is this very type. */
export type Recursive<Name extends string, Cases, In> =
  | TieCases<Cases, Name, Cases, In>
  // Adds nothing, but an alias of a union keeps its name in an editor, where the bare cases would unfold without end.
  | Extract<Name, never>;

/** A {@link Recursive} type with only one case. */
export type RecursiveCase<Name extends string, Case, In> = {
  [K in keyof Case]: K extends In ? Tie<Case[K], Name, Case, In> : Case[K];
};

/** `true` among the answers if `T` has several members. */
type Several<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** The type whose cases are `Cases`, and which recurs in the fields named `In`. */
export type Tied<Name extends string, Cases, In> = [In] extends [never]
  ? Cases
  : true extends Several<Cases>
    ? Recursive<Name, Cases, In>
    : RecursiveCase<Name, Cases, In>;
