import { GET, READ, SINGLE, TRAVERSAL } from "../core/abilities.js";
import { Chain } from "../core/chain.js";
import { callable } from "../core/errors.js";
import { type Link, NONE } from "../core/link.js";
import { type CursorStack, lazyFoci } from "../core/walk/cursor.js";
import { mapFoci } from "../core/walk/foci.js";
import { routeOf } from "../core/walk/moves.js";
import type { FoldKind, TraversalKind } from "../types/kinds.js";
import type { Optic } from "../types/optic.js";

/**
 * The keys that lead from a source to a focus: a key for each object or Map on the way, and an index for each array. A
 * Set or a custom traversal adds the position of the focus. Other steps add nothing.
 */
export type Path = readonly unknown[];

/** A focus and its path. */
export interface Located<out A> {
  /** The keys that lead from the source to the focus. */
  readonly path: Path;
  /** The focus. */
  readonly value: A;
}

/** The path that a cursor has taken. */
export function pathOf(stack: CursorStack): Path {
  const path: unknown[] = [];
  for (const { link, key, position } of routeOf(stack)) {
    if (key !== NONE) path.push(key);
    else if (!(link.step.abilities & (GET | SINGLE))) path.push(position);
  }
  return path;
}

/** Each focus of the chain that ends in `last`, with its path. */
export function locateAll(last: Link | undefined, source: unknown): Located<unknown>[] {
  const stack: CursorStack = [];
  return Array.from(lazyFoci(last, source, stack), (value) => ({ path: pathOf(stack), value }));
}

/**
 * Returns every focus with its path.
 *
 * @example
 * ```ts
 * import { optic, pathsOf } from "bifocal";
 *
 * const debts = optic<Record<string, number[]>>().each().each().when((n) => n < 0);
 * pathsOf(debts, { rent: [5, -2] }); // => [{ path: ["rent", 1], value: -2 }]
 * ```
 */
export function pathsOf<S, T, A, B>(optic: Optic<FoldKind, S, T, A, B>, source: NoInfer<S>): Located<A>[] {
  return locateAll(Chain.open(optic, "pathsOf", READ), source) as Located<A>[];
}

/**
 * Like `modify`, but also passes the path of each focus to `f`.
 *
 * @example
 * ```ts
 * import { modifyWithPath, optic } from "bifocal";
 *
 * const cells = optic<string[][]>().each().each();
 * modifyWithPath(cells, [["a", "b"]], (text, path) => `${text}@${path.join()}`); // => [["a@0,0", "b@0,1"]]
 * ```
 */
export function modifyWithPath<S, T, A, B>(
  optic: Optic<TraversalKind, S, T, A, B>,
  source: NoInfer<S>,
  f: (focus: A, path: Path) => NoInfer<B>,
): T {
  const last = Chain.open(optic, "modifyWithPath", TRAVERSAL);
  callable(f, "modifyWithPath", last);
  const located = locateAll(last, source).values();
  return mapFoci(last, source, (focus) => f(focus as A, (located.next().value as Located<A>).path)) as T;
}
