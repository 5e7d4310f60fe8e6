import { LENS } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import type { Properties } from "../value/kind.js";
import type { Update } from "../optic/types/verbs.js";
import type { Lens, LensKind } from "../optic/types/kinds.js";
import type { OneStep } from "../optic/core/link.js";
import { operand } from "../optic/core/operand.js";

/** Any lens from `S`, whatever its focus. */
export interface LensFrom<in S> {
  /** The name of the kind. */
  readonly kind: LensKind;
  /** Reads the focus. */
  readonly get: (source: S) => unknown;
}

/** The whole that all the `Lenses` start from. */
export type WholeOf<Lenses> = Lenses[keyof Lenses] extends LensFrom<infer S> ? S : never;

/** The foci of the `Lenses`, under their names. */
export type FociOf<Lenses> = {
  -readonly [Name in keyof Lenses]: Lenses[Name] extends { readonly get: (source: never) => infer A } ? A : never;
} & {};

/** Each of the lenses takes back what it reads, and gives the whole that it was given. */
type KeepingTypes<Lenses> = {
  readonly [Name in keyof Lenses]: Lenses[Name] extends { readonly get: (source: infer S) => infer A }
    ? { readonly set: Update<S, S, A> }
    : never;
};

/**
 * Combines several lenses on the same source into one lens, whose focus is an object of their foci. The laws hold if
 * the foci do not overlap.
 *
 * @example
 * ```ts
 * import { optic, structLens } from "bifocal";
 *
 * const page = optic<{ head: { title: string }; views: number }>();
 * const summary = structLens({ title: page.path("head.title"), views: page.prop("views") });
 * summary.get({ head: { title: "Home" }, views: 3 }); // => { title: "Home", views: 3 }
 * ```
 */
export function structLens<Lenses extends Readonly<Record<string, LensFrom<never>>>>(
  lenses: Lenses & NoInfer<KeepingTypes<Lenses>>,
): Lens<WholeOf<Lenses>, FociOf<Lenses>> {
  const parts = Object.entries<LensFrom<never>>(lenses).map(
    ([name, lens]) => [name, operand(lens, `structLens (${name})`, LENS).optic] as const,
  );
  return fromStep({
    name: "structLens",
    abilities: LENS,
    get: (source) => Object.fromEntries(parts.map(([name, lens]) => [name, lens.get(source)])),
    set: (source, foci: Properties) => parts.reduce((whole, [name, lens]) => lens.set(whole, foci[name]), source),
  } satisfies OneStep);
}
