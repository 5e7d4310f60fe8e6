// What can be seen of a value from outside, and what a shape says will be seen.
import { mapSymbol, setSymbol } from "../hash/protocols.js";
import type { Field, Literal, Shape, TupleShape } from "./shape.js";

/** `typeof`, but with "null", "array", and the name of a built-in class, such as "Date", from whichever realm. */
export function classOf(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return "object";
  if (value instanceof Map || mapSymbol in value) return "Map";
  if (value instanceof Set || setSymbol in value) return "Set";
  const name = Object.prototype.toString.call(value).slice(8, -1);
  return name === "Object" ? "object" : name;
}

/** One form that a value can take, seen from outside. */
export interface Form {
  /** As `classOf` gives it, or "any". */
  readonly sort: string;
  readonly literal?: { readonly value: Literal };
  /** The least that an array's length can be; or, for a number, that length itself. */
  readonly least?: number;
  readonly fields?: readonly Field[];
  readonly rest?: Shape | undefined;
  readonly items?: TupleShape;
  /** Not declared, and so only presumed missing. */
  readonly presumed?: boolean;
  /** What the form came from, and the outermost wrapper that changes how it is compared or shown. */
  readonly origin?: object;
  readonly mark?: Shape | undefined;
}

const classNames = { date: "Date", regexp: "RegExp", set: "Set", map: "Map", unknown: "any" };
const literalForm = (value: Literal): Form => ({ sort: classOf(value), literal: { value } });
const undeclared: Form = { sort: "undefined", literal: { value: undefined }, presumed: true };

/** The forms of `shape`, not going again into a shape that is `seen`. */
export function formsOf(shape: Shape, seen: Set<Shape> = new Set(), mark?: Shape): Form[] {
  if (seen.has(shape)) return [];
  const inside = (inner: Shape, innerMark = mark): Form[] => {
    const forms = formsOf(inner, seen.add(shape), innerMark);
    seen.delete(shape);
    return forms;
  };
  const base = { origin: shape, mark };
  switch (shape.kind) {
    case "never":
      return [];
    case "lazy":
      return inside(shape.get());
    case "union":
      return shape.members.flatMap((member) => inside(member));
    case "optional":
    case "nullable":
      return [literalForm(shape.kind === "optional" ? undefined : null), ...inside(shape.inner)];
    case "ignore":
    case "redact":
    case "newtype":
    case "custom":
      return inside(shape.inner, mark ?? shape);
    case "literal":
      return shape.values.map(literalForm);
    case "array":
      return [{ ...base, sort: "array", items: { kind: "tuple", slots: [], rest: shape.element } }];
    case "tuple":
      return [{ ...base, sort: "array", items: shape }];
    case "record":
      return [{ ...base, sort: "object", fields: [], rest: shape.element }];
    case "struct":
      return [{ ...base, sort: "object", fields: shape.fields, rest: shape.rest }];
    case "data":
      return shape.variants.map((variant) => {
        const tag: Field = { name: shape.discriminant, shape: { kind: "literal", values: [variant.tag] } };
        return { origin: variant, mark, sort: "object", fields: [tag, ...variant.fields] };
      });
    case "typedArray":
      return [{ ...base, sort: shape.name }];
    default:
      return [{ ...base, sort: (classNames as Record<string, string>)[shape.kind] ?? shape.kind }];
  }
}

/** The empty array is a form of its own, so that `string[] | number[]` can be told apart by the first element. */
export function splitEmpty(form: Form): Form[] {
  const { items } = form;
  if (!items || items.trailing?.length || !items.slots.every(mayBeMissing)) return [form];
  const empty: Form = { ...form, items: { kind: "tuple", slots: [] } };
  const slots = items.slots.length > 0 || !items.rest ? items.slots : [items.rest];
  return slots.length > 0 ? [empty, { ...form, items: { ...items, slots }, least: 1 }] : [empty];
}

const mayBeMissing = (shape: Shape): boolean => formsOf(shape).some((form) => form.sort === "undefined");

function formsUnder(form: Form, key: string): Form[] {
  if (form.sort === "any") return [form];
  if (form.fields) {
    const field = form.fields.find(({ name }) => name === key);
    return field ? formsOf(field.shape) : form.rest ? [undeclared, ...formsOf(form.rest)] : [undeclared];
  }
  if (!form.items) return [undeclared];
  const { slots, rest, trailing = [] } = form.items;
  let least = slots.length;
  while (least > (form.least ?? 0) && mayBeMissing(slots[least - 1] as Shape)) least--;
  if (key === "length") {
    if (rest) return [{ sort: "number", least: least + trailing.length }];
    return Array.from({ length: slots.length - least + 1 }, (_, extra) => literalForm(least + extra));
  }
  const slot = slots[Number(key)];
  if (slot) return formsOf(slot);
  const later = rest && Number(key) >= 0 ? [rest, ...trailing].flatMap((shape) => formsOf(shape)) : [];
  return Number(key) < slots.length + trailing.length ? later : [literalForm(undefined), ...later];
}

/** The keys that are worth asking about. */
export const keysOf = ({ fields, items }: Form): string[] =>
  items
    ? ["length", ...(items.slots.length ? items.slots.keys() : [0])].map(String)
    : (fields ?? []).map((f) => f.name);

/** The forms of what lies at `path` in a value of the form `form`. */
export const formsAt = (form: Form, path: readonly string[]): Form[] =>
  path.reduce((forms, key) => [...new Set(forms.flatMap((outer) => formsUnder(outer, key)))], [form]);
