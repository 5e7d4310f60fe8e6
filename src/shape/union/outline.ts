// What a shape says will be seen of its values from outside.
import { kindOf } from "../../value/kind.js";
import { cached } from "../cached.js";
import { typeOfLeaf } from "../leaves/tables.js";
import type { NormalFields, NormalTuple } from "../normal.js";
import { normalOf } from "../normalize.js";
import type { Field, Literal, Shape } from "../shape.js";
import { type Alternative, alternativesOf } from "./alternatives.js";

type Items = Pick<NormalTuple, "slots" | "rest" | "trailing">;

/** One look that a value can have. */
export interface Look {
  /** As `kindOf` gives it; or "any"; or "instance", for an object of some class. */
  readonly sort: string;
  readonly literal?: { readonly value: Literal };
  /** The least that an array's length can be; or, for a number, that length itself. */
  readonly least?: number;
  readonly fields?: ReadonlyMap<string, Shape>;
  readonly rest?: Shape | undefined;
  readonly items?: Items;
  /** Not declared, and so only presumed missing. */
  readonly presumed?: boolean;
}

const literalLook = (value: Literal): Look => ({ sort: kindOf(value), literal: { value } });

const objectLook = (fields: readonly Field[], { rest }: NormalFields): Look => ({
  sort: "object",
  fields: new Map(fields.map(({ name, shape }) => [name, shape])),
  rest,
});

/** The looks of one alternative: the same objects each time, so that two members can be seen to share one. */
export const looksOf: (core: Alternative["core"]) => readonly Look[] = /* @__PURE__ */ cached((core): Look[] => {
  switch (core.kind) {
    case "leaf":
      return [{ sort: typeOfLeaf(core.shape).sort(core.shape) }];
    case "literal":
      return core.values.map(literalLook);
    case "unknown":
      return [{ sort: "any" }];
    case "instance":
      return [{ sort: "instance" }];
    case "set":
      return [{ sort: "Set" }];
    case "map":
      return [{ sort: "Map" }];
    case "array":
      return [{ sort: "array", items: { slots: [], rest: core.element, trailing: [] } }];
    case "tuple":
      return [{ sort: "array", items: core }];
    case "struct":
    case "record":
      return [objectLook(core.fields, core)];
    case "data":
      return core.variants.map((variant) => objectLook([variant.tagField, ...variant.fields], variant));
  }
});

const mayBeMissing = (shape: Shape): boolean => outlineOf(shape).literals.has(undefined);

/** The empty array is a look of its own, so that `string[] | number[]` can be told apart by the first element. */
export function splitEmpty(look: Look): Look[] {
  const { items } = look;
  if (!items || items.trailing.length > 0 || !items.slots.every(mayBeMissing)) return [look];
  const empty: Look = { sort: "array", items: { slots: [], rest: undefined, trailing: [] } };
  const slots = items.slots.length > 0 || !items.rest ? items.slots : [items.rest];
  return slots.length > 0 ? [empty, { sort: "array", items: { ...items, slots }, least: 1 }] : [empty];
}

function keysOf({ fields, items }: Look): string[] {
  if (!items) return [...(fields?.keys() ?? [])];
  return ["length", ...(items.slots.length > 0 ? items.slots.keys() : [0])].map(String);
}

let outlineCount = 0;

/** All the looks that can lie in one place, summed up. */
export class Outline {
  readonly id: number = outlineCount++;
  readonly looks: readonly Look[];
  readonly literals: Set<Literal> = new Set();
  /** The sorts of the other looks, each with the least number that it can be. */
  readonly sorts: Map<string, number> = new Map();
  readonly presumed: boolean;
  #keys: readonly string[] | undefined;
  readonly #inside = new Map<string, Outline>();

  constructor(looks: readonly Look[]) {
    this.looks = looks;
    this.presumed = looks.some((look) => look.presumed);
    for (const { sort, literal, least = -Infinity } of looks) {
      if (literal) this.literals.add(literal.value);
      else this.sorts.set(sort, Math.min(sort === "number" ? least : -Infinity, this.sorts.get(sort) ?? Infinity));
    }
  }

  /** The keys that are worth asking about. */
  keys(): readonly string[] {
    this.#keys ??= [...new Set(this.looks.flatMap(keysOf))];
    return this.#keys;
  }

  /** The outline of what lies under `key`. */
  under(key: string): Outline {
    const known = this.#inside.get(key);
    if (known) return known;
    const outlines = [...new Set(this.looks.flatMap((look) => outlinesUnder(look, key)))];
    const outline =
      outlines.length === 1
        ? (outlines[0] as Outline)
        : new Outline([...new Set(outlines.flatMap(({ looks }) => looks))]);
    if (outline !== undeclared) this.#inside.set(key, outline);
    return outline;
  }
}

const undeclared = /* @__PURE__ */ new Outline([{ sort: "undefined", literal: { value: undefined }, presumed: true }]);
const anything = /* @__PURE__ */ new Outline([{ sort: "any" }]);

const outlineOfForced = /* @__PURE__ */ cached(
  (shape: Shape) => new Outline([...new Set(alternativesOf(shape).flatMap(({ core }) => looksOf(core)))]),
);

const outlineOf = (shape: Shape): Outline => outlineOfForced(normalOf(shape).shape);

function outlinesUnder(look: Look, key: string): Outline[] {
  if (look.sort === "any" || look.sort === "instance") return [anything];
  if (look.items) return outlinesInArray(look.items, look.least ?? 0, key);
  const field = look.fields?.get(key);
  if (field) return [outlineOf(field)];
  return look.rest ? [undeclared, outlineOf(look.rest)] : [undeclared];
}

function outlinesInArray({ slots, rest, trailing }: Items, atLeast: number, key: string): Outline[] {
  if (key === "length") {
    let least = slots.length;
    while (least > atLeast && mayBeMissing(slots[least - 1] as Shape)) least--;
    if (rest) return [new Outline([{ sort: "number", least: least + trailing.length }])];
    return [new Outline(Array.from({ length: slots.length - least + 1 }, (_, extra) => literalLook(least + extra)))];
  }
  const index = Number(key);
  const slot = slots[index];
  if (slot) return [outlineOf(slot)];
  const later = rest && index >= 0 ? [rest, ...trailing].map(outlineOf) : [];
  return index < slots.length + trailing.length ? later : [new Outline([literalLook(undefined)]), ...later];
}
