import { cached } from "../cached.js";
import type { Core, Normal } from "../normal.js";
import { normalOf } from "../normalize.js";
import type { Shape } from "../shape.js";

/** One of the things that a shape allows, past every wrapper and union. */
export interface Alternative {
  readonly core: Exclude<Core, { readonly kind: "union" | "nullish" | "never" }>;
  /** The outermost wrapper that changes how it is compared or shown. */
  readonly mark: Normal | undefined;
}

const absentOf = /* @__PURE__ */ cached((nullish: Normal & { readonly kind: "nullish" }): Shape => ({
  kind: "literal",
  values: [nullish.absent],
}));

/** The alternatives of `shape`, in order. `outer` is a union that it is a member of, and that it gains nothing from. */
export function alternativesOf(shape: Shape, outer?: Shape): Alternative[] {
  const found: Alternative[] = [];
  const seen = new Map<Normal, Set<Normal | undefined>>();
  const pending: [Shape, Normal | undefined][] = [[shape, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const normal = normalOf(next[0]);
    const mark = next[1];
    const marks = seen.get(normal) ?? new Set();
    if (marks.has(mark) || normal.shape === outer) continue;
    seen.set(normal, marks.add(mark));
    if (normal.kind === "union") for (const member of [...normal.members].reverse()) pending.push([member, mark]);
    else if (normal.kind === "nullish") pending.push([normal.inner, mark], [absentOf(normal), mark]);
    else if ("inner" in normal) pending.push([normal.inner, normal.kind === "default" ? mark : (mark ?? normal)]);
    else if (normal.kind !== "never") found.push({ core: normal, mark });
  }
  return found;
}
