// What the verbs do at each focus. A verb's own argument, such as the function of `modify`, is the `context`.
import { type Code, js } from "../../../compile/code.js";
import { NONE, type Unary } from "../link.js";

/** What a verb does at each focus. */
export interface Action {
  /** Its place in a table of compiled functions. */
  readonly slot: number;
  readonly writes: boolean;
  /** In a write, the new focus. In a read, the answer, or `NONE` to go on to the next focus. */
  readonly atFocus: (focus: unknown, context: unknown) => unknown;
  /** `atFocus` as an expression. Calling it instead would make every optic share one call site for its context. */
  readonly emit: (focus: Code, context: Code, none: Code) => Code;
}

/** Answers with the first focus. */
export const first: Action = { slot: 0, writes: false, atFocus: (focus) => focus, emit: (focus) => focus };

/** Adds each focus to an array. */
export const collect: Action = {
  slot: 1,
  writes: false,
  atFocus(focus, found) {
    (found as unknown[]).push(focus);
    return NONE;
  },
  emit: (focus, found, none) => js`(${found}.push(${focus}), ${none})`,
};

/** Calls a function on each focus, until it gives something other than `NONE`. */
export const visit: Action = {
  slot: 2,
  writes: false,
  atFocus: (focus, f) => (f as Unary)(focus),
  emit: (focus, f) => js`${f}(${focus})`,
};

/** Replaces each focus by way of a function. */
export const update: Action = {
  slot: 3,
  writes: true,
  atFocus: (focus, f) => (f as Unary)(focus),
  emit: (focus, f) => js`${f}(${focus})`,
};

/** Replaces each focus with one value. */
export const assign: Action = { slot: 4, writes: true, atFocus: (_, value) => value, emit: (_, value) => value };

/** Takes each focus out. */
export const remove: Action = { slot: 5, writes: true, atFocus: () => NONE, emit: (_focus, _context, none) => none };

/**
 * The function for {@link update} that puts `values` in place of the `foci` that were read before. A step such as `json()`
 * makes a new focus at each reading, so a value that is still the old focus has to stand for the new one.
 */
export function replacing(foci: readonly unknown[], values: readonly unknown[]): Unary {
  let position = -1;
  return (focus) => {
    position++;
    return Object.is(foci[position], values[position]) ? focus : values[position];
  };
}
