// Steps that are given as a profunctor transformer. The verbs run it at one of two profunctors: one reads, one writes.
import { identity } from "../../algebra/classes/identity.js";
import type { TypeLambda2 } from "../../algebra/classes/kind.js";
import type { Pair } from "../../algebra/classes/pair.js";
import type { Either } from "../../algebra/sums/either.js";
import { js } from "../../compile/code.js";
import { functionProfunctor } from "../../profunctor/function.js";
import { taggedProfunctor } from "../../profunctor/tagged.js";
import { sameContents } from "../../value/same.js";
import type { Needs } from "../types/needs.js";
import type { Optic } from "../types/optic.js";
import { KINDS, type OpticKind, READ } from "./abilities.js";
import { fromStep } from "./chain.js";
import { callable } from "./errors.js";
import { type Link, linksOf, NONE, type OpaqueStep, type Unary } from "./link.js";
import { type Action, update, visit } from "./run/actions.js";
import { interpret } from "./run/interpret.js";
import { type StepEmitter, finish, noneIn } from "./run/site.js";

/** A value of either profunctor. `atFocus` is handed down to each focus, so a transformer is applied only once. */
type Pass = (source: unknown, atFocus: Unary) => unknown;

type ErasedWalk = (applicative: unknown, source: unknown, f: Unary) => unknown;

/** The pass at a focus. */
const arrive: Pass = (focus, atFocus) => atFocus(focus);

/** The way through other optics that a transformer is made of. */
const through =
  (action: Action) =>
  (last: Link | undefined, p: Pass): Pass => {
    const links = linksOf(last);
    return (source, atFocus) => interpret(links, action, source, (focus: unknown) => p(focus, atFocus));
  };

/** Keeps the first answer, and lets a walk stop there. */
const firstAnswer = {
  of: () => NONE,
  map: identity,
  map2: (x: unknown, y: unknown) => (x === NONE ? y : x),
  halts: (answer: unknown) => answer !== NONE,
};

/** Visits foci in order, until one gives an answer other than `NONE`. */
const reader = (): object => ({
  "~through": through(visit),
  dimap:
    (p: Pass, before: Unary): Pass =>
    (source, atFocus) =>
      p(before(source), atFocus),
  first: (p: Pass) => (pair: Pair<unknown, unknown>, atFocus: Unary) => p(pair[0], atFocus),
  right: (p: Pass) => (either: Either<unknown, unknown>, atFocus: Unary) =>
    either.tag === "Right" ? p(either.value, atFocus) : NONE,
  wander:
    (p: Pass, walk: ErasedWalk): Pass =>
    (source, atFocus) => {
      let answer: unknown = NONE;
      walk(firstAnswer, source, (focus) => {
        if (answer === NONE) answer = p(focus, atFocus);
        return answer;
      });
      return answer;
    },
});

/** Rewrites foci. Once `atFocus` is fixed it is the function profunctor, so each operation is that one's. */
function writer(): object {
  const operations = Object.entries(functionProfunctor as unknown as Record<string, (...args: unknown[]) => Unary>);
  const lifted = operations.map(([name, operation]) => [
    name,
    (p: Pass, ...rest: unknown[]): Pass =>
      (source, atFocus) =>
        operation((focus: unknown) => p(focus, atFocus), ...rest)(source),
  ]);
  return { ...(Object.fromEntries(lifted) as object), "~through": through(update) };
}

/** The later steps become a function, for the step to call at each focus. */
const emitCalls: StepEmitter = (site) => {
  const { program, writes, link, source, focus, result } = site;
  const none = noneIn(site);
  const later = program.fresh("later");
  const declaration = js`
    const ${later} = (${focus}) => {
      ${site.rest(js`return ${writes ? focus : none};`)}
      return ${writes ? result : none};
    };
  `;
  if (writes) {
    return js`
      ${declaration}
      ${finish(site, js`${link}.step.rewrite(${source}, ${later})`)}
    `;
  }
  return js`
    ${declaration}
    ${result} = ${link}.step.search(${source}, ${later});
    if (${result} !== ${none}) return ${result};
  `;
};

/** The optic of a transformer, which reads as `name()` in a path. */
export function opaque<O>(name: string, abilities: number, transformer: (P: never) => (p: never) => unknown): O {
  const at = transformer as (P: object) => Unary;
  let read: Pass | undefined;
  let write: Pass | undefined;
  return fromStep({
    name,
    abilities,
    run: (P, p) => at(P)(p),
    set: (_, value) => at(taggedProfunctor)(value),
    search(source, atFocus) {
      read ??= at(reader())(arrive) as Pass;
      return read(source, atFocus);
    },
    rewrite(source, f) {
      write ??= at(writer())(arrive) as Pass;
      // A hand-written transformer rebuilds whether or not a focus changed, so this watches the foci for it.
      let changed = false;
      const result = write(source, (focus) => {
        const value = f(focus);
        changed ||= !Object.is(focus, value);
        return value;
      });
      // What cannot be read may be mapped later, as a function's results are, so there "no change yet" proves nothing.
      return !changed && (abilities & READ || sameContents(source, result)) ? source : result;
    },
    emitCalls,
  } satisfies OpaqueStep);
}

/**
 * Makes an optic from a profunctor transformer. It composes with any other optic and has every verb of its kind. The
 * transformer may use only the operations that the kind provides: for example `dimap` and `first` for a Lens, or
 * `dimap` and `right` for a Prism.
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
