import { cached } from "../cached.js";
import type { Core, Normal } from "../normal.js";
import { normalOf } from "../normalize.js";
import type { Shape } from "../shape.js";

/** One of the things that a shape allows, past every wrapper and union. */
export interface Alternative {
  readonly core: Exclude<Core, { readonly kind: "union" | "nullish" | "never" }>;
  /** The outermost wrapper that changes how it is compared or shown. */
  readonly mark: Normal | undefined;
  /** Whether it lies under a default, so that parsing also takes `undefined` for it. */
  readonly hasDefault: boolean;
}

const absentOf = /* @__PURE__ */ cached((nullish: Normal & { readonly kind: "nullish" }): Shape => ({
  kind: "literal",
  values: [nullish.absent],
}));

/** The alternatives of `shape`, in order. `outer` is a union that it is a member of, and that it gains nothing from. */
export function alternativesOf(shape: Shape, outer?: Shape): Alternative[] {
  const found: Alternative[] = [];
  const seen = new Map<Normal, Set<Normal | undefined>>();
  const pending: (Omit<Alternative, "core"> & { readonly shape: Shape })[] = [
    { shape, mark: undefined, hasDefault: false },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { mark, hasDefault } = next;
    const normal = normalOf(next.shape);
    const marks = seen.get(normal) ?? new Set();
    if (marks.has(mark) || normal.shape === outer) continue;
    seen.set(normal, marks.add(mark));
    if (normal.kind === "union")
      for (const member of [...normal.members].reverse()) pending.push({ ...next, shape: member });
    else if (normal.kind === "nullish")
      pending.push({ ...next, shape: normal.inner }, { ...next, shape: absentOf(normal) });
    else if (normal.kind === "default") pending.push({ shape: normal.inner, mark, hasDefault: true });
    else if ("inner" in normal) pending.push({ shape: normal.inner, mark: mark ?? normal, hasDefault });
    else if (normal.kind !== "never") found.push({ core: normal, mark, hasDefault });
  }
  return found;
}
