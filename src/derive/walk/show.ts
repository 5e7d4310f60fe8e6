import type { Field, MapShape, OwnInstances, Shape, TupleShape } from "../../shape/shape.js";
import { literalKey, member } from "../../compile/quote.js";
import { otherFields } from "../collections.js";
import { elementOf } from "../parts.js";
import { showDate, showPrimitive } from "../primitives.js";
import { isOmissible, notation, redacted, shownSlots } from "../rules.js";
import { showList, showMap, showSet } from "../text.js";
import { fold } from "./fold.js";
import { fieldReader, leaf, type Leaf, type Link, linker, listNode, type Node } from "./plan.js";
import { Trail } from "./trail.js";

type Linker = (shape: Shape) => Link<string>;

const own = (show: NonNullable<OwnInstances<unknown>["show"]>): Leaf<string> => leaf((x) => show(x));

/** `{ a: 1, b: 2 }` between `open` and `close`, without the optional fields that are missing. */
function objectNode(
  shape: Shape,
  { fields, rest }: { readonly fields: readonly Field[]; readonly rest?: Shape },
  link: Linker,
  [open, close] = ["{ ", " }"],
): Node<string> {
  const names = fields.map(({ name }) => name);
  const keys = names.map(literalKey);
  const readers = names.map(fieldReader);
  const optional = fields.map((field) => isOmissible(field.shape));
  const links = [...fields.map((field) => link(field.shape)), rest && link(rest)];
  const others = (x: object) => (names.length > 0 ? otherFields(x, names) : x) as Record<string, unknown>;
  return {
    kind: "node",
    shape,
    values(x) {
      const values = readers.map((read) => read(x));
      return rest ? [...values, ...Object.values(others(x))] : values;
    },
    link: (index) => links[Math.min(index, names.length)] as Link<string>,
    label: (index) => (index < names.length ? member(names[index] as string) : "[…]"),
    finish(texts, x) {
      const all = rest ? [...keys, ...Object.keys(others(x)).map(literalKey)] : keys;
      const isMissing = (index: number) => optional[index] && readers[index]?.(x) === undefined;
      return showList(
        open,
        texts.map((text, index) => !isMissing(index) && `${all[index] as string}: ${text}`),
        close,
      );
    },
  };
}

/** Slots that may be missing are shown as far as the value has them. */
function tupleNode(shape: TupleShape, link: Linker): Node<string> {
  const slots = shape.slots.map(link);
  const trailing = (shape.trailing ?? []).map(link);
  const rest = shape.rest && link(shape.rest);
  const least = shownSlots(shape);
  const countOf = (x: unknown[]) => Math.max(least, rest ? x.length : Math.min(x.length, slots.length));
  return {
    kind: "node",
    shape,
    values: (x: unknown[]) => (x.length === countOf(x) ? x : Array.from({ length: countOf(x) }, (_, i) => x[i])),
    link: (index, count) => (slots[index] ?? trailing[index - count + trailing.length] ?? rest) as Link<string>,
    label: (index) => `[${index}]`,
    finish: (texts) => showList("[", texts, "]"),
  };
}

/** Keys and values take turns as its parts. */
function mapNode(shape: MapShape, link: Linker): Node<string> {
  const [key, value] = [link(shape.key), link(shape.value)];
  return {
    ...listNode(shape, key, (x: Map<unknown, unknown>) => [...x].flat()),
    link: (index) => (index % 2 ? value : key),
    finish(texts) {
      const entries = Array.from({ length: texts.length / 2 }, (_, i) => [texts[2 * i], texts[2 * i + 1]] as const);
      return showMap(entries, String, String);
    },
  };
}

/** `name(…)` around what `read` finds. */
const callNode = (shape: Shape, name: string, inner: Link<string>, read: (x: never) => unknown, label: string) => ({
  ...listNode(shape, inner, (x) => [read(x)]),
  label: () => label,
  finish: ([text]: string[]) => `${name}(${text as string})`,
});

const linkOf = /* @__PURE__ */ linker<string>({
  instance: "show",
  variant(variant, data, link) {
    if (variant.instances?.show) return own(variant.instances.show);
    const { form, fields } = notation(data, variant);
    const name = String(variant.tag);
    if (form === "name") return leaf(() => name);
    if (form === "bare") return callNode(data, name, link((fields[0] as Field).shape), fieldReader("value"), ".value");
    return objectNode(data, { fields }, link, form === "call" ? [`${name}({ `, " })"] : undefined);
  },
  plan(shape, link) {
    const listed = (open: string, element: Shape, close: string): Node<string> => ({
      ...listNode(shape, link(element)),
      finish: (texts) => showList(open, texts, close),
    });
    switch (shape.kind) {
      case "date":
        return leaf(showDate);
      case "regexp":
        return leaf((x: RegExp) => String(x));
      case "redact":
        return leaf(() => redacted);
      case "custom":
        return own(shape.instances.show as (x: unknown) => string);
      case "newtype":
        if (shape.redact) return leaf(() => `${shape.name}(${redacted})`);
        return callNode(shape, shape.name, link(shape.inner), (x) => x, "");
      case "array":
        return listed("[", shape.element, "]");
      case "typedArray":
        return listed(`new ${shape.name}([`, elementOf(shape), "])");
      case "set":
        return {
          ...listNode(shape, link(shape.element), (x: Set<unknown>) => [...x]),
          finish: (texts) => showSet(texts, String),
        };
      case "map":
        return mapNode(shape, link);
      case "tuple":
        return tupleNode(shape, link);
      case "record":
        return objectNode(shape, { fields: [], rest: shape.element }, link);
      case "struct":
        return objectNode(shape, shape, link);
      default:
        return leaf(showPrimitive);
    }
  },
});

/** `x` as source text, at any depth. `name` is the type's, for errors. */
export function showDeep(shape: Shape, x: unknown, name?: string): string {
  return fold(linkOf(shape), x, new Trail("show", shape, name));
}
