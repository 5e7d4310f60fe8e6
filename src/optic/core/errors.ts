import { chainOf, type Link } from "./link.js";

const argument = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(value) : Object(value) === value ? "..." : String(value);

/** The path up to `last`, as `shapes.each().variant("Circle").radius`. */
export const pathText = (last: Link | undefined): string =>
  chainOf(last)
    .map(({ step: { name }, key, discriminant }) =>
      name === "prop" && /^[\w$]+$/.test(String(key))
        ? String(key)
        : `${name}(${[discriminant, key]
            .filter((value) => value !== undefined)
            .map(argument)
            .join(", ")})`,
    )
    .join(".") || "(root)";

/** Throws a TypeError about the optic that ends in `link`. */
export function fail(link: Link | undefined, problem: string): never {
  throw new TypeError(`${pathText(link)}: ${problem}`);
}

/** Names the sort of a value, and never the value, which may be a secret. */
export const sortOf = (value: unknown): string => (value === null ? "null" : typeof value);

/** Throws because the step `link` met something that it cannot enter. */
export const unexpected = (found: unknown, link: Link, wanted = "an object"): never =>
  fail(link, `expected ${wanted} at ${pathText(link.parent)}, found ${sortOf(found)}`);

/** Throws because a JavaScript caller gave `user` the wrong sort of argument. */
export const misused = (link: Link | undefined, user: string, wanted: string, found: unknown): never =>
  fail(link, `${user} expected ${wanted}, found ${sortOf(found)}`);

/** Gives `f` back, or throws if it is no function. */
export const callable = <F>(f: F, user: string, link?: Link): F =>
  typeof f === "function" ? f : misused(link, user, "a function", f);
