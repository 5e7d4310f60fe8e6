// Random shapes with user's functions in them, random inputs that are right, wrong and exotic, and a log of all that runs.
import { runInNewContext } from "node:vm";
import { eitherOf } from "../../../src/adt/parse/failure.js";
import { unfoldingShape } from "../../../src/shape/lazy.js";
import type { Shape } from "../../../src/shape/shape.js";
import { type Random, randomShape, randomValue, seeded } from "../../support/shapes.js";

/** Every call of a check, a schema or a getter, in order. */
const log: string[] = [];

const pick = (random, items) => items[random(items.length)];
const sizeOf = (value) => (typeof value === "string" ? value.length : typeof value === "number" ? value : 0);

const verdicts = [
  () => true,
  (value) => sizeOf(value) !== 1 || "is one",
  (value) => (sizeOf(value) === 2 ? [{ path: ["x"], message: "is two" }, "is even"] : []),
  (value) => sizeOf(value) !== 1 || BigInt("one"),
];

const otherLeaves = [
  { kind: "url" },
  { kind: "template", texts: ["a", ""], holes: ["string"] },
  { kind: "reference", typeOf: "function" },
  { kind: "instance", name: "URLSearchParams", test: (value) => value instanceof URLSearchParams },
];

/** `inner`, or now and then one of the kinds that run a user's code or backtrack, around it. */
function wrapped(inner: Shape, random: Random, id: number): Shape {
  const logged = (name, run) => (value) => (log.push(`${name} ${id}`), run(value));
  const validate = logged("schema", (value) => (sizeOf(value) === 1 ? { issues: [{ message: "no" }] } : { value }));
  const checked = () => ({
    kind: "newtype",
    name: `Checked${id}`,
    inner,
    redact: random(4) === 0,
    check: logged("check", pick(random, verdicts)),
    normalize: random(2) ? logged("normalize", (value) => (value === "A" ? "a" : value)) : undefined,
  });
  const makers = [
    checked,
    checked,
    () => ({ kind: "union", members: [checked(), checked()], lenient: random(2) === 0 }),
    () => ({ kind: "custom", inner, instances: {}, schema: { "~standard": { version: 1, vendor: "test", validate } } }),
    () => ({ kind: "union", members: [pick(random, otherLeaves), inner] }),
    () => unfoldingShape(() => inner),
    () => ({ kind: "default", inner, value: pick(random, [7, "seven", [7]]) }),
    () => ({ kind: "custom", inner, instances: {}, guard: { name: "Guarded", test: (value) => sizeOf(value) !== 1 } }),
  ];
  return makers[random(4 * makers.length)]?.() ?? inner;
}

function withFunctions(root: Shape, random: Random): Shape {
  const copies = new Map();
  const fields = (all) => all.map(({ name, shape }) => ({ name, shape: copy(shape) }));
  function copy(shape) {
    if (shape.kind === "lazy") return unfoldingShape(() => copies.get(shape.get()));
    const made = { ...shape };
    copies.set(shape, made);
    for (const key of ["inner", "element", "rest"]) if (shape[key]) made[key] = copy(shape[key]);
    for (const key of ["slots", "trailing", "members"]) if (shape[key]) made[key] = shape[key].map(copy);
    if (shape.kind === "map") Object.assign(made, { key: copy(shape.key), value: copy(shape.value) });
    if (shape.kind === "record") made.key = wrapped({ kind: "string" }, random, 0);
    if (shape.fields) made.fields = fields(shape.fields);
    if (shape.variants) made.variants = shape.variants.map((each) => ({ ...each, fields: fields(each.fields) }));
    return wrapped(made, random, copies.size);
  }
  return copy(root);
}

const far = runInNewContext("({ object: () => ({}), array: () => [], map: () => new Map(), date: () => new Date(0) })");

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const strays = [undefined, null, 1, NaN, "a", "low", true, 1n, Symbol.iterator].map((value) => () => value);
strays.push(
  ...Object.values(far),
  revoked,
  () => new URLSearchParams("a=1"),
  () => new Set([1]),
  () => Array(2),
  () => sizeOf,
);

