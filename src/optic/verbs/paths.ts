import { GET, READ, SINGLE, TRAVERSAL } from "../core/abilities.js";
import { Chain } from "../core/chain.js";
import { keysOf } from "../../value/collections.js";
import { isSet } from "../../value/kind.js";
import { lazyFoci, type CursorStack, type OpenStep } from "../core/cursor.js";
import { callable } from "../core/errors.js";
import type { FoldKind, TraversalKind } from "../types/kinds.js";
import type { Link } from "../core/link.js";
import type { Optic } from "../types/optic.js";
import { writeParts } from "../core/parts.js";
import { at } from "../core/prism/element.js";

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

/** Working these out again for each focus further down would take quadratic time. */
const located = /* @__PURE__ */ new WeakMap<OpenStep, readonly Path[]>();

/** The path from the step's source to each of its foci, unless their positions say it. */
function locate({ link, source, focus }: OpenStep): readonly Path[] | undefined {
  const { step } = link;
  if ("locate" in step) return (step as Locating).locate(source, link);
  // Steps are known by name, as they may come from a second copy of the package.
  if (step.name === "find" && "indexIn" in step) {
    return [[(source as unknown[]).findIndex((item) => Object.is(item, focus))]];
  }
  if (step.name !== "each" || !step.items || Array.isArray(source) || isSet(source)) return undefined;
  return Array.from(keysOf(source as object), (key) => [key]);
}

function segments(open: OpenStep): Path {
  const { link, source, many } = open;
  const { step, field, argument } = link;
  if (field !== undefined && step.name === "prop") {
    return [Array.isArray(source) && /^\d+$/.test(String(field)) ? Number(field) : field];
  }
  // A prism may have any name, that of its variant, but it never holds its focus as these steps do.
  if (step.removes && (step.name === "key" || step.name === "entry")) return [argument];
  if (step.removes && step.name === "at") return [at.indexIn(source as unknown[], argument as never)];
  const paths = located.get(open) ?? locate(open);
  if (paths) located.set(open, paths);
  const position = many?.values.length ?? 0;
  return paths?.[position] ?? (step.abilities & (GET | SINGLE) ? [] : [position]);
}

/** The path that a cursor has taken. */
export const pathOf = (stack: CursorStack): Path => stack.flatMap((open) => ("link" in open ? segments(open) : []));

/** Each focus of the chain that ends in `last`, with its path. */
export function locateAll(last: Link | undefined, source: unknown): Located<unknown>[] {
  const stack: CursorStack = [];
  return Array.from(lazyFoci(last, source, stack), (value) => ({ path: pathOf(stack), value }));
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
