import type { Eq } from "../algebra/classes/instances.js";
import { PRISM } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { callable } from "../optic/core/errors.js";
import type { Prism } from "../optic/types/kinds.js";
import { type Link, NONE } from "../optic/core/link.js";
import { fieldCode, getField } from "../optic/core/lens/prop.js";
import { filterStep } from "../optic/core/prism/filters.js";
import { js } from "../compile/code.js";
import type { AnyKeyOf, TagOf, VariantOf } from "../optic/types/contents.js";
import { isInstance } from "../value/kind.js";
import { namedPrism } from "./prism.js";

const instanceStep = /* @__PURE__ */ (() => ({
  ...filterStep(
    "instanceOf",
    PRISM,
    (source, link) => isInstance(source, link.argument as ObjectConstructor),
    ({ program, source, argument }) => js`${program.bind(isInstance, "isInstance")}(${source}, ${argument})`,
  ),
  text: (link: Link) => `instanceOf(${JSON.stringify((link.argument as ObjectConstructor).name)})`,
}))();

const variantsStep = /* @__PURE__ */ (() => ({
  ...filterStep(
    "variants",
    PRISM,
    (source, link) => (link.argument as unknown[]).includes(getField(source, link)),
    (site) => js`${site.argument}.includes(${fieldCode(site)})`,
  ),
  text: () => "variants()",
}))();

/**
 * Matches one value, compared with `Object.is` unless you pass `eq`. The focus is `undefined`, so use it with `has`,
 * `remove` or `review`.
 *
 * @example
 * ```ts
 * import { only, optic } from "bifocal";
 *
 * optic<number[]>().each().compose(only(0)).remove([1, 0, 2]); // => [1, 2]
 * ```
 */
export function only<S>(value: S, eq: Eq<NoInfer<S>> = { equals: Object.is }): Prism<S, undefined> {
  return namedPrism(
    "only",
    (source: S) => (eq.equals(source, value) ? undefined : NONE),
    () => value,
  );
}

/**
 * Keeps the focus if it is an instance of the class, and narrows its type. An instance of a built-in class counts even
 * if it comes from another realm.
 *
 * @example
 * ```ts
 * import { instanceOf, optic } from "bifocal";
 *
 * const messages = optic<unknown[]>().each().compose(instanceOf(Error)).prop("message");
 * messages.toArray([1, new Error("boom")]); // => ["boom"]
 * ```
 */
export function instanceOf<S, A extends S>(type: abstract new (...args: never) => A): Prism<S, A> {
  callable(type, "instanceOf");
  return fromStep(instanceStep, type);
}

/**
 * Keeps the focus if its `tag` is one of `tags`, and narrows its type. It is `variant` for several cases at once.
 *
 * @example
 * ```ts
 * import { optic, variants } from "bifocal";
 *
 * type Job = { tag: "Queued" } | { tag: "Running"; id: number } | { tag: "Done"; id: number };
 * const id = optic<Job>().compose(variants(["Running", "Done"])).prop("id");
 * id.preview({ tag: "Done", id: 7 }); // => 7
 * ```
 */
export function variants<S, const Tag extends TagOf<S, "tag">>(
  tags: readonly Tag[],
): Prism<S, VariantOf<S, "tag", Tag>>;
/** Several cases of a union whose discriminant is `key`. */
export function variants<S, D extends AnyKeyOf<S>, const Tag extends TagOf<S, D>>(
  key: D,
  tags: readonly Tag[],
): Prism<S, VariantOf<S, D, Tag>>;
export function variants(...args: [readonly unknown[]] | [PropertyKey, readonly unknown[]]): unknown {
  const [key, tags] = args.length === 1 ? ["tag", ...args] : args;
  if (!Array.isArray(tags)) throw new TypeError('variants takes its tags as an array: variants(["A", "B"])');
  return fromStep(variantsStep, [...(tags as unknown[])], key);
}
