import type { P } from "ts-pattern";
import { takesOf } from "../adt/describe/cases.js";
import type { Payload } from "../adt/describe/data-type.js";
import { shapeOf } from "../adt/describe/describe.js";
import type { Description, Infer } from "../adt/describe/description.js";
import type { TagKey } from "../adt/match/guards.js";
import type { Match } from "../adt/match/match.js";
import { isObject } from "../value/kind.js";
import { viewOf } from "../shape/normalize.js";
import { expectation } from "../shape/wording.js";
import { sortOf } from "../value/wording.js";

/** The key that holds the tag in values of the description `D`. */
export type DiscriminantOf<D> = D extends { readonly match: Match<Infer<D>, infer Key> } ? Key : "tag";

/** Makes patterns of a variant whose only field is a `value` of the type `V`, and whose tag is `Head`. */
export interface ValuePattern<V, Head> {
  /** Matches any value of the variant. */
  (): Head;
  /** Matches those whose `value` matches. */
  <const Value extends P.Pattern<V>>(value: Value): Head & { readonly value: Value };
}

/** Makes patterns of a variant that has the fields `F`, and whose tag is `Head`. */
export interface FieldsPattern<F, Head> {
  /** Matches any value of the variant. */
  (): Head;
  /** Matches those whose fields match. Fields that are left out may hold anything. */
  <const Fields extends { readonly [K in keyof F]?: P.Pattern<F[K]> }>(
    fields: Fields & { readonly [K in Exclude<keyof Fields, keyof F>]: never },
  ): Head & Fields;
}

/** The pattern of the case `C`, whose tag is `Head`. It is called as the constructor is, but with patterns. */
export type ConstructorPattern<C, Key, Head> = [Exclude<keyof C, Key>] extends [never]
  ? Head
  : [Exclude<keyof C, Key>] extends ["value"]
    ? ValuePattern<Payload<C, Key>, Head>
    : FieldsPattern<Payload<C, Key>, Head>;

/** A pattern for each case of `A`, whose tags lie under `Key`. */
export type Patterns<A, Key extends string> = {
  readonly [C in A as TagKey<C[Key & keyof C]>]: ConstructorPattern<C, Key, { readonly [K in Key]: C[Key & keyof C] }>;
};

/** A newtype hides the constructors of its base. */
const constructedOf = /* @__PURE__ */ viewOf(["newtype", "foreign"]);

/**
 * The constructors of a tagged union as ts-pattern patterns, for nested matching that is still exhaustive.
 *
 * @example
 * ```ts
 * import { data, type Infer, t } from "bifocal";
 * import { patterns } from "bifocal/pattern";
 * import { match, P } from "ts-pattern";
 *
 * const Expr = data("Expr", (self) => ({ Num: { value: t.number }, Add: { left: self, right: self } }));
 * const { Num, Add } = patterns(Expr);
 * const dropZero = (e: Infer<typeof Expr>) =>
 *   match(e)
 *     .with(Add({ left: Num(0), right: P.select() }), (right) => right)
 *     .with(Add(), Num(), () => e)
 *     .exhaustive();
 * dropZero(Expr.Add({ left: Expr.Num(0), right: Expr.Num(7) })); // => Expr.Num(7)
 * ```
 */
export function patterns<D extends Description<unknown>>(description: D): Patterns<Infer<D>, DiscriminantOf<D>> {
  const shape = shapeOf(description, "The argument of patterns");
  const normal = constructedOf(shape);
  if (normal.kind !== "data") throw new TypeError(`patterns takes a tagged union, not ${expectation(shape)}`);
  const entries = normal.variants.map((variant) => {
    const head = Object.freeze({ [normal.discriminant]: variant.tag });
    const takes = takesOf(variant.source);
    const pattern = (...given: unknown[]) => {
      const [inner] = given;
      if (given.length === 0) return head;
      if (takes === "value") return { ...head, value: inner };
      // One matcher for all the fields, as `P.select()` is, would be taken apart by the spread.
      if (isObject(inner) && Object.getOwnPropertySymbols(inner).length === 0) return { ...inner, ...head };
      const got = isObject(inner) ? "one pattern for them all" : sortOf(inner);
      throw new TypeError(
        `The pattern ${String(variant.tag)} takes an object with a pattern for each field, not ${got}`,
      );
    };
    return [String(variant.tag), takes === "nothing" ? head : pattern];
  });
  // The variants are those of the description that the type is computed from.
  return Object.freeze(Object.fromEntries(entries)) as Patterns<Infer<D>, DiscriminantOf<D>>;
}
