// The kinds that only read, only write or only build.
import { identity } from "../../algebra/classes/identity.js";
import type { Mapping } from "../../profunctor/profunctor.js";
import { BUILD, FOLD, GETTER, WRITE } from "./abilities.js";
import { fromStep } from "./chain.js";
import { callable } from "./errors.js";
import type { Fold, Getter, PSetter, Review, Setter } from "../types/kinds.js";
import type { ManyStep, OneStep } from "./link.js";
import { type AnyProfunctor, type Arrow, opaque } from "./opaque.js";

/**
 * Makes a Getter, a read-only optic, from a function.
 *
 * @example
 * ```ts
 * import { getter, optic } from "bifocal";
 *
 * optic<string[]>().each().compose(getter((word) => word.length)).toArray(["a", "bc"]); // => [1, 2]
 * ```
 */
export function getter<S, A>(get: (source: S) => A): Getter<S, A> {
  callable(get, "getter");
  return fromStep({
    name: "getter",
    abilities: GETTER,
    get: (source: S) => get(source),
    set: identity,
  } satisfies OneStep);
}

/**
 * Makes a Fold, a read-only optic with any number of foci, from a function that returns an iterable. A verb reads only
 * as much of the iterable as it needs.
 *
 * @example
 * ```ts
 * import { folding } from "bifocal";
 *
 * folding((text: string) => text.split(",")).toArray("a,b"); // => ["a", "b"]
 * ```
 */
export function folding<S, A>(foci: (source: S) => Iterable<A>): Fold<S, A> {
  callable(foci, "folding");
  const items = (source: S): Iterable<A> => foci(source);
  return fromStep({ name: "folding", abilities: FOLD, items, rebuild: identity } satisfies ManyStep);
}

/**
 * Makes a Setter, a write-only optic, from a function like `map`. Use it for parts that cannot be read, such as a
 * function's result. The laws hold if mapping the identity changes nothing, and two maps equal one map of both
 * functions.
 *
 * @example
 * ```ts
 * import { setter } from "bifocal";
 *
 * const result = setter((run: () => number, f: (n: number) => number) => () => f(run()));
 * result.modify(() => 20, (n) => n + 1)(); // => 21
 * ```
 */
export function setter<S, A>(modify: (source: S, f: (focus: A) => A) => NoInfer<S>): Setter<S, A>;
/** Makes a Setter that changes types. */
export function setter<S, T, A, B>(modify: (source: S, f: (focus: A) => B) => T): PSetter<S, T, A, B>;
export function setter(modify: (source: unknown, f: (focus: unknown) => unknown) => unknown): unknown {
  callable(modify, "setter");
  return opaque("setter", WRITE, (P: Mapping<AnyProfunctor>) => (p: Arrow<unknown, unknown>) => P.roam(p, modify));
}

/**
 * Makes a Review, an optic whose only verb is `review`, from a constructor function. It composes with prisms and isos.
 *
 * @example
 * ```ts
 * import { builder, just } from "bifocal";
 *
 * just<string>().compose(builder((n: number) => n.toFixed(1))).review(2); // => { tag: "Just", value: "2.0" }
 * ```
 */
export function builder<S, A>(build: (focus: A) => S): Review<S, A> {
  callable(build, "builder");
  const set = (_: unknown, focus: A): S => build(focus);
  return fromStep({ name: "builder", abilities: BUILD, get: identity, set } satisfies OneStep);
}
