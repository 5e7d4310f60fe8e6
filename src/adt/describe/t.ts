import type { Composite, Form } from "./composite.js";
import { checkOptions, describe, instanceTypes, isSchema, shapeOf } from "./describe.js";
import type { Describable, Description, GlobalUrl, Infer } from "./description.js";
import { isObject } from "../../value/kind.js";
import { unfoldingShape } from "../../shape/lazy.js";
import type { Literal, OwnInstances, Shape } from "../../shape/shape.js";
import { sortOf } from "../../value/wording.js";

export { instance } from "./instance.js";
export { partial, record, struct } from "./objects.js";

/** The properties that a `Composite` adds to a description exist only as types. */
const composite = <F extends Form, P>(shape: Shape) => describe(shape) as Composite<F, P>;

const valueVariant = (tag: string, value: Describable, place: string) => ({
  tag,
  fields: [{ name: "value", shape: shapeOf(value, place) }],
});

/** Any number, `NaN` and the infinities included. */
export const number: Description<number> = /* @__PURE__ */ describe({ kind: "number" });

/** Any string. */
export const string: Description<string> = /* @__PURE__ */ describe({ kind: "string" });

/** `true` or `false`. */
export const boolean: Description<boolean> = /* @__PURE__ */ describe({ kind: "boolean" });

/** Any bigint. */
export const bigint: Description<bigint> = /* @__PURE__ */ describe({ kind: "bigint" });

/** Any Date, an invalid one included. */
export const date: Description<Date> = /* @__PURE__ */ describe({ kind: "date" });

/** Any RegExp. */
export const regexp: Description<RegExp> = /* @__PURE__ */ describe({ kind: "regexp" });

/** Any `URL` object. For the text of one, use a newtype over `t.string`. */
export const url: Description<GlobalUrl> = /* @__PURE__ */ describe({ kind: "url" });

/** Any `Uint8Array`, a Node `Buffer` included. */
export const bytes: Description<Uint8Array> = /* @__PURE__ */ describe({ kind: "typedArray", name: "Uint8Array" });

/** Anything. Parsing lets it through as it is, and instances go by the structure that it turns out to have. */
export const unknown: Description<unknown> = /* @__PURE__ */ describe({ kind: "unknown" });

/** One of the given values, ordered as listed. */
export function literal<const Values extends readonly Literal[]>(...values: Values): Description<Values[number]> {
  for (const value of values as readonly unknown[]) {
    if (isObject(value) || typeof value === "function" || typeof value === "symbol") {
      throw new TypeError(
        `t.literal takes strings, numbers, booleans, bigints, null and undefined, not ${sortOf(value)}`,
      );
    }
  }
  return describe({ kind: "literal", values: [...new Set(values)] });
}

/** A read-only array. */
export function array<D extends Describable>(element: D): Composite<"array", D> {
  return composite({ kind: "array", element: shapeOf(element, "The element of t.array") });
}

/** An array of fixed length, with a description for each slot. */
export function tuple<Slots extends readonly Describable[]>(...slots: Slots): Composite<"tuple", Slots> {
  return composite({ kind: "tuple", slots: slots.map((slot, index) => shapeOf(slot, `Slot ${index} of t.tuple`)) });
}

/** A read-only Map. */
export function map<K extends Describable, V extends Describable>(key: K, value: V): Composite<"map", [K, V]> {
  return composite({ kind: "map", key: shapeOf(key, "The key of t.map"), value: shapeOf(value, "The value of t.map") });
}

/** A read-only Set. */
export function set<D extends Describable>(member: D): Composite<"set", D> {
  return composite({ kind: "set", element: shapeOf(member, "The member of t.set") });
}

/** The type or `undefined`. As a field, it may be missing. */
export function optional<D extends Describable>(inner: D): Composite<"optional", D> {
  return composite({ kind: "optional", inner: shapeOf(inner, "The argument of t.optional") });
}

/** The type or `null`. */
export function nullable<D extends Describable>(inner: D): Composite<"nullable", D> {
  return composite({ kind: "nullable", inner: shapeOf(inner, "The argument of t.nullable") });
}

/**
 * The type, with a value that parsing and decoding put where it is missing or `undefined`.
 *
 * @example
 * ```ts
 * import { parse, Right, t } from "bifocal";
 *
 * const Page = t.struct({ size: t.withDefault(t.number, 20) });
 * parse(Page, {}); // => Right({ size: 20 })
 * ```
 */
export function withDefault<D extends Describable>(inner: D, value: Infer<D>): Composite<"default", D> {
  const shape = shapeOf(inner, "The first argument of t.withDefault");
  if (value === undefined) throw new TypeError("t.withDefault takes a value second. For undefined, use t.optional");
  return composite({ kind: "default", inner: shape, value });
}

/** Any of several types that their values tell apart, ordered as listed. */
export function union<Members extends readonly Describable[]>(
  ...members: Members
): Composite<"union", Members[number]> {
  return composite({ kind: "union", members: members.map((one, index) => shapeOf(one, `Member ${index} of t.union`)) });
}

/** `Nothing`, or `Just` a value of the type. */
export function maybe<D extends Describable>(value: D): Composite<"maybe", D> {
  const variants = [{ tag: "Nothing", fields: [] }, valueVariant("Just", value, "The argument of t.maybe")];
  return composite({ kind: "data", name: "Maybe", discriminant: "tag", variants, nominal: true });
}

/** `Left` a value of the first type, or `Right` one of the second. */
export function either<E extends Describable, A extends Describable>(left: E, right: A): Composite<"either", [E, A]> {
  const variants = [
    valueVariant("Left", left, "The left of t.either"),
    valueVariant("Right", right, "The right of t.either"),
  ];
  return composite({ kind: "data", name: "Either", discriminant: "tag", variants, nominal: true });
}

/**
 * A description that is defined later, or is still being defined: `t.lazy(() => Forest)`. The parameter has no
 * signature because TypeScript would then need the function's result at once, and could not infer a cycle.
 */
export function lazy<F extends CallableFunction>(
  get: F extends Describable ? "t.lazy takes a function that gives the description: t.lazy(() => Tree)" : F,
): Composite<"lazy", F> {
  if (typeof get !== "function" || isSchema(get)) {
    const got = isSchema(get) ? "a description" : sortOf(get);
    throw new TypeError(`t.lazy takes a function, as in t.lazy(() => Tree), not ${got}`);
  }
  const force = () => shapeOf((get as unknown as () => Describable)(), "What the function in t.lazy returns");
  return composite(unfoldingShape(force));
}

/** A part that equality, order and hash leave out. It is still parsed and shown. */
export function ignore<D extends Describable>(inner: D): Composite<"same", D> {
  return composite({ kind: "ignore", inner: shapeOf(inner, "The argument of t.ignore") });
}

/** A part that `show` and issues never print. */
export function redact<D extends Describable>(inner: D): Composite<"same", D> {
  return composite({ kind: "redact", inner: shapeOf(inner, "The argument of t.redact") });
}

/**
 * A part with instances of your own; those left out stay derived. `compare` alone gives `equals` too. With either of
 * them and no `hash`, the part adds nothing to the hash; with `equals` and no `compare`, it has no order.
 */
export function custom<D extends Describable>(inner: D, instances: OwnInstances<Infer<D>>): Composite<"same", D> {
  checkOptions(instances, instanceTypes, "The second argument of t.custom");
  const own = { ...instances } as OwnInstances<unknown>;
  return composite({ kind: "custom", inner: shapeOf(inner, "The first argument of t.custom"), instances: own });
}
