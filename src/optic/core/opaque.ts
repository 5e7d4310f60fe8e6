import type { Either } from "../../algebra/sums/either.js";
import { identity } from "../../algebra/classes/identity.js";
import type { TypeLambda2 } from "../../algebra/classes/kind.js";
import type { Pair } from "../../algebra/classes/pair.js";
import { functionProfunctor } from "../../profunctor/function.js";
import { taggedProfunctor } from "../../profunctor/tagged.js";
import { KINDS, type OpticKind, READ } from "./abilities.js";
import { reader, writer } from "./carriers.js";
import { fromStep } from "./chain.js";
import { callable } from "./errors.js";
import { type Dictionary, NONE, type OpaqueStep, type Pass } from "./link.js";
import type { Optic } from "../types/optic.js";
import { sameContents } from "./same.js";
import type { Needs } from "../types/needs.js";

type Erased = (p: unknown) => unknown;
type ErasedWalk = (applicative: unknown, source: unknown, f: (focus: unknown) => unknown) => unknown;

/** Keeps the first answer, and lets a walk stop there. */
const firstAnswer = {
  of: () => NONE,
  map: identity,
  map2: (x: unknown, y: unknown) => (x === NONE ? y : x),
  halts: (answer: unknown) => answer !== NONE,
};

/** `reader`, with the operations that a hand-written transformer may call. */
const fullReader = () => ({
  ...reader,
  dimap:
    (p: Pass, before: Erased): Pass =>
    (source, context) =>
      p(before(source), context),
  first: (p: Pass) => (pair: Pair<unknown, unknown>, context: unknown) => p(pair[0], context),
  right: (p: Pass) => (either: Either<unknown, unknown>, context: unknown) =>
    either.tag === "Right" ? p(either.value, context) : NONE,
  wander:
    (p: Pass, walk: ErasedWalk): Pass =>
    (source, context) => {
      let answer: unknown = NONE;
      walk(firstAnswer, source, (focus) => (answer === NONE ? (answer = p(focus, context)) : answer));
      return answer;
    },
});

/** `writer`, likewise. Once its context is fixed it is the function profunctor, so each operation is that one's. */
function fullWriter(): object {
  const operations = Object.entries(functionProfunctor as unknown as Record<string, (...args: unknown[]) => Erased>);
  const lifted = operations.map(([name, operation]) => [
    name,
    (p: Pass, ...rest: unknown[]): Pass =>
      (source, context) =>
        operation((focus: unknown) => p(focus, context), ...rest)(source),
  ]);
  return { ...(Object.fromEntries(lifted) as object), ...writer };
}

interface Watch {
  readonly context: unknown;
  changed: boolean;
}

/** A hand-written transformer rebuilds whether or not a focus changed, so this watches the foci for it. */
function sharing(transformer: Erased, p: Pass, readable: boolean): Pass {
  const watched = transformer((focus: unknown, watch: Watch) => {
    const value = p(focus, watch.context);
    watch.changed ||= !Object.is(focus, value);
    return value;
  }) as Pass;
  return (source, context) => {
    const watch: Watch = { context, changed: false };
    const result = watched(source, watch);
    // What cannot be read may be mapped later, as a function's results are, so there "no change yet" proves nothing.
    return !watch.changed && (readable || sameContents(source, result)) ? source : result;
  };
}

/** The optic of a transformer, which reads as `name()` in a path. */
export function opaque<O>(name: string, abilities: number, transformer: (P: never) => (p: never) => unknown): O {
  const at = transformer as (P: object) => Erased;
  return fromStep({
    name,
    abilities,
    run: (P: Dictionary, p) =>
      P === (writer as object)
        ? sharing(at(fullWriter()), p as Pass, (abilities & READ) !== 0)
        : at(P === (reader as object) ? fullReader() : P)(p),
    set: (_, value) => at(taggedProfunctor)(value),
  } satisfies OpaqueStep);
}

/**
 * Makes an optic from a profunctor transformer. It composes with all the others and has every verb of its kind. The
 * transformer may use only the operations that the kind needs.
 *
 * @example
 * ```ts
 * import { type Lens, optic } from "bifocal";
 * import { fromProfunctor } from "bifocal/profunctor";
 *
 * type Entry = readonly [string, number];
 * const label: Lens<Entry, string> = fromProfunctor("Lens", (P) => (p) => P.first(p));
 * optic<Entry[]>().each().compose(label).toArray([["a", 1], ["b", 2]]); // => ["a", "b"]
 * ```
 */
export function fromProfunctor<K extends OpticKind, S, T, A, B>(
  kind: K,
  transformer: (P: Needs<AnyProfunctor>[K]) => (p: Arrow<A, B>) => Arrow<S, T>,
): Optic<K, S, T, A, B> {
  if (!Object.hasOwn(KINDS, kind)) {
    throw new TypeError(`fromProfunctor: ${String(kind)} is not a kind; use one of ${Object.keys(KINDS).join(", ")}`);
  }
  return opaque("fromProfunctor", KINDS[kind], callable(transformer, "fromProfunctor"));
}

/** A value of some profunctor from `A` to `B`. Nothing can be done with one but through the dictionary. */
export interface Arrow<in A, out B> {
  /** Carries the types; never there at run time. */
  readonly "~arrow": (a: A) => B;
}

/** Stands for whichever profunctor a transformer is run at, so that it can be written with no type parameter. */
export interface AnyProfunctor extends TypeLambda2 {
  readonly type: Arrow<this["A"], this["B"]>;
}