const fail = (text) => {
  throw new Error(text);
};

const watched = (object, key, read) =>
  Object.defineProperty(object, key, { enumerable: true, get: () => (log.push(`get ${key}`), read()) });

/** Ways to hold the parts of an object or an array. Each is given a fresh copy, and one of its keys. */
const disguises = [
  (object) => Object.freeze(object),
  (object) => Object.setPrototypeOf(object, Object.getPrototypeOf(Array.isArray(object) ? far.array() : far.object())),
  (object) => (Array.isArray(object) ? object : Object.setPrototypeOf(object, null)),
  (object) => Object.create(object),
  (object, key) => (Reflect.deleteProperty(object, key), object),
  (object, key) => watched(object, key, () => fail("unreadable")),
  (object, key) =>
    watched(
      object,
      key,
      (
        (value) => () =>
          value
      )(object[key]),
    ),
  (object) => new Proxy(object, { get: (target, key) => (key in target ? target[key] : fail("unknown key")) }),
  (object) => new Proxy(object, { has: (target, key) => key in target || fail("unknown key") }),
  (object) => new Proxy(object, { has: () => false }),
  (object, key) => Object.defineProperty(object, key, { value: object, enumerable: true }),
];

/** `value`, with one part in `odds` replaced or disguised. */
function spoilt(value, random: Random, odds: number, made = []) {
  if (random(3 * odds) === 0) return made.length > 0 && random(3) === 0 ? pick(random, made) : pick(random, strays)();
  const part = (each) => spoilt(each, random, odds, made);
  if (value instanceof Map) return new Map([...value].map((entry) => entry.map(part)));
  if (value instanceof Set) return new Set([...value].map(part));
  if (!Array.isArray(value) && Object.getPrototypeOf(value ?? 0) !== Object.prototype) return value;
  const copy = Array.isArray(value)
    ? value.map(part)
    : Object.fromEntries(Object.entries(value).map(([key, each]) => [key, part(each)]));
  made.push(copy);
  return random(odds) === 0 ? pick(random, disguises)(copy, pick(random, Object.keys(copy)) ?? "0") : copy;
}

/** A shape, and inputs for it from the valid to the very wrong. */
export function trial(random: Random, { plain = false } = {}) {
  const base = randomShape(random);
  const inputs = [1e6, 1e6, 12, 12, 6, 6, 3, 3, 2, 1].map((odds) => spoilt(randomValue(base, random), random, odds));
  return { shape: plain ? base : withFunctions(base, seeded(random(1e6))), inputs };
}

/** Everything that can be told of `value`. An object that is in `known` is told by its identity alone. */
function portrait(value, known: Map<unknown, number>) {
  if (Object(value) !== value) return value;
  if (known.has(value)) return `#${known.get(value)}`;
  known.set(value, known.size);
  const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  const parts = entries.flat().map((part) => portrait(part, known));
  return [Object.getPrototypeOf(value).constructor.name, Object.isFrozen(value), ...parts];
}

function objectsIn(value, found = new Map()) {
  if (Object(value) !== value || found.has(value)) return found;
  found.set(value, found.size);
  try {
    const parts = value instanceof Map || value instanceof Set ? [...value] : [];
    const own = Object.values(Object.getOwnPropertyDescriptors(value));
    for (const part of [...parts, ...own.map((each) => each.value), Object.getPrototypeOf(value)]) {
      if (typeof value !== "function") objectsIn(part, found);
    }
    for (const { get } of own) if (get && !Object.hasOwn(value, "constructor")) objectsIn(get(), found);
  } catch {
    // It is revoked, or its getter throws.
  }
  return found;
}

/** What `attempt` gives for `input`, with the order of its keys and what it shares, and all that it ran. */
export function observed(attempt: (input: unknown) => unknown, input: unknown) {
  const known = objectsIn(input);
  log.length = 0;
  const { tag, value } = eitherOf(attempt(input));
  const ran = [...log];
  return { tag, value: tag === "Left" ? value : portrait(value, known), ran };
}
