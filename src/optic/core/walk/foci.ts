// Any traversal as a list of foci, and a way to put a list back.
import { type Link, linksOf, type Unary } from "../link.js";
import { collect, replacing, update } from "../run/actions.js";
import { interpret } from "../run/interpret.js";

/** The chain that has only the step of `link`. */
export const alone = (link: Link): Link => ({ ...link, parent: undefined });

/** The foci of the chain that ends in `last`. */
export function readFoci(last: Link | undefined, source: unknown): unknown[] {
  const foci: unknown[] = [];
  interpret(linksOf(last), collect, source, foci);
  return foci;
}

/** `source` with each focus replaced by way of `f`, which may give `NONE`. */
export const mapFoci = (last: Link | undefined, source: unknown, f: Unary): unknown =>
  interpret(linksOf(last), update, source, f);

/** `source` with `values` in place of the `foci` that were read from it. */
export const replaceFoci = (
  last: Link | undefined,
  source: unknown,
  foci: readonly unknown[],
  values: readonly unknown[],
): unknown => mapFoci(last, source, replacing(foci, values));

/** The new whole of a step with many foci, whichever way it was defined. */
export function rebuildWith(link: Link, source: unknown, foci: readonly unknown[], values: unknown[]): unknown {
  const { step } = link;
  return step.items ? step.rebuild(source, values, link, foci) : replaceFoci(alone(link), source, foci, values);
}

/** The foci of a step with many, whichever way it was defined. */
export const itemsOf = (link: Link, source: unknown): Iterable<unknown> =>
  link.step.items ? link.step.items(source, link) : readFoci(alone(link), source);
