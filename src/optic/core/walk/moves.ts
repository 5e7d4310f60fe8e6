// The way that a cursor has come, as moves from each value to one of its parts.
import { keysOf } from "../../../value/collections.js";
import { isSet } from "../../../value/kind.js";
import { type Link, NONE } from "../link.js";
import type { CursorStack, OpenStep } from "./cursor.js";

/** One step, taken to one of its foci. */
export interface Move {
  readonly link: Link;
  readonly source: unknown;
  readonly focus: unknown;
  /** Which of the step's foci this is. */
  readonly position: number;
  /** The field, index or key under which the source has the focus; or `NONE` if the step does not say. */
  readonly key: unknown;
}

/** A step with many foci that knows their keys. */
export interface KeyedStep {
  keys(source: unknown, link: Link): readonly unknown[];
}

/** A step whose foci are some of those of another optic. */
export interface SelectingStep {
  /** The moves from `source` to each focus, in order. */
  routes(source: unknown): readonly (readonly Move[])[];
}

/** Working out a step's keys or routes again for each focus further down would take quadratic time. */
const remembered = /* @__PURE__ */ new WeakMap<OpenStep, readonly unknown[]>();

function once<T>(open: OpenStep, find: () => readonly T[]): readonly T[] {
  const found = remembered.get(open) ?? find();
  remembered.set(open, found);
  return found as readonly T[];
}

function keyOf(open: OpenStep, position: number): unknown {
  const { link, source } = open;
  const { step, field, argument } = link;
  if ("keys" in step) return once(open, () => (step as KeyedStep).keys(source, link))[position];
  if (step.get && step.indexIn) {
    const { indexIn } = step;
    return once(open, () => [indexIn(source as unknown[], argument)])[0];
  }
  // Steps are known by name, as they may come from a second copy of the package. A prism may have any name, that of
  // its variant, but it never removes its focus as these steps do.
  if (!step.removes) return NONE;
  if (step.name === "prop") return Array.isArray(source) && /^\d+$/.test(String(field)) ? Number(field) : field;
  if (step.name === "key" || step.name === "entry") return argument;
  if (step.name !== "each" || isSet(source)) return NONE;
  return Array.isArray(source) ? position : once(open, () => [...keysOf(source as object)])[position];
}

/** The moves that one step has made to reach its present focus. */
export function movesOf(open: OpenStep): readonly Move[] {
  const { link, source, focus, many } = open;
  const position = many?.values.length ?? 0;
  const { step } = link;
  if ("routes" in step) return once(open, () => (step as SelectingStep).routes(source))[position] as readonly Move[];
  return [{ link, source, focus, position, key: keyOf(open, position) }];
}

/** All the moves that a cursor has made to reach its present focus. */
export const routeOf = (stack: CursorStack): Move[] => stack.flatMap((open) => ("link" in open ? movesOf(open) : []));
