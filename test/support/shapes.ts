// Random shapes of every kind, and random values of them. Domains are small, so that equal and nearly equal values are common.
import fc from "fast-check";
import { discriminate } from "../../src/shape/discriminate.js";
import type { Field, Literal, Shape } from "../../src/shape/shape.js";

/** Gives a whole number below `bound`. */
export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  return (bound) => {
    seed = (seed + 0x9e3779b9) | 0;
    const word = Math.imul(seed ^ (seed >>> 16), 0x21f0aaad);
    return (Math.imul(word ^ (word >>> 15), 0x735a2d97) >>> 8) % bound;
  };
}

/** A source of randomness for a property. */
export const randoms = fc
  .noShrink(fc.noBias(fc.integer()))
  .map((seed) => Object.assign(seeded(seed), { [fc.toStringMethod]: () => `seeded(${seed})` }));

const pick = <A>(random: Random, items: readonly A[]): A => items[random(items.length)];
const some = <A>(random: Random, most: number, make: () => A): A[] => Array.from({ length: random(most + 1) }, make);
const distinct = <A>(random: Random, items: readonly A[], least: number, most: number): A[] => [
  ...new Set(Array.from({ length: least + random(most - least + 1) }, () => pick(random, items))),
];

const hostile = [
  "__proto__",
  "constructor",
  "toString",
  'a"b',
  "a b",
  "`${x}`",
  "\\",
  "\u2028",
  "",
  "0",
  "class",
  "é",
  "*/",
];
const keys = ["a", "b", "c", "value", "x", "depth", "length", "a", "b", "value", ...hostile];
const tags = ["A", "B", "C", "D", "A", "B", "x", "runtime", "undefined", 0, 1, true, ...hostile];
const literals: Literal[] = ["low", "high", "", 'a"`', 0, 1, -1.5, true, false, null, undefined, 2n];
const atoms = ["number", "number", "string", "string", "boolean", "bigint", "date", "regexp", "unknown"] as const;

const folded = (text: string) => text.toLowerCase();

/** Lawful hand-written instances for strings, by the names under which emitted TypeScript can refer to them. */
export const ownFunctions = {
  equalsFolded: (x: string, y: string) => folded(x) === folded(y),
  order: (x: string, y: string) => (folded(x) < folded(y) ? 7 : folded(x) > folded(y) ? -0.5 : -0),
  hash: (x: string) => x.length * 2 ** 31 + 0.5,
  showSpaced: (x: string) => ` ${JSON.stringify(x)}`,
  hashAlike: (_: unknown) => 2 ** 32 + 5,
  compareAlike: (_x: unknown, _y: unknown) => 0,
};

function ownInstances(random: Random) {
  const { equalsFolded: equals, order: compare, hash, showSpaced: show } = ownFunctions;
  return pick(random, [{ compare }, { equals, compare, hash }, { hash }, { show }, { compare, hash, show }, {}]);
}

/** The kinds to leave out, for a caller that cannot express them. */
export interface Options {
  readonly without?: readonly Shape["kind"][];
  /** Shapes to use as leaves too, such as type parameters. */
  readonly leaves?: readonly Shape[];
}

/** A shape with no ambiguous union. It may be recursive, and every part of it has finite values. */
export function randomShape(random: Random, { without = [], leaves = [] }: Options = {}): Shape {
  let count = 0;
  // `outer` are the shapes being built. They may be named only where a value can stop: `ready` are those that now can be.
  function make(size: number, outer: readonly Shape[], ready: readonly Shape[]): Shape {
    if (ready.length > 0 && random(3) === 0) return pick(random, ready);
    if (leaves.length > 0 && random(5) === 0) return pick(random, leaves);
    const self: Shape = { kind: "lazy", get: () => shape };
    const within = [...outer, self];
    const part = () => make(size - 1, within, ready);
    const stoppable = () => make(size - 1, within, within);
    const fields = (make: () => Shape, taken?: string): Field[] =>
      distinct(random, keys, 0, 3).flatMap((name) => (name === taken ? [] : [{ name, shape: make() }]));
    const wrapped = () => make(size - 1, outer, ready);
    const makers = {
      literal: () => ({ values: distinct(random, literals, 1, 4) }),
      typedArray: () => ({ name: pick(random, ["Uint8Array", "Float64Array", "BigInt64Array"]) }),
      array: () => ({ element: stoppable() }),
      set: () => ({ element: stoppable() }),
      record: () => ({ element: stoppable() }),
      map: () => ({ key: random(2) ? { kind: "string" } : stoppable(), value: stoppable() }),
      struct: () => ({ fields: fields(part), ...(random(6) === 0 && { rest: stoppable() }) }),
      tuple() {
        const slots = some(random, 2, part);
        if (random(4) === 0) return { slots, rest: stoppable(), trailing: some(random, 2, part) };
        slots.push(...some(random, 1, (): Shape => ({ kind: "optional", inner: stoppable() })));
        return random(4) === 0 ? { slots, rest: stoppable() } : { slots };
      },
      optional: () => ({ inner: make(size - 1, outer, []) }),
      nullable: () => ({ inner: make(size - 1, outer, []) }),
      ignore: () => ({ inner: wrapped() }),
      redact: () => ({ inner: wrapped() }),
      newtype: () => ({
        name: random(5) ? `New${count++}` : "a name",
        inner: wrapped(),
        redact: !without.includes("redact") && !random(6),
      }),
      custom: () => ({ inner: { kind: "string" }, instances: ownInstances(random) }),
      union() {
        const members: Shape[] = [];
        // A member is kept if it can be told from the others, which means looking inside it: so nothing unfinished.
        for (let tries = 0; tries < 4; tries++) {
          members.push(make(size - 1, [], []));
          if (discriminate({ kind: "union", members }).ambiguities.length > 0) members.pop();
        }
        return { members };
      },
      data() {
        const discriminant = pick(random, ["tag", "tag", "kind", ...hostile.slice(0, 5)]);
        const { hashAlike: hash, compareAlike: compare } = ownFunctions;
        const variants = distinct(random, tags, 1, 4).map((tag, index) => ({
          tag,
          fields: fields(index === 0 ? part : stoppable, discriminant),
          ...(!without.includes("custom") && random(10) === 0 && { instances: random(2) ? { hash } : { compare } }),
        }));
        return { name: `Data${count++}`, discriminant, variants };
      },
    };
    const composite = [...Object.keys(makers), "data", "data", "struct", "struct", "union", "optional"];
    const kinds = size > 0 && random(6) > 0 ? composite : [...atoms, "literal", "custom"];
    const kind = pick(
      random,
      kinds.filter((one) => !without.includes(one)),
    );
    const shape = { kind, ...makers[kind]?.() } as Shape;
    return shape;
  }
  return make(1 + random(4), [], []);
}

