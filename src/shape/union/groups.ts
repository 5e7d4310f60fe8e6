import type { Outline } from "./outline.js";

/** Some candidates, by position, that must have `key`, when no candidate after them declares it. */
export interface Group {
  readonly key: string;
  readonly positions: readonly number[];
}

/**
 * Sorts objects by which keys they have, in one pass. A search for each question would look at all that are left, and
 * so take quadratic time for `{ a: A } | { b: B } | …`. Those that no key marks are in no group.
 */
export function groupByKeys(outlines: readonly Outline[]): Group[] {
  if (!outlines.every(({ looks }) => looks.every(({ fields, rest }) => fields && !rest))) return [];
  const declarers = new Map<string, number[]>();
  outlines.forEach((outline, position) => {
    for (const key of outline.keys()) {
      const known = declarers.get(key);
      if (known) known.push(position);
      else declarers.set(key, [position]);
    }
  });
  const groups: Group[] = [];
  const grouped = new Set<number>();
  for (const [key, all] of declarers) {
    const positions = all.filter((position) => !grouped.has(position));
    const isRequired = (position: number): boolean => {
      const { literals, sorts } = (outlines[position] as Outline).under(key);
      return !literals.has(undefined) && !sorts.has("any");
    };
    if (positions.length === 0 || grouped.size + positions.length === outlines.length) continue;
    if (!positions.every(isRequired)) continue;
    groups.push({ key, positions });
    for (const position of positions) grouped.add(position);
  }
  return groups;
}
