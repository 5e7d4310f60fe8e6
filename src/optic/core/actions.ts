import { reader, writer } from "./carriers.js";
import { type Carrier, NONE, type Pass } from "./link.js";

/** What a verb does at each focus. */
export type Action = readonly [
  carrier: Carrier,
  atFocus: Pass,
  /** `atFocus` for the fast path: a statement over the focus `v` and the context `c`. */
  source: string,
];

/** Answers with the first focus. */
export const first: Action = [reader, (focus: unknown): unknown => focus, "return v;"];

/** Adds each focus to the array that is the context. */
export const collect: Action = [
  reader,
  (focus: unknown, found: unknown): unknown => ((found as unknown[]).push(focus), NONE),
  "c.push(v);",
];

/** Replaces each focus by way of the function that is the context. */
export const update: Action = [writer, (focus: unknown, f: unknown): unknown => (f as Pass)(focus), "v=c(v);"];
