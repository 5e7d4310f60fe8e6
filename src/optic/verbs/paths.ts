import { GET, READ, SINGLE, TRAVERSAL } from "../core/abilities.js";
import { Chain } from "../core/chain.js";
import { isMap, isSet } from "../core/copy.js";
import { lazyFoci, type Trail, type Visit } from "../core/cursor.js";
import { callable } from "../core/errors.js";
import type { FoldKind, TraversalKind } from "../types/kinds.js";
import type { Link } from "../core/link.js";
import type { Optic } from "../types/optic.js";
import { writeParts } from "../core/parts.js";
import { at, each, entry, find, key } from "../core/steps.js";

/**
 * The way from a whole to one of its parts: a key for each field, record or Map on the way, and an index for each
 * array. A member of a Set, or a focus of a custom traversal, has its position. Other steps add nothing.
 */
export type Path = readonly unknown[];

/** A focus and the way to it. */
export interface Located<out A> {
  /** The way from the whole to the focus. */
  readonly path: Path;
  /** The focus. */
  readonly value: A;
}

/** A step that knows where its foci lie. */
export interface Locating {
  /** The path from `source` to each focus, in order. */
  locate(source: unknown, link: Link): readonly Path[];
}

/** Listing a record's keys once for each of them would take quadratic time. */
const located = /* @__PURE__ */ new WeakMap<Visit, readonly Path[]>();

function locate({ link, source }: Visit): readonly Path[] | undefined {
  const { step } = link;
  if ("locate" in step) return (step as Locating).locate(source, link);
  if (step !== each || Array.isArray(source) || isSet(source as object)) return undefined;
  return (isMap(source as object) ? [...(source as Map<unknown, unknown>).keys()] : Object.keys(source as object)).map(
    (name) => [name],
  );
}

function segments(visit: Visit): Path {
  const { link, source, focus, many } = visit;
  const { step } = link;
  const items = source as unknown[];
  if (step.name === "prop")
    return [Array.isArray(source) && /^\d+$/.test(String(link.key)) ? Number(link.key) : link.key];
  if (step === key || step === entry) return [link.key];
  if (step === at) return [(link.key as number) + ((link.key as number) < 0 ? items.length : 0)];
  if (step === find) return [items.findIndex((item) => Object.is(item, focus))];
  const paths = located.get(visit) ?? locate(visit);
  if (paths) located.set(visit, paths);
  const position = many?.values.length ?? 0;
  return paths?.[position] ?? (step.abilities & (GET | SINGLE) ? [] : [position]);
}

/** The path that a cursor's trail has taken. */
export const pathOf = (trail: Trail): Path => trail.flatMap((visit) => ("link" in visit ? segments(visit) : []));

/** Each focus of the chain that ends in `last`, with its path. */
export function locateAll(last: Link | undefined, source: unknown): Located<unknown>[] {
  const trail: Trail = [];
  return Array.from(lazyFoci(last, source, trail), (value) => ({ path: pathOf(trail), value }));
}

/**
 * Every focus, with the path to it.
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
 * A `modify` whose function is also told the path to each focus.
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
  const found = locateAll(last, source);
  return writeParts(last, source, (focus, position) => f(focus as A, (found[position] as Located<A>).path)) as T;
}
