import { reader, writer } from "./carriers.js";
import { type Carrier, NONE, type Pass } from "./link.js";

/** What a verb does at each focus: as a function, and as source for the fast path. */
export interface Action {
  readonly carrier: Carrier;
  readonly atFocus: Pass;
  /** A statement over the variable `focus`, the context `c` and `N` for {@link NONE}. */
  readonly source: (focus: string) => string;
}

/** Answers with the first focus. */
export const first: Action = {
  carrier: reader,
  atFocus: (focus) => focus,
  source: (focus) => `return ${focus};`,
};

/** Adds each focus to the array that is the context. */
export const collect: Action = {
  carrier: reader,
  atFocus: (focus, found) => ((found as unknown[]).push(focus), NONE),
  source: (focus) => `c.push(${focus});`,
};

/** Replaces each focus by way of the function that is the context. */
export const update: Action = {
  carrier: writer,
  atFocus: (focus, f) => (f as Pass)(focus),
  source: (focus) => `${focus}=c(${focus});`,
};
