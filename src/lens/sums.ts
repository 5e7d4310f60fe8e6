import type { Either } from "../algebra/sums/either.js";
import { LENS, READ } from "../optic/core/abilities.js";
import { type Chain, optic } from "../optic/core/chain.js";
import { switching } from "../optic/core/walk/branching.js";
import type { Properties } from "../value/kind.js";
import { fail, unexpected } from "../optic/core/errors.js";
import type { FoldKind, Join, Lens } from "../optic/types/kinds.js";
import type { Optic } from "../optic/types/optic.js";
import { operand, type GivenOptic } from "../optic/core/operand.js";
import type { TagOf, VariantOf } from "../optic/types/contents.js";
import type { Holding, Innermost } from "../optic/types/removable.js";
import type { Start } from "../optic/types/named.js";
import type { Held } from "../optic/types/route.js";

/** The optic that follows the entry of `options` named by the source's tag. */
function byTag<O>(name: string, discriminant: PropertyKey, options: Map<string, GivenOptic>): O {
  const abilities = [...options.values()].reduce((common, option) => common & option.abilities, LENS);
  return switching(name, abilities, [...options.values()], (source, link) => {
    const tag = String(((source ?? unexpected(source, link)) as Properties)[discriminant]);
    return (
      options.get(tag) ??
      fail(link, `unknown ${String(discriminant)} ${JSON.stringify(tag)}; expected ${[...options.keys()].join(", ")}`)
    );
  });
}

/**
 * Focuses into an Either, with one optic for a `Left` and another for a `Right`. A write keeps the side. If both optics
 * are lenses, so is the result.
 *
 * @example
 * ```ts
 * import { choosing, Left, optic } from "bifocal";
 *
 * const code = choosing(optic<{ code: number }>().prop("code"), optic<number>());
 * code.modify(Left({ code: 404 }), (n) => n + 1); // => Left({ code: 405 })
 * ```
 */
export function choosing<
  K1 extends FoldKind,
  K2 extends FoldKind,
  S1,
  T1,
  S2,
  T2,
  A,
  B,
  R1 extends unknown[] = unknown[],
  R2 extends unknown[] = unknown[],
>(
  left: Optic<K1, S1, T1, A, B, R1>,
  right: Optic<K2, S2, T2, A, B, R2>,
): Optic<
  Join<K1 | K2 | "Lens">,
  Either<S1, S2>,
  Either<T1, T2>,
  A,
  B,
  Innermost<Held<Either<S1, S2>, ["value"]>, Holding<K1, S1, A, R1> | Holding<K2, S2, A, R2>>[]
> {
  const content = optic<{ value: unknown }>().prop("value") as unknown as Chain;
  const inside = (side: unknown): GivenOptic =>
    operand(content.compose(operand(side, "choosing", READ).optic), "choosing", READ);
  return byTag(
    "choosing",
    "tag",
    new Map([
      ["Left", inside(left)],
      ["Right", inside(right)],
    ]),
  );
}

/** For each variant of `S`, a lens to an `A`, or a function that makes one from `optic<ThatVariant>()`. */
export type VariantLenses<S, D extends PropertyKey, A> = {
  readonly [Tag in TagOf<S, D> as `${Tag & (string | number | boolean)}`]: VariantLens<VariantOf<S, D, Tag>, A>;
};

/** A lens from the variant `V` to an `A`, or a function that makes one from `optic<V>()`. */
export type VariantLens<V, A> = Lens<V, A> | ((variant: Start<V>) => Lens<V, A>);

/**
 * Makes one lens on a tagged union from a lens for each variant, so there is always a focus. A write keeps the variant,
 * and leaving a variant out is a compile error. Give the union's type in the first call, and its discriminant too if
 * that is not `tag`.
 *
 * @example
 * ```ts
 * import { byVariant } from "bifocal";
 *
 * type Shape = { tag: "Circle"; radius: number } | { tag: "Square"; side: number };
 * const size = byVariant<Shape>()({ Circle: (c) => c.prop("radius"), Square: (s) => s.prop("side") });
 * size.set({ tag: "Square", side: 1 }, 4); // => { tag: "Square", side: 4 }
 * ```
 */
export function byVariant<S extends { readonly tag: unknown }>(): <A>(lenses: VariantLenses<S, "tag", A>) => Lens<S, A>;
/** {@link byVariant} for another discriminant: `byVariant<Action, "type">("type")`. */
export function byVariant<S, D extends keyof S>(discriminant: D): <A>(lenses: VariantLenses<S, D, A>) => Lens<S, A>;
export function byVariant(discriminant: PropertyKey = "tag"): (lenses: never) => unknown {
  if (typeof discriminant === "object")
    throw new TypeError("byVariant takes its lenses in a second call: byVariant()({ … })");
  const opened = ([tag, lens]: [string, unknown]): [string, GivenOptic] => [
    tag,
    operand(
      typeof lens === "function" ? (lens as (root: unknown) => unknown)(optic()) : lens,
      `byVariant (${tag})`,
      LENS,
    ),
  ];
  return (lenses: object) => byTag("byVariant", discriminant, new Map(Object.entries(lenses).map(opened)));
}
