import type { InstanceShape } from "../../shape/shape.js";
import { isInstance } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";
import { checkOptions, describe, isSchema, shapeOf } from "./describe.js";
import type { Describable, Description, Infer } from "./description.js";

/** Any class, even an abstract one or one with a private constructor. */
export type AnyClass = (abstract new (...args: never) => object) | (NewableFunction & { readonly prototype: object });

/** The instances of the class `C`. */
export type InstanceOfClass<C> = C extends abstract new (...args: never) => infer Instance
  ? Instance
  : C["prototype" & keyof C];

/** How a plain value that `D` describes stands for an `Instance`. */
export interface InstanceOptions<Instance, D> {
  /** The description of the plain value. Equality, hash, show, JSON and random values follow it. */
  readonly as: D;
  /** The plain value for an instance. */
  readonly to: (instance: Instance) => Infer<D>;
  /** The instance for a plain value. It may throw to refuse the value. */
  readonly from: (plain: Infer<D>) => Instance;
  /** The order of instances, if it is not that of their plain values. */
  readonly compare?: (x: Instance, y: Instance) => number;
}

/**
 * An instance of a class, which `parse` keeps as it is. Without options, it is compared and shown as `t.unknown` is.
 *
 * @example
 * ```ts
 * import { derive, t } from "bifocal";
 * import { Decimal } from "decimal.js";
 *
 * const Money = t.instance(Decimal, {
 *   as: t.string,
 *   to: (amount) => amount.toString(),
 *   from: (text) => new Decimal(text),
 *   compare: (x, y) => x.cmp(y),
 * });
 * derive(Money).equals(new Decimal("1.50"), new Decimal("1.5")); // => true
 * derive(Money).compare(new Decimal(9), new Decimal(10)); // => -1
 * ```
 */
export function instance<C extends AnyClass, D extends Describable>(
  type: C,
  options?: InstanceOptions<InstanceOfClass<C>, D>,
): Description<InstanceOfClass<C>> {
  if (typeof type !== "function" || isSchema(type) || !(type.prototype || Object.hasOwn(type, Symbol.hasInstance))) {
    const got = isSchema(type)
      ? "a description"
      : typeof type === "function"
        ? "a function with no prototype"
        : sortOf(type);
    throw new TypeError(`t.instance takes a class, not ${got}`);
  }
  const name = typeof type.name === "string" && type.name !== "" ? type.name : "(anonymous class)";
  const shape: InstanceShape = {
    kind: "instance",
    name,
    type,
    test: (value) => isInstance(value, type as abstract new () => object),
  };
  if (options === undefined) return describe(shape);

  const place = `The second argument of t.instance(${name})`;
  checkOptions(options, { as: "any", to: "function", from: "function", compare: "function" }, place);
  const missing = (["as", "to", "from"] as const).filter((option) => options[option] === undefined);
  if (missing.length > 0) throw new TypeError(`${place} needs as, to and from, and has no ${missing.join(" or ")}`);
  const { as, to, from, compare } = options;
  const standIn = { shape: shapeOf(as, `The option as of t.instance(${name})`), to, from };
  return describe({ ...shape, as: standIn, ...(compare && { compare }) });
}
