import { quote } from "../compile/quote.js";
import { sortOf } from "../value/wording.js";
import { typeOfLeaf } from "./leaves/tables.js";
import type { Normal } from "./normal.js";
import { normalOf } from "./normalize.js";
import type { Literal, Shape } from "./shape.js";

/** A primitive as source text, cut short if long; for anything else, its sort. */
export function spell(value: unknown): string {
  if (typeof value === "string") return quote(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "number" || typeof value === "boolean" ? String(value) : sortOf(value);
}

const either = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words[words.length - 1]}` : (words[0] ?? "no value at all");

/** `"a", "b" or "c"`. */
export const oneOf = (values: readonly Literal[]): string => either(values.map(spell));

/** The words for `normal`, and the shapes whose words take their places. */
function wordsFor(normal: Normal): readonly (string | Shape)[] {
  switch (normal.kind) {
    case "leaf":
      return [typeOfLeaf(normal.shape).expected(normal.shape)];
    case "literal":
      return normal.values.map(spell);
    case "unknown":
      return ["anything"];
    case "never":
      return [];
    case "array":
    case "tuple":
      return ["an array"];
    case "set":
      return ["a Set"];
    case "map":
      return ["a Map"];
    case "record":
    case "struct":
      return ["an object"];
    case "data":
    case "newtype":
    case "instance":
      return [normal.shape.name];
    case "union":
      return normal.members;
    case "nullish":
      return [normal.inner, String(normal.absent)];
    case "foreign":
      return [`what a ${normal.schema["~standard"].vendor} schema takes`];
    case "custom":
    case "default":
    case "ignore":
    case "redact":
      return [normal.inner];
  }
}

/** What `shape` takes, to follow the word "expected". */
export function expectation(shape: Shape): string {
  const words = new Set<string>();
  const seen = new Set<Shape>();
  const pending: (string | Shape)[] = [shape];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") words.add(next);
    else if (!seen.has(next)) {
      seen.add(next);
      for (const part of [...wordsFor(normalOf(next))].reverse()) pending.push(part);
    }
  }
  return either([...words]);
}
