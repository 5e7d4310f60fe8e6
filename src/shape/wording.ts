import { quote } from "../compile/quote.js";
import { isObject } from "./objects.js";
import type { Literal, Shape } from "./shape.js";

/** What sort of thing `value` is, with nothing of its content. */
export function sortOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (!isObject(value)) return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array";
  const type = [Map, Set, Date, RegExp, Promise].find((candidate) => value instanceof candidate);
  return type ? `a ${type.name}` : ArrayBuffer.isView(value) ? "a typed array" : "an object";
}

/** A primitive as source text, cut short if long; for anything else, its sort. */
export function spell(value: unknown): string {
  if (typeof value === "string") return quote(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "number" || typeof value === "boolean" ? String(value) : sortOf(value);
}

const either = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${String(words.at(-1))}` : (words[0] ?? "no value at all");

/** `"a", "b" or "c"`. */
export const oneOf = (values: readonly Literal[]): string => either(values.map(spell));

const nouns = {
  number: "a number",
  string: "a string",
  boolean: "a boolean",
  bigint: "a bigint",
  date: "a Date",
  regexp: "a RegExp",
  unknown: "anything",
  array: "an array",
  tuple: "an array",
  set: "a Set",
  map: "a Map",
  record: "an object",
  struct: "an object",
} as const;

function alternatives(shape: Shape, seen: Set<Shape>): readonly string[] {
  if (seen.has(shape)) return [];
  seen.add(shape);
  switch (shape.kind) {
    case "never":
      return [];
    case "literal":
      return shape.values.map(spell);
    case "union":
      return shape.members.flatMap((member) => alternatives(member, seen));
    case "lazy":
      return alternatives(shape.get(), seen);
    case "optional":
    case "nullable":
      return [...alternatives(shape.inner, seen), shape.kind === "optional" ? "undefined" : "null"];
    case "custom":
      return shape.schema
        ? [`what a ${shape.schema["~standard"].vendor} schema takes`]
        : alternatives(shape.inner, seen);
    case "ignore":
    case "redact":
      return alternatives(shape.inner, seen);
    case "data":
    case "newtype":
    case "typedArray":
      return [shape.name];
    default:
      return [nouns[shape.kind]];
  }
}

/** What `shape` takes, to follow the word "expected". */
export const expectation = (shape: Shape): string => either([...new Set(alternatives(shape, new Set()))]);
