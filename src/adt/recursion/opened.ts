// Taking one value apart, and putting it together again.
import type { Pair } from "../../algebra/classes/pair.js";
import type {
  NormalCollection,
  NormalData,
  NormalMap,
  NormalRecord,
  NormalStruct,
  NormalTuple,
} from "../../shape/normal.js";
import { isOptional, slotAt } from "../../shape/normalize.js";
import type { Field, Shape } from "../../shape/shape.js";
import { isOfSort } from "../../shape/sort.js";
import { alternativesOf } from "../../shape/union/alternatives.js";
import { entriesOf, withEntries } from "../../value/collections.js";
import { type Refuse, shallowCopy } from "../../value/copy.js";
import { define, hasOwn, put, readField } from "../../value/fields.js";
import { type Properties, isHashed, isObject, isSpreadable } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";
import { withField } from "../../value/write.js";
import { bareOf } from "./view.js";

/** The shapes whose values have parts. */
export type Openable = NormalCollection | NormalData | NormalMap | NormalRecord | NormalStruct | NormalTuple;

/** A value, and what lies directly in it. */
export type Opened = { readonly whole: object; readonly parts: readonly unknown[] } & (
  | { readonly layout: "fields"; readonly fields: readonly Field[]; readonly declared: number }
  | { readonly layout: "elements"; readonly container: NormalCollection | NormalTuple }
  | { readonly layout: "members"; readonly element: Shape }
  // The parts are keys and values in turn.
  | { readonly layout: "entries"; readonly key: Shape; readonly value: Shape }
);

function openFields(whole: object, fields: readonly Field[], declared = fields.length): Opened {
  return { layout: "fields", whole, parts: fields.map(({ name }) => readField(whole, name)), fields, declared };
}

function openEntries(whole: object, key: Shape, value: Shape): Opened {
  return { layout: "entries", whole, parts: entriesOf(whole).flat(), key, value };
}

function openObject({ kind, fields, names, rest, key }: NormalStruct | NormalRecord, whole: object): Opened {
  if (!rest) return openFields(whole, fields);
  // Keys are parts only where they have a type of their own. A search for strings is not meant to rename them.
  if (kind === "record" && key && bareOf(key).shape.kind !== "string") return openEntries(whole, key, rest);
  const keyTypes = key && alternativesOf(key);
  const others = Object.keys(whole)
    .filter((name) => !names.has(name) && (!keyTypes || keyTypes.some(({ core }) => isOfSort(core, name))))
    .map((name) => ({ name, shape: rest }));
  return openFields(whole, [...fields, ...others], fields.length);
}

/** The parts of `whole`; or, if it does not fit `container`, words for what it is that show nothing of it. */
export function open(container: Openable, whole: unknown): Opened | string {
  if (!isObject(whole) || (container.kind !== "data" && !isOfSort(container, whole))) return sortOf(whole);
  switch (container.kind) {
    case "data": {
      const variant = container.byTag.get(whole[container.discriminant]);
      return variant ? openFields(whole, variant.fields) : `an object with an unknown ${container.discriminant}`;
    }
    case "struct":
    case "record":
      return openObject(container, whole);
    case "array":
    case "tuple": {
      const parts = whole as unknown as readonly unknown[];
      if (container.kind === "tuple" && parts.length > container.most) return "one that is too long";
      if (container.kind === "tuple" && parts.length < container.least) return "one that is too short";
      return { layout: "elements", whole, parts, container };
    }
    case "set":
      return { layout: "members", whole, parts: [...(whole as unknown as Set<unknown>)], element: container.element };
    case "map":
      return openEntries(whole, container.key, container.value);
  }
}

/** The shape of one of the parts. A hole in an array has none, unless its type lets it be read as `undefined`. */
export function shapeAt(opened: Opened, index: number): Shape | undefined {
  switch (opened.layout) {
    case "fields":
      return opened.fields[index]?.shape;
    case "members":
      return opened.element;
    case "entries":
      return index % 2 === 0 ? opened.key : opened.value;
    case "elements": {
      const { container, parts } = opened;
      const shape = container.kind === "tuple" ? slotAt(container, index, parts.length) : container.element;
      return index in parts || isOptional(shape) ? shape : undefined;
    }
  }
}

/** Stands in a path for a key that the type does not declare. Such a key is data, and may be secret. */
export const someKey = -1;

/** The step in a path to one of the parts: a declared field, an index or {@link someKey}. */
export function pathStepOf(opened: Opened, index: number): string | number {
  if (opened.layout === "elements") return index;
  return opened.layout === "fields" && index < opened.declared ? (opened.fields[index] as Field).name : someKey;
}

const pairsOf = (parts: readonly unknown[]): Pair<unknown, unknown>[] =>
  Array.from({ length: parts.length / 2 }, (_, index) => [parts[2 * index], parts[2 * index + 1]]);

function closePlain(
  fields: readonly Field[],
  whole: Properties,
  parts: readonly unknown[],
  next: readonly unknown[],
): Properties {
  const made = { ...whole };
  fields.forEach(({ name }, index) => {
    // A spread drops a field that is not enumerable, as some parsers' are, and the copy would not be of its type.
    if (parts[index] !== undefined && !hasOwn(made, name)) define(made, name, next[index], false);
    else if (!Object.is(next[index], parts[index])) put(made, name, next[index]);
  });
  return made;
}

/** A copy of the whole with the parts `next`, made as optics make theirs. */
export function close<Place>(opened: Opened, next: readonly unknown[], refuse: Refuse<Place>, place: Place): object {
  const { whole, parts } = opened;
  switch (opened.layout) {
    case "fields":
      if (isSpreadable(whole)) return closePlain(opened.fields, whole, parts, next);
      // Any write to an instance may run a setter, so each is made and checked on a copy of its own.
      return opened.fields.reduce<object>(
        (made, { name }, index) =>
          Object.is(next[index], parts[index]) ? made : withField(made, name, next[index], refuse, place),
        whole,
      );
    case "elements": {
      const made = shallowCopy(whole, refuse, place) as Properties;
      next.forEach((part, index) => {
        if (!Object.is(part, parts[index])) made[index] = part;
      });
      return made;
    }
    case "members": {
      const made = shallowCopy(whole, refuse, place) as Set<unknown>;
      made.clear();
      for (const member of next) made.add(member);
      return made;
    }
    case "entries":
      return withEntries(whole, pairsOf(next), refuse, place);
  }
}

/** As {@link close}, for parts of another type than the old ones, which a HashSet or a HashMap could not hash. */
export function closeOverResults<Place>(
  opened: Opened,
  next: readonly unknown[],
  refuse: Refuse<Place>,
  place: Place,
): object {
  const { layout, whole, parts } = opened;
  if (layout === "members" && isHashed(whole)) return new Set(next);
  const isNewKey = (part: unknown, index: number): boolean => index % 2 === 0 && !Object.is(part, parts[index]);
  if (layout === "entries" && isHashed(whole) && next.some(isNewKey)) return new Map(pairsOf(next));
  return close(opened, next, refuse, place);
}