const samples = {
  number: [0, -0, 1, 1, 2, NaN, 0.1, Infinity, -Infinity, 2 ** 53, 1e21],
  string: ["", "a", "a", "A", "b", "ab", "\ud800", "\u{1f600}", "\uffff", '"\n`'],
  boolean: [false, true],
  bigint: [0n, 1n, -1n, 2n ** 40n],
};

/** A value of `shape`. Properties that are undeclared, or `undefined` in place of missing, come and go. */
export function randomValue(shape: Shape, random: Random, size = 4): unknown {
  const value = (inner: Shape) => randomValue(inner, random, size - 1);
  const several = <A>(make: () => A) => some(random, size > 0 ? 3 : 0, make);
  const entries = (fields: readonly Field[]) =>
    fields
      .map(({ name, shape }) => [name, value(shape), shape.kind] as const)
      .filter(([, one, kind]) => one !== undefined || kind !== "optional" || random(2));
  switch (shape.kind) {
    case "lazy":
      return randomValue(shape.get(), random, size);
    case "date":
      return new Date(pick(random, [0, 1, NaN, -1e14]));
    case "regexp":
      return pick(random, [/a/, /a/g, /b\/\n/u, new RegExp("")]);
    case "unknown": {
      const holders: Shape[] = [
        ...(["array", "set", "record"] as const).map((kind) => ({ kind, element: shape })),
        { kind: "map", key: shape, value: shape },
        { kind: "typedArray", name: "Uint8Array" },
        { kind: "literal", values: [null, undefined] },
      ];
      return randomValue(random(2) ? { kind: pick(random, atoms) } : pick(random, holders), random, Math.min(size, 2));
    }
    case "literal":
      return pick(random, shape.values);
    case "typedArray":
      return new globalThis[shape.name](
        several(() => value({ kind: shape.name.startsWith("Big") ? "bigint" : "number" })),
      );
    case "array":
      return several(() => value(shape.element));
    case "set":
      return new Set(several(() => value(shape.element)));
    case "map":
      return new Map(several(() => [value(shape.key), value(shape.value)]));
    case "record":
      return Object.fromEntries(several(() => [pick(random, keys), value(shape.element)]));
    case "tuple": {
      const items = [
        ...shape.slots.map(value),
        ...(shape.rest ? several(() => value(shape.rest)) : []),
        ...(shape.trailing ?? []).map(value),
      ];
      const mayDrop =
        !shape.trailing?.length && items.length === shape.slots.length && shape.slots.at(-1)?.kind === "optional";
      return mayDrop && items.at(-1) === undefined && random(2) ? items.slice(0, -1) : items;
    }
    case "struct": {
      const others = shape.rest
        ? several(() => [pick(random, ["p", "q"]), value(shape.rest)])
        : random(4)
          ? []
          : [["extra", random(9)]];
      return Object.fromEntries([...others, ...entries(shape.fields)]);
    }
    case "data": {
      const { tag, fields } = size > 0 ? pick(random, shape.variants) : shape.variants[0];
      return Object.fromEntries([[shape.discriminant, tag], ...entries(fields)]);
    }
    case "union":
      return randomValue(pick(random, shape.members), random, size);
    case "optional":
    case "nullable":
      return size <= 0 || random(3) === 0 ? (shape.kind === "optional" ? undefined : null) : value(shape.inner);
    default:
      return "inner" in shape ? randomValue(shape.inner, random, size) : pick(random, samples[shape.kind]);
  }
}

/** An equal value that shares no object with `value`, its keys and members in the opposite order. */
export function mirrored(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(mirrored);
  if (value instanceof Set) return new Set([...value].reverse().map(mirrored));
  if (value instanceof Map) return new Map([...value].reverse().map(mirrored));
  if (typeof value !== "object" || value === null) return value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return structuredClone(value);
  return Object.fromEntries(Object.entries(value).reverse().map(mirrored));
}

/** Values of `shape`: unrelated ones, ones that differ in one choice, and an equal copy of the first. */
export function randomValues(shape: Shape, random: Random): unknown[] {
  const seed = random(2 ** 24);
  const variation = (changed: number) => {
    const base = seeded(seed);
    let step = 0;
    return randomValue(shape, (bound) => (base(bound) + (step++ === changed ? 1 : 0)) % bound);
  };
  const first = variation(-1);
  return [
    first,
    mirrored(first),
    variation(random(4)),
    variation(random(12)),
    variation(random(30)),
    randomValue(shape, random),
  ];
}
