// What the walk and the emitter must agree on, said once.
import type {
  DataShape,
  Field,
  LazyShape,
  OwnInstances,
  Shape,
  StructShape,
  TupleShape,
  Variant,
} from "../shape/shape.js";
import { isIdentifierName } from "../compile/quote.js";
import { hashPrimitive, hashString, mix } from "../hash/mix.js";

/** One of the four functions that are derived. */
export type Instance = "equals" | "compare" | "show" | "hash";

/** A shape that is not `lazy`. */
export type Forced = Exclude<Shape, LazyShape>;

/** The first shape, from `shape` inwards, for which `inner` gives nothing. */
function unwrap(shape: Shape, inner: (shape: Forced) => Shape | false): Forced {
  let passed: Set<Shape> | undefined;
  for (;;) {
    if (shape.kind === "lazy") {
      if (passed?.has(shape)) throw new TypeError("A t.lazy leads back to itself with no object or array in between");
      (passed ??= new Set()).add(shape);
      shape = shape.get();
    } else {
      const next = inner(shape);
      if (!next) return shape;
      shape = next;
    }
  }
}

/** `shape`, past any `lazy`. */
export const force = (shape: Shape): Forced => unwrap(shape, () => false);

/**
 * What hand-written instances make of `instance`, if it is not simply derived. A derived one would disagree with a
 * hand-written equality, so there `equals` comes from `compare`, the hash is blank, and there is no order.
 */
export function ownRule(
  own: OwnInstances<unknown> | undefined,
  instance: Instance,
): "given" | "fromCompare" | "blank" | "missing" | undefined {
  if (own?.[instance]) return "given";
  if (instance === "show" || !(own?.equals ?? own?.compare)) return undefined;
  return instance === "equals" ? "fromCompare" : instance === "hash" ? "blank" : "missing";
}

/** `shape`, past the wrappers that make no difference to `instance`. */
export const resolve = (shape: Shape, instance: Instance): Forced =>
  unwrap(shape, (outer) => {
    const showing = instance === "show";
    switch (outer.kind) {
      case "custom":
        return !ownRule(outer.instances, instance) && outer.inner;
      case "ignore":
        return showing && outer.inner;
      case "redact":
        return !showing && outer.inner;
      case "newtype":
        return (!showing || !(outer.redact || isCallable(outer.name))) && outer.inner;
      default:
        return false;
    }
  });

/** Whether `instance` takes no notice of values of `shape`. */
export function isBlank(shape: Shape, instance: Instance): boolean {
  const found = resolve(shape, instance);
  return found.kind === "ignore" || (found.kind === "custom" && ownRule(found.instances, instance) === "blank");
}

/** The `typeof`s of `shape`'s values, if to `instance` they are all plain primitives. "literal" is any but `NaN`. */
export function primitivesOf(shape: Shape, instance: Instance, outer: readonly Shape[] = []): string[] | undefined {
  const found = resolve(shape, instance);
  if (outer.includes(found)) return [];
  const inside = (inner: Shape) => primitivesOf(inner, instance, [...outer, found]);
  switch (found.kind) {
    case "number":
    case "string":
    case "boolean":
    case "bigint":
      return [found.kind];
    case "literal":
      return found.values.some((value) => value !== value) ? ["literal", "number"] : ["literal"];
    case "optional":
    case "nullable":
      return inside(found.inner)?.concat("literal");
    case "union": {
      const kinds = found.members.map(inside);
      return kinds.every((some) => some !== undefined) ? [...new Set(kinds.flat())] : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether values of `shape` are equal exactly when a Map takes them for the same key. */
export const isPlainKey = (shape: Shape): boolean => primitivesOf(shape, "equals") !== undefined;

/** Whether a field or slot of this shape is left out of the text when it is missing. */
export const isOmissible = (shape: Shape): boolean => resolve(shape, "show").kind === "optional";

/** How many of a tuple's slots are shown whether they are there or not. */
export const shownSlots = ({ slots, trailing }: TupleShape): number =>
  trailing?.length ? slots.length : slots.map(isOmissible).lastIndexOf(false) + 1;

/** Where the hash of a variant starts. */
export const variantSeed = (variant: Variant): number => hashPrimitive(variant.tag);

/** Where the hash of a struct starts. With no name of its own, it goes by those of its fields. */
export const structSeed = (struct: StructShape): number =>
  struct.fields.reduce((seed, { name, shape }) => (isBlank(shape, "hash") ? seed : mix(seed, hashString(name))), 1);

/** What stands in place of a redacted value. It is no expression, so that it cannot be taken for the value. */
export const redacted = "<redacted>";

const reserved =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield|arguments|eval|undefined|NaN|Infinity)$/;

/** Whether a constructor can go by `name` in source text. */
export const isCallable = (name: unknown): name is string =>
  typeof name === "string" && isIdentifierName(name) && !reserved.test(name);

/** The fields that a variant is shown with, and how: `Hole`, `Num(1)`, `Add({ … })`, or as its object, tag and all. */
export function notation(
  data: DataShape,
  { tag, fields }: Variant,
): { readonly form: "name" | "bare" | "call" | "object"; readonly fields: readonly Field[] } {
  if (!isCallable(tag)) {
    return {
      form: "object",
      fields: [{ name: data.discriminant, shape: { kind: "literal", values: [tag] } }, ...fields],
    };
  }
  return { form: !fields[0] ? "name" : fields.length === 1 && fields[0].name === "value" ? "bare" : "call", fields };
}

/** The name of a type in an error, or failing that a sketch of it. */
export function nameOf(shape: Shape): string {
  const found = unwrap(shape, (outer) => outer.kind !== "newtype" && "inner" in outer && outer.inner);
  if (found.kind === "struct") return `{ ${found.fields.map(({ name }) => name).join(", ")} }`;
  return "name" in found ? found.name : found.kind;
}
