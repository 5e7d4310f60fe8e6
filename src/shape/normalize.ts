import { cached } from "./cached.js";
import { depthOf, endlessType, maxUnfoldings } from "./lazy.js";
import { isLeaf, type LeafShape } from "./leaves/tables.js";
import type { Core, Normal, NormalData, NormalField, NormalFields, NormalTuple, Wrapper } from "./normal.js";
import type { AtomShape, DataShape, Field, LazyShape, Shape, TupleShape } from "./shape.js";

const emptyLoop = (): TypeError => new TypeError("A t.lazy leads back to itself with no object or array in between");

/** Whether a field or slot of this shape is declared as one that may be missing. As in types, no `lazy` is entered. */
export function isOptional(outer: Shape): boolean {
  let shape = outer;
  while (shape.kind === "nullable" || shape.kind === "ignore" || shape.kind === "redact" || shape.kind === "custom") {
    shape = shape.inner;
  }
  return shape.kind === "optional";
}

const normalField = ({ name, shape }: Field): NormalField => ({
  name,
  shape,
  optional: isOptional(shape),
  inherited: name in Object.prototype,
});

const normalFields = (fields: readonly Field[], rest?: Shape, key?: Shape): NormalFields => ({
  fields: fields.map(normalField),
  names: new Set(fields.map(({ name }) => name)),
  rest,
  key,
});

function normalTuple(shape: TupleShape): NormalTuple {
  const { slots, rest, trailing = [] } = shape;
  const required = trailing.length > 0 ? slots.length : slots.map(isOptional).lastIndexOf(false) + 1;
  const most = rest ? Infinity : slots.length + trailing.length;
  return { kind: "tuple", shape, slots, rest, trailing, least: required + trailing.length, most };
}

/** The shape at `index` in a tuple of a fitting `length`. */
export const slotAt = ({ slots, rest, trailing }: NormalTuple, index: number, length: number): Shape =>
  (slots[index] ?? trailing[index - length + trailing.length] ?? rest) as Shape;

function normalData(shape: DataShape): NormalData {
  const { name, discriminant } = shape;
  const variants = shape.variants.map((source, index) => ({
    ...normalFields(source.fields),
    source,
    index,
    tag: source.tag,
    tagField: normalField({ name: discriminant, shape: { kind: "literal", values: [source.tag] } }),
    instances: source.instances,
  }));
  const byTag = new Map(variants.map((variant) => [variant.tag, variant]));
  return { kind: "data", shape, name, discriminant, variants, byTag };
}

/** Throws if `lazy` unfolds without end before it comes to any object or array, since not even one value has an end. */
function checkUnfolding(lazy: LazyShape): void {
  const seen = new Set<Shape>();
  const pending: Shape[] = [lazy];
  for (let shape = pending.pop(); shape; shape = pending.pop()) {
    if (seen.has(shape)) continue;
    seen.add(shape);
    if (depthOf(shape) > depthOf(lazy) + maxUnfoldings) throw endlessType();
    if (shape.kind === "lazy") pending.push(shape.get());
    else if (shape.kind === "union") for (const member of shape.members) pending.push(member);
    else if ("inner" in shape) pending.push(shape.inner);
  }
}

function pastLazy(lazy: LazyShape): Shape {
  const passed = new Set<Shape>();
  let shape: Shape = lazy;
  while (shape.kind === "lazy") {
    if (passed.has(shape)) throw emptyLoop();
    if (depthOf(shape) > 0) checkUnfolding(shape);
    passed.add(shape);
    shape = shape.get();
  }
  return shape;
}

/** The shapes that are not leaves. `Exclude` alone would keep the whole of `AtomShape`, which has some of each. */
type Branch = Exclude<Shape, AtomShape | LeafShape> | { readonly kind: "unknown" | "never" };

const normalize = (shape: Shape): Normal => (isLeaf(shape) ? { kind: "leaf", shape } : normalBranch(shape as Branch));

