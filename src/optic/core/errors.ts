import { type Properties, isObject } from "../../value/kind.js";
import { typeOf } from "../../value/wording.js";
import { type Link, linksOf } from "./link.js";

function argumentText(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return Object(value) === value ? "..." : String(value);
}

/** One step as it reads in a path: `radius`, `at(2)` or `variant("type", "Circle")`. */
export function stepText(link: Link): string {
  const { step, field, argument } = link;
  if (step.name === "prop" && /^[\w$]+$/.test(String(field))) return String(field);
  const shown = [field === "tag" ? undefined : field, argument].filter((value) => value !== undefined);
  return step.text?.(link) ?? `${step.name}(${shown.map(argumentText).join(", ")})`;
}

/** The path up to `last`, as `shapes.each().variant("Circle").radius`. */
export const pathText = (last: Link | undefined): string => linksOf(last).map(stepText).join(".") || "(root)";

/** Throws a TypeError about the optic that ends in `link`. */
export function fail(link: Link | undefined, problem: string): never {
  throw new TypeError(`${pathText(link)}: ${problem}`);
}

/** Throws because the step `link` met something that it cannot enter. */
export const unexpected = (found: unknown, link: Link, wanted = "an object"): never =>
  fail(link, `expected ${wanted} at ${pathText(link.parent)}, found ${typeOf(found)}`);

/** Gives the source back, or throws because it is no object. */
export const expectObject = (source: unknown, link: Link): Properties =>
  isObject(source) ? source : unexpected(source, link);

/** Gives the source back, or throws because it is no array. */
export const expectArray = (source: unknown, link: Link): unknown[] =>
  Array.isArray(source) ? source : unexpected(source, link, "an array");

/** Throws because a JavaScript caller gave `user` the wrong sort of argument. */
export const misused = (link: Link | undefined, user: string, wanted: string, found: unknown): never =>
  fail(link, `${user} expected ${wanted}, found ${typeOf(found)}`);

/** Gives `f` back, or throws if it is no function. */
export const callable = <F>(f: F, user: string, link?: Link): F =>
  typeof f === "function" ? f : misused(link, user, "a function", f);
