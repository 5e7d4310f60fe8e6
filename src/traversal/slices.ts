import { checkWhole } from "../algebra/count.js";
import { READ, TRAVERSAL } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { type CursorStack, lazyFoci } from "../optic/core/walk/cursor.js";
import { expectArray } from "../optic/core/errors.js";
import type { FoldKind, Join } from "../optic/types/kinds.js";
import type { ManyStep } from "../optic/core/link.js";
import type { Optic } from "../optic/types/optic.js";
import { operand, removal } from "../optic/core/operand.js";
import { mapFoci } from "../optic/core/walk/foci.js";
import { type KeyedStep, routeOf, type SelectingStep } from "../optic/core/walk/moves.js";
import { replacing } from "../optic/core/run/actions.js";
import { each } from "../optic/core/traversal/each.js";
import type { ElementKind } from "../optic/types/writable.js";
import type { Holding } from "../optic/types/removable.js";
import type { Every, Held } from "../optic/types/route.js";

/** The foci of `optic` from position `from` up to `to`. It reads no further than that. */
function range<O>(name: string, optic: unknown, count: number, from: number, to: number): O {
  checkWhole(`${name}: the count`, count);
  const inner = operand(optic, name, READ);
  function* inRange(source: unknown, stack?: CursorStack): Generator<unknown, void, undefined> {
    if (to === 0) return;
    let position = 0;
    for (const focus of lazyFoci(inner.last, source, stack)) {
      if (position >= from) yield focus;
      position++;
      if (position === to) return;
    }
  }
  const step: ManyStep & SelectingStep = {
    name,
    abilities: inner.abilities & TRAVERSAL,
    ...removal(inner),
    items: (source) => inRange(source),
    rebuild(source, values, _, foci) {
      const replace = replacing(foci, values);
      let position = -1;
      return mapFoci(inner.last, source, (focus) => {
        position++;
        return position >= from && position < to ? replace(focus) : focus;
      });
    },
    routes(source) {
      const stack: CursorStack = [];
      return Array.from(inRange(source, stack), () => routeOf(stack));
    },
  };
  return fromStep(step, count);
}

/**
 * Keeps the first `count` foci of an optic.
 *
 * @example
 * ```ts
 * import { optic, taking } from "bifocal";
 *
 * taking(optic<number[][]>().each().each(), 2).set([[1], [2, 3]], 0); // => [[0], [0, 3]]
 * ```
 */
export const taking = <K extends FoldKind, S, A, R extends unknown[] = unknown[]>(
  optic: Optic<K, S, S, A, A, R>,
  count: number,
): Optic<Join<K | "Traversal">, S, S, A, A, Holding<K, S, A, R>[]> => range("taking", optic, count, 0, count);

/**
 * Skips the first `count` foci of an optic, and keeps the rest.
 *
 * @example
 * ```ts
 * import { dropping, optic } from "bifocal";
 *
 * dropping(optic<number[][]>().each().each(), 2).toArray([[1], [2, 3]]); // => [3]
 * ```
 */
export const dropping = <K extends FoldKind, S, A, R extends unknown[] = unknown[]>(
  optic: Optic<K, S, S, A, A, R>,
  count: number,
): Optic<Join<K | "Traversal">, S, S, A, A, Holding<K, S, A, R>[]> => range("dropping", optic, count, count, Infinity);

/**
 * Focuses on the elements of an array from `start` up to, but not including, `end`. The bounds work as in
 * `Array.prototype.slice`.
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
): Optic<Join<"Traversal" | ElementKind<S, S[number]>>, S, S, S[number], S[number], Held<S, [Every]>[]> {
  for (const bound of [start, end]) {
    if (Math.trunc(bound) !== bound) throw new RangeError(`slice: a bound must be an integer, not ${String(bound)}`);
  }
  const offset = (items: unknown[]): number => (start < 0 ? Math.max(items.length + start, 0) : start);
  const step: ManyStep & KeyedStep = {
    name: "slice",
    abilities: TRAVERSAL,
    removes: true,
    items: (source, link) => expectArray(source, link).slice(start, end),
    rebuild(source: unknown[], values, link) {
      const from = offset(source);
      const elements = [...source];
      values.forEach((value, position) => {
        elements[from + position] = value;
      });
      return each.rebuild(source, elements, link, source);
    },
    keys: (source: unknown[]) => Array.from(source.slice(start, end), (_, position) => offset(source) + position),
  };
  return fromStep(step);
}
