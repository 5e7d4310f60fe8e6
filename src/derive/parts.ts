import type { Shape, StructShape, TupleShape, TypedArrayShape, Variant } from "../shape/shape.js";
import { member } from "../compile/quote.js";
import { type Forced, type Instance, isBlank, ownRule } from "./rules.js";

/** One part of a struct, variant or tuple. What an index signature or a rest slot covers is one record or array. */
export type Part = { readonly shape: Shape } & (
  | { readonly at: "field"; readonly name: string }
  | { readonly at: "others"; readonly declared: readonly string[] }
  | { readonly at: "slot"; readonly index: number }
  | { readonly at: "rest"; readonly start: number; readonly trailing: number }
  | { readonly at: "end"; readonly back: number }
);

/** What has a fixed list of parts. */
export type Product = StructShape | TupleShape | Variant;

const cache = /* @__PURE__ */ new WeakMap<Product, readonly Part[]>();

function list(product: Product): Part[] {
  if ("slots" in product) {
    const { slots, rest, trailing = [] } = product;
    const parts = slots.map((shape, index): Part => ({ at: "slot", index, shape }));
    if (rest) {
      parts.push({
        at: "rest",
        start: slots.length,
        trailing: trailing.length,
        shape: { kind: "array", element: rest },
      });
    }
    return [...parts, ...trailing.map((shape, index): Part => ({ at: "end", back: trailing.length - index, shape }))];
  }
  const parts = product.fields.map(({ name, shape }): Part => ({ at: "field", name, shape }));
  if ("rest" in product && product.rest) {
    const declared = product.fields.map(({ name }) => name);
    parts.push({ at: "others", declared, shape: { kind: "record", element: product.rest } });
  }
  return parts;
}

/** The parts that count for `instance`, in order. */
export function partsOf(product: Product, instance: Instance): readonly Part[] {
  const parts = cache.get(product) ?? list(product);
  cache.set(product, parts);
  return parts.filter(({ shape }) => !isBlank(shape, instance));
}

/** How a path reads as it enters `part`. */
export function labelOf(part: Part): string {
  if (part.at === "field") return member(part.name);
  return part.at === "slot" ? `[${part.index}]` : part.at === "end" ? `.at(-${part.back})` : "";
}

/** The shape of a typed array's elements. */
export const elementOf = ({ name }: TypedArrayShape): Shape => ({ kind: name.startsWith("Big") ? "bigint" : "number" });

/** The shapes that `instance` goes on to from a resolved shape, each with its step in a path. */
export function childrenOf(shape: Forced, instance: Instance): { readonly shape: Shape; readonly label: string }[] {
  const parts = (product: Product, prefix = "") =>
    partsOf(product, instance).map((part) => ({ shape: part.shape, label: prefix + labelOf(part) }));
  const under = (label: string, ...shapes: readonly Shape[]) => shapes.map((child) => ({ shape: child, label }));
  switch (shape.kind) {
    case "array":
    case "set":
    case "record":
      return under("[…]", shape.element);
    case "map":
      return under("[…]", shape.key, shape.value);
    case "struct":
    case "tuple":
      return parts(shape);
    case "data":
      return shape.variants.flatMap((variant) =>
        ownRule(variant.instances, instance) ? [] : parts(variant, member(String(variant.tag))),
      );
    case "union":
      return under("", ...shape.members);
    case "optional":
    case "nullable":
      return under("", shape.inner);
    case "newtype":
      return shape.redact ? [] : under("", shape.inner);
    default:
      return [];
  }
}