function normalBranch(shape: Branch): Normal {
  switch (shape.kind) {
    case "lazy":
      return normalOf(pastLazy(shape));
    case "unknown":
    case "never":
      return { kind: shape.kind, shape };
    case "literal": {
      const positions = new Map(shape.values.map((value, index) => [value, index]));
      return { kind: "literal", shape, values: shape.values, positions };
    }
    case "array":
    case "set":
      return { kind: shape.kind, shape, element: shape.element };
    case "map":
      return { kind: "map", shape, key: shape.key, value: shape.value };
    case "tuple":
      return normalTuple(shape);
    case "record":
      return { kind: "record", shape, ...normalFields([], undefined, shape.key), rest: shape.element };
    case "struct":
      return { kind: "struct", shape, ...normalFields(shape.fields, shape.rest, shape.key) };
    case "data":
      return normalData(shape);
    case "union":
      return { kind: "union", shape, members: shape.members };
    case "optional":
    case "nullable":
      return { kind: "nullish", shape, inner: shape.inner, absent: shape.kind === "optional" ? undefined : null };
    case "ignore":
    case "redact":
      return { kind: shape.kind, shape, inner: shape.inner };
    case "default":
      return { kind: "default", shape, inner: shape.inner };
    case "instance":
      return { kind: "instance", shape };
    case "newtype":
      return { kind: "newtype", shape, inner: shape.inner };
    case "custom":
      return shape.schema
        ? { kind: "foreign", shape, inner: shape.inner, schema: shape.schema }
        : { kind: "custom", shape, inner: shape.inner };
    default:
      throw new TypeError(`A description of the kind ${(shape as Shape).kind} needs a newer version of Bifocal`);
  }
}

/** The normal form of `shape`, with its wrappers. It is the same object each time, through any `lazy` too. */
export const normalOf: (shape: Shape) => Normal = /* @__PURE__ */ cached(normalize);

const isWrapper = (normal: Normal): normal is Wrapper => "inner" in normal && normal.kind !== "nullish";

/** The wrappers around `shape`, outermost first, and what is inside them all. */
export const unwrap: (shape: Shape) => { readonly wrappers: readonly Wrapper[]; readonly core: Core } =
  /* @__PURE__ */ cached((shape) => {
    const wrappers = new Set<Wrapper>();
    let normal = normalOf(shape);
    while (isWrapper(normal)) {
      if (wrappers.has(normal)) throw emptyLoop();
      wrappers.add(normal);
      normal = normalOf(normal.inner);
    }
    return { wrappers: [...wrappers], core: normal };
  });

/** What an operation sees of a shape: its core, or the outermost wrapper of the kinds `K` that matters to it. */
export type Seen<K extends Wrapper["kind"]> = Core | Extract<Wrapper, { readonly kind: K }>;

/** One operation's view of shapes. It stops at wrappers of the given `kinds` for which `matters` holds. */
export function viewOf<K extends Wrapper["kind"]>(
  kinds: readonly K[],
  matters: (wrapper: Extract<Wrapper, { readonly kind: K }>) => boolean = () => true,
): (shape: Shape) => Seen<K> {
  const stops = (wrapper: Wrapper): wrapper is Extract<Wrapper, { readonly kind: K }> =>
    kinds.includes(wrapper.kind as K) && matters(wrapper as Extract<Wrapper, { readonly kind: K }>);
  return cached((shape) => {
    const { wrappers, core } = unwrap(shape);
    return wrappers.find(stops) ?? core;
  });
}

/** What decides which values a shape has, and what may be said of them. */
export type Checked = Seen<"newtype" | "foreign" | "default" | "redact">;

/** The view of parsing, of the codec and of arbitraries. */
export const checkedOf: (shape: Shape) => Checked = /* @__PURE__ */ viewOf(["newtype", "foreign", "default", "redact"]);

/** Whether the whole of a value of this shape is secret, unless it is absent. */
export function isRedacted(shape: Shape): boolean {
  const passed = new Set<Normal>();
  for (let normal = normalOf(shape); "inner" in normal && !passed.has(normal); normal = normalOf(normal.inner)) {
    if (normal.kind === "redact" || (normal.kind === "newtype" && normal.shape.redact)) return true;
    passed.add(normal);
  }
  return false;
}
