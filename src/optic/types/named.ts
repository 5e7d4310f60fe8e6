// A step's result is written with these aliases, so that it hovers as `Lens<User, string, ["name"]>`. Unlike their
// public namesakes, they hold the exact kind and the route. They are not exported, so a declaration file spells them out.
import type { OpticKind } from "../core/abilities.js";
import type { Proved } from "./generic.js";
import type { LensKind, Writes } from "./kinds.js";
import type { Optic } from "./optic.js";
import type { KnownStep } from "./route.js";
import type { Branded } from "./writable.js";

type Iso<S, A, R extends unknown[]> = Optic<"Iso", S, S, A, A, R, Writes<A, S>>;
type Lens<S, A, R extends unknown[]> = Optic<"Lens", S, S, A, A, R, Writes<A, S>>;
type Prism<S, A, R extends unknown[]> = Optic<"Prism", S, S, A, A, R, Writes<A, S>>;
type Optional<S, A, R extends unknown[]> = Optic<"Optional", S, S, A, A, R, Writes<A, S>>;
type Traversal<S, A, R extends unknown[]> = Optic<"Traversal", S, S, A, A, R, Writes<A, S>>;
type Grate<S, A, R extends unknown[]> = Optic<"Grate", S, S, A, A, R, Writes<A, S>>;
type Setter<S, A, R extends unknown[]> = Optic<"Setter", S, S, A, A, R, Writes<A, S>>;
type Review<S, A, R extends unknown[]> = Optic<"Review", S, S, A, A, R, Writes<A, S>>;
type Getter<S, A, R extends unknown[]> = Optic<"Getter", S, S, A, A, R>;
type Fold<S, A, R extends unknown[]> = Optic<"Fold", S, S, A, A, R>;

interface ByKind<S, A, R extends unknown[]> {
  Iso: Iso<S, A, R>;
  Lens: Lens<S, A, R>;
  Prism: Prism<S, A, R>;
  Optional: Optional<S, A, R>;
  Traversal: Traversal<S, A, R>;
  Grate: Grate<S, A, R>;
  Setter: Setter<S, A, R>;
  Review: Review<S, A, R>;
  Getter: Getter<S, A, R>;
  Fold: Fold<S, A, R>;
}

/** What `optic<S>()` returns: the Iso from an `S` to itself, before any step. */
export type Start<S> = ByKind<S, S, []>["Iso"];

/** `Optic<K, S, T, A, B, R>`, under the name of its kind if a write changes no type. */
export type Named<Ready, K extends OpticKind, S, T, A, B, R extends unknown[]> =
  Proved<Ready, [K] extends [never] ? "no" : Same<[S, A], [T, B]>> extends true
    ? ByKind<S, A, R>[K]
    : Optic<K, S, T, A, B, R>;

type Same<X, Y> = (<Z>() => Z extends X ? 1 : 0) extends <Z>() => Z extends Y ? 1 : 0 ? true : "no";

/**
 * `prop`, where the focus is no union and no newtype, the key is one string, and the route is known. It gives what the
 * general signature would, for a tenth of the instantiations; the benchmark "types" counts them.
 *
 * These signatures infer all from `this`, because one that names the parameters of `Optic` is instantiated twice. Where
 * one does not apply it asks for a second argument, so the compiler passes over it, and leaves it out of any error.
 * `Member` and `Key` are copies of `A` and `P`: comparing a type with each member of its copy tells whether it is a union.
 */
export interface PlainProp {
  /** A field of an object. */
  <P extends keyof A, Key extends string, S, A, R extends KnownStep[], Member = A>(
    this: Optic<LensKind, S, never, A, unknown, R, unknown>,
    key: P | Key,
    // This is `IfPlain`, written out: in the commonest step of all, even an alias shows in the count.
    // prettier-ignore
    ...none: true extends (
      Member extends Branded ? false
      : NoInfer<A> extends Member ? (P extends unknown ? (NoInfer<Key> extends P ? true : false) : never)
      : false
    ) ? [] : [never]
  ): Lens<S, A[P], [...R, P]>;
  /** A field of each object. */
  <P extends keyof A, Key extends string, K extends "Prism" | "Optional" | "Traversal", S, A, R extends KnownStep[]>(
    this: Optic<K, S, never, A, unknown, R, unknown>,
    key: P | Key,
    ...none: IfPlain<A, P, Key>
  ): K extends "Traversal" ? Traversal<S, A[P], [...R, P]> : Optional<S, A[P], [...R, P]>;
}

// prettier-ignore
type IfPlain<A, P, Key, Member = A> = true extends (
  Member extends Branded ? false
  : NoInfer<A> extends Member ? (P extends unknown ? (NoInfer<Key> extends P ? true : false) : never)
  : false
) ? [] : [never];
