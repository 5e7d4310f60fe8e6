// Parsing the parts of a value that is known to be of the right sort. Each loop gathers the failures of all its parts,
// and can go on from the middle: after the walk has paused, or after written code has met the first failure.
import type { Shape } from "../../../shape/shape.js";
import { paused } from "../../../shape/walk.js";
import { hasField, put, readField } from "../../../value/fields.js";
import type { Properties } from "../../../value/kind.js";
import { Failure, type FailedPart, refuse, type PathKey, unreadable } from "../failure.js";
import type { ParseWalk, ParsePlan } from "./walk.js";

/** A field, and how its value is parsed. */
export interface PlannedField {
  readonly name: string;
  /** Whether every object inherits its name. */
  readonly inherited: boolean;
  readonly plan: ParsePlan;
}

/** An object or array that is being parsed. */
export interface Progress<Value> {
  readonly walk: ParseWalk;
  readonly shape: Shape;
  readonly source: Value;
  readonly parsed: Value;
  failures: FailedPart[] | undefined;
}

/** The start of parsing `source`, a value of `shape`, into `parsed`. */
export function progressOf<Value>(walk: ParseWalk, shape: Shape, source: Value, parsed: Value): Progress<Value> {
  return { walk, shape, source, parsed, failures: undefined };
}

/** Notes the failure of one part. */
export function noteFailure(progress: Progress<unknown>, step: PathKey, failure: Failure): void {
  (progress.failures ??= []).push([step, failure]);
}

/** The parsed value, or the failures of its parts. */
export const outcomeOf = ({ parsed, failures }: Progress<unknown>): unknown =>
  failures ? new Failure(failures) : parsed;

/** Parses the field `name`. A getter that throws is an issue at its own key, and its neighbours are still parsed. */
export function visitField(progress: Progress<Properties>, name: string, inherited: boolean, plan: ParsePlan): unknown {
  const { walk, source } = progress;
  let value: unknown;
  try {
    // `readField` asks `Object.prototype` about every name, which takes as long as the read itself.
    value = inherited || walk.isPolluted ? readField(source, name) : source[name];
  } catch (error) {
    // A proxy may throw on the fields that it lacks.
    if (hasField(source, name)) return unreadable(error, progress.shape);
  }
  return plan.visit(walk, value);
}

function takeField(progress: Progress<Properties>, { name, inherited }: PlannedField, result: unknown): void {
  const { walk, source, parsed } = progress;
  if (Failure.is(result)) noteFailure(progress, name, hasField(source, name) ? result : refuse("is missing"));
  else if (result === undefined && !hasField(source, name)) return;
  else if (inherited || walk.isPolluted) put(parsed, name, result);
  else parsed[name] = result;
}

/** Parses the `fields` of an object, from the one at `start`. */
export function parseFields(progress: Progress<Properties>, fields: readonly PlannedField[], start = 0): unknown {
  for (let index = start; index < fields.length; index++) {
    const field = fields[index] as PlannedField;
    const result = visitField(progress, field.name, field.inherited, field.plan);
    if (result === paused) return resumeFields(progress, fields, index, result);
    takeField(progress, field, result);
  }
  return outcomeOf(progress);
}

/** Takes the `outcome` of the field at `index`, and parses those after it. */
export function resumeFields(
  progress: Progress<Properties>,
  fields: readonly PlannedField[],
  index: number,
  outcome: unknown,
): unknown {
  return progress.walk.after(outcome, (result) => {
    takeField(progress, fields[index] as PlannedField, result);
    return parseFields(progress, fields, index + 1);
  });
}

/** The plan of each element of an array of some length. */
export type PlanAt = (index: number, length: number) => ParsePlan;

function visitElement({ walk, shape, source }: Progress<unknown[]>, index: number, plan: ParsePlan): unknown {
  let value: unknown;
  try {
    value = source[index];
  } catch (error) {
    return unreadable(error, shape);
  }
  return plan.visit(walk, value);
}

function takeElement(progress: Progress<unknown[]>, index: number, result: unknown): void {
  if (Failure.is(result)) noteFailure(progress, index, result);
  else progress.parsed[index] = result;
}

/** Parses the elements of an array, from the one at `start`. The parsed array has its full length already. */
export function parseElements(progress: Progress<unknown[]>, planAt: PlanAt, start = 0): unknown {
  const { length } = progress.parsed;
  for (let index = start; index < length; index++) {
    const result = visitElement(progress, index, planAt(index, length));
    if (result === paused) return resumeElements(progress, planAt, index, result);
    takeElement(progress, index, result);
  }
  return outcomeOf(progress);
}

/** Takes the `outcome` of the element at `index`, and parses those after it. */
export function resumeElements(
  progress: Progress<unknown[]>,
  planAt: PlanAt,
  index: number,
  outcome: unknown,
): unknown {
  return progress.walk.after(outcome, (result) => {
    takeElement(progress, index, result);
    return parseElements(progress, planAt, index + 1);
  });
}
