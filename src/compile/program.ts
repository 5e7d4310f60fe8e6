import type { Code } from "./code.js";
import { evaluate } from "./evaluate.js";
import { Names } from "./names.js";

/** Code that is being written to be run here and now: its names, and the values that it is handed as constants. */
export class Program extends Names {
  readonly #constants = new Map<unknown, Code>();

  /** A constant that holds `value`. One value gets one constant; a primitive, where `-0` matters, is a `literal`. */
  bind(value: unknown, base: string): Code {
    const constant = this.#constants.get(value) ?? this.fresh(base);
    this.#constants.set(value, constant);
    return constant;
  }

  /** What `body`, the statements of a function, returns; or `undefined` where generating code is off or forbidden. */
  run<T>(body: Code): T | undefined {
    const scope: Record<string, unknown> = {};
    this.#constants.forEach((constant, value) => {
      if (body.uses.has(constant.text)) scope[constant.text] = value;
    });
    return evaluate<T>(body.text, scope);
  }
}
