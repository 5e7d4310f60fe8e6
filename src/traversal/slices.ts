import { checkWhole } from "../algebra/count.js";
import { LENS, READ, TRAVERSAL } from "../optic/core/abilities.js";
import { type Resizing, withElements } from "../optic/core/arrays.js";
import { fromStep } from "../optic/core/chain.js";
import { lazyFoci } from "../optic/core/cursor.js";
import { callable, fail, sortOf } from "../optic/core/errors.js";
import type { FoldKind, Join } from "../optic/types/kinds.js";
import type { ManyStep, OneStep } from "../optic/core/link.js";
import type { Optic } from "../optic/types/optic.js";
import { open, removal, writeParts } from "../optic/core/parts.js";
import { locateAll, type Locating } from "../optic/verbs/paths.js";
import { array, each } from "../optic/core/steps.js";
import type { ElementKind } from "../optic/types/writable.js";

/** The foci of `optic` from position `from` up to `to`. It reads no further than that. */
function range<O>(name: string, optic: unknown, count: number, from: number, to: number): O {
  checkWhole(`${name}: the count`, count);
  const inner = open(optic, name, READ);
  const step: ManyStep & Locating = {
    name,
    abilities: inner.abilities & TRAVERSAL,
    ...removal(inner),
    *items(source) {
      let position = 0;
      if (to === 0) return;
      for (const focus of lazyFoci(inner.last, source)) {
        if (position++ >= from) yield focus;
        if (position === to) return;
      }
    },
    rebuild: (source, values) =>
      writeParts(inner.last, source, (focus, i) => (i >= from && i < to ? values[i - from] : focus)),
    locate: (source) =>
      locateAll(inner.last, source)
        .slice(from, to)
        .map(({ path }) => path),
  };
  return fromStep(step, count);
}

/**
 * The first `count` foci of an optic.
 *
 * @example
 * ```ts
 * import { optic, taking } from "bifocal";
 *
 * taking(optic<number[][]>().each().each(), 2).set([[1], [2, 3]], 0); // => [[0], [0, 3]]
 * ```
 */
export const taking = <K extends FoldKind, S, A>(
  optic: Optic<K, S, S, A, A>,
  count: number,
): Optic<Join<K | "Traversal">, S, S, A, A> => range("taking", optic, count, 0, count);

/**
 * All the foci of an optic but the first `count`.
 *
 * @example
 * ```ts
 * import { dropping, optic } from "bifocal";
 *
 * dropping(optic<number[][]>().each().each(), 2).toArray([[1], [2, 3]]); // => [3]
 * ```
 */
export const dropping = <K extends FoldKind, S, A>(
  optic: Optic<K, S, S, A, A>,
  count: number,
): Optic<Join<K | "Traversal">, S, S, A, A> => range("dropping", optic, count, count, Infinity);

/**
 * The elements of an array from `start` up to `end`, counted as by `Array.prototype.slice`.
 *
 * @example
 * ```ts
 * import { optic, slice } from "bifocal";
 *
 * optic<number[]>().compose(slice(-2)).modify([1, 2, 3], (n) => -n); // => [1, -2, -3]
 * ```
 */
export function slice<S extends readonly unknown[]>(
  start: number,
  end: number = Infinity,
): Optic<Join<"Traversal" | ElementKind<S, S[number]>>, S, S, S[number], S[number]> {
  for (const bound of [start, end]) {
    if (Math.trunc(bound) !== bound) throw new RangeError(`slice: a bound must be an integer, not ${String(bound)}`);
  }
  const offset = (items: unknown[]): number => (start < 0 ? Math.max(items.length + start, 0) : start);
  const step: ManyStep & Locating = {
    name: "slice",
    abilities: TRAVERSAL,
    removes: true,
    items: (source, link) => array(source, link).slice(start, end),
    rebuild(source: unknown[], values, link) {
      const from = offset(source);
      return each.rebuild(source, [...source.slice(0, from), ...values, ...source.slice(from + values.length)], link);
    },
    locate: (source: unknown[]) => Array.from(source.slice(start, end), (_, i) => [offset(source) + i]),
  };
  return fromStep(step);
}

/** {@link filtered}, with a type guard. */
export function filtered<S extends readonly unknown[], N extends S[number]>(
  guard: (element: S[number]) => element is N,
): Resizing<"Lens", S, readonly N[]>;
/**
 * The elements of an array that pass a test, as an array of their own. A write fills their places in order; places
 * left over are removed, and values left over are appended. Lawful if what is written passes the test and is as long.
 *
 * @example
 * ```ts
 * import { filtered, optic } from "bifocal";
 *
 * const odd = optic<number[]>().compose(filtered((n) => n % 2 === 1));
 * odd.modify([1, 2, 3, 4, 5], (list) => [...list].reverse()); // => [5, 2, 3, 4, 1]
 * odd.set([1, 2, 3], []); // => [2]
 * ```
 */
export function filtered<S extends readonly unknown[]>(
  test: (element: S[number]) => boolean,
): Resizing<"Lens", S, readonly S[number][]>;
export function filtered(test: (element: unknown) => boolean): unknown {
  callable(test, "filtered");
  return fromStep({
    name: "filtered",
    abilities: LENS,
    get: (source, link) => Array.from(array(source, link)).filter((element) => test(element)),
    set(source: unknown[], values, link) {
      if (!Array.isArray(values)) fail(link, `expected an array to write, found ${sortOf(values)}`);
      const elements: unknown[] = [];
      let used = 0;
      for (const element of source) {
        if (!test(element)) elements.push(element);
        else if (used < values.length) elements.push(values[used++]);
      }
      return withElements(source, elements.concat(values.slice(used)), link);
    },
  } satisfies OneStep);
}
