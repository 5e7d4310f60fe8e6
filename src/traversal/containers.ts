import type { Content } from "../algebra/classes/content.js";
import type { Either } from "../algebra/sums/either.js";
import type { Traversable } from "../algebra/classes/functor.js";
import type { Kind, TypeLambda } from "../algebra/classes/kind.js";
import type { Pair } from "../algebra/classes/pair.js";
import { TRAVERSAL } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { manyOf } from "../optic/core/walk/branching.js";
import { type Properties, isMap } from "../value/kind.js";
import { callable, expectObject, fail } from "../optic/core/errors.js";
import type { Link, ManyStep } from "../optic/core/link.js";
import { type AnyProfunctor, type Arrow, opaque } from "../optic/core/opaque.js";
import type { Optic } from "../optic/types/optic.js";
import type { KeyedStep } from "../optic/core/walk/moves.js";
import { entriesOf, keysOf, withEntries } from "../value/collections.js";
import { prop } from "../optic/core/lens/prop.js";
import type { IsPlainArray, MapLike } from "../optic/types/contents.js";
import type { ElementKind, UnlessNewtype } from "../optic/types/writable.js";
import type { Wander } from "../profunctor/profunctor.js";
import type { Join } from "../optic/types/kinds.js";

/** What both sides of a pair or an Either hold. */
export type SideOf<S> = S extends Pair<infer A, infer B> ? A | B : S extends { readonly value: infer A } ? A : never;

/** The kind of {@link both}: it writes if the two sides of `S` hold one type. */
export type SidesAlike<S> = (
  S extends Pair<unknown, unknown> ? [SideOf<S>, SideOf<S>] : Either<SideOf<S>, SideOf<S>>
) extends S
  ? "Traversal"
  : "Fold";

/**
 * Focuses on both elements of a pair, or on the value in either side of an Either. If the two have different types, the
 * optic is read-only.
 *
 * @example
 * ```ts
 * import { both, type Either, Left } from "bifocal";
 *
 * both<[number, number]>().modify([1, 2], (n) => n * 10); // => [10, 20]
 * both<Either<string, string>>().modify(Left("a"), (text) => text + "!"); // => Left("a!")
 * ```
 */
export function both<S extends Pair<unknown, unknown> | Either<unknown, unknown>>(): Optic<
  SidesAlike<S>,
  S,
  S,
  SideOf<S>,
  SideOf<S>
> {
  const field = (name: PropertyKey): Link => ({ parent: undefined, step: prop, field: name, argument: undefined });
  const [slots, side] = [[field(0), field(1)], [field("value")]];
  const branches = (source: unknown): Link[] => (Array.isArray(source) ? slots : side);
  return fromStep({ name: "both", abilities: TRAVERSAL, ...manyOf({ branches }) });
}

/** The kind of {@link traversed}. It writes a plain array, with any element in any slot. */
export type TraversedKind<S> = Join<
  | "Traversal"
  | (S extends readonly unknown[]
      ? IsPlainArray<S> extends true
        ? ElementKind<S, S[number]>
        : "Fold"
      : UnlessNewtype<S, never, "Fold">)
>;

/**
 * Focuses on every element of a container, given its `Traversable` instance.
 *
 * @example
 * ```ts
 * import { Just, type Maybe, maybeInstances, optic, traversed } from "bifocal";
 *
 * optic<Maybe<number>>().compose(traversed(maybeInstances)).modify(Just(1), (n) => n + 1); // => Just(2)
 * ```
 */
export function traversed<T extends TypeLambda, S extends Kind<T, unknown>>(
  traversable: Traversable<T>,
): Optic<TraversedKind<S>, S, S, Content<T, S>, Content<T, S>> {
  callable(traversable.traverse, "traversed");
  return opaque(
    "traversed",
    TRAVERSAL,
    (P: Wander<AnyProfunctor>) => (p: Arrow<unknown, unknown>) =>
      P.wander<Kind<T, unknown>, Kind<T, unknown>, unknown, unknown>(p, (F, source, f) =>
        traversable.traverse(F, source, f),
      ),
  );
}

/** The type of the keys that {@link keys} finds in `S`. */
export type NameIn<S> = S extends MapLike<infer K, unknown> ? K : string;

/** The kind of {@link keys}: it writes unless the keys of `S` are fixed. */
export type KeysKind<S> =
  S extends MapLike<unknown, unknown>
    ? "Traversal"
    : string extends keyof S
      ? Record<never, never> extends S
        ? "Traversal"
        : "Fold"
      : "Fold";

/**
 * Focuses on the keys of a record or a Map. A write renames them and keeps their values. Giving two keys the same name
 * throws a TypeError, since an entry would be lost.
 *
 * @example
 * ```ts
 * import { keys } from "bifocal";
 *
 * keys<Record<string, number>>().modify({ a: 1, b: 2 }, (key) => key.toUpperCase()); // => { A: 1, B: 2 }
 * ```
 */
export function keys<S extends object>(): Optic<UnlessNewtype<S, KeysKind<S>, "Fold">, S, S, NameIn<S>, NameIn<S>> {
  const names = (source: unknown, link: Link): unknown[] => [...keysOf(expectObject(source, link))];
  const step: ManyStep & KeyedStep = {
    name: "keys",
    abilities: TRAVERSAL,
    items: names,
    keys: names,
    rebuild(source: Properties, renamed, link) {
      const made = withEntries(
        source,
        entriesOf(source).map(([, value], i) => [renamed[i], value]),
        fail,
        link,
      );
      const size = isMap(made) ? made.size : Object.keys(made).length;
      return size === renamed.length ? made : fail(link, "two keys were renamed to one, which would lose an entry");
    },
  };
  return fromStep(step);
}
