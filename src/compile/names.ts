import { type Code, variable, verbatim } from "./code.js";

/**
 * Hands out names that differ from each other and from those that were taken before. No variable of generated code may
 * shadow another, since Hermes gives a nested `let` no scope of its own.
 */
export class Names {
  readonly #taken: Set<string>;
  /** The last number put after each base, so that the thousandth `item` is not found by trying the others. */
  readonly #counts = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  isFree(name: string): boolean {
    return !this.#taken.has(name);
  }

  /** A new variable: `base`, or else `base2`, `base3` and so on. `base` must be an identifier, and no keyword. */
  fresh(base: string): Code {
    let count = this.#counts.get(base) ?? 1;
    let name = base;
    while (!this.isFree(name)) {
      count++;
      name = `${base}${count}`;
    }
    this.#counts.set(base, count);
    this.#taken.add(name);
    return variable(name);
  }
}

/** An expression for a global, which works even where the file has something of the same name. */
export const globalName = (names: Names, path: string): Code =>
  verbatim(names.isFree(path.replace(/\..*/, "")) ? path : `globalThis.${path}`);
