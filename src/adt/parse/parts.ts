// Parsing the parts of a value that is known to be of the right sort. Each loop gathers the failures of all its parts,
// and can start in the middle, which is how it goes on after the walk has paused.
import { paused } from "../../shape/walk.js";
import { hasField, put, readField } from "../../value/fields.js";
import type { Fields } from "../../value/kind.js";
import { Failure, type Part, refuse, unreadable, under } from "./failure.js";
import type { ParseWalk, Plan } from "./walk.js";

/** A field, and how its value is parsed. */
export interface PlannedField {
  readonly name: string;
  readonly plan: Plan;
}

/** An object or array that is being parsed. */
interface Progress<Value> {
  readonly walk: ParseWalk;
  readonly source: Value;
  readonly parsed: Value;
  readonly failures: Part[];
}

const outcomeOf = ({ parsed, failures }: Progress<unknown>): unknown =>
  failures.length > 0 ? new Failure(failures) : parsed;

/** A getter that throws is an issue at its own key, and its neighbours are still parsed. */
function visitAt({ walk, source }: Progress<unknown>, key: PropertyKey, plan: Plan): unknown {
  let value: unknown;
  try {
    value = readField(source, key);
  } catch (error) {
    // A proxy may throw on the keys that it lacks.
    if (hasField(source as object, key)) return unreadable(error);
  }
  return plan.visit(walk, value);
}

function takeField({ source, parsed, failures }: Progress<Fields>, name: string, result: unknown): void {
  if (Failure.is(result)) failures.push([name, hasField(source, name) ? result : refuse("is missing")]);
  else if (result !== undefined || hasField(source, name)) put(parsed, name, result);
}

function fieldsFrom(progress: Progress<Fields>, fields: readonly PlannedField[], start: number): unknown {
  for (let index = start; index < fields.length; index++) {
    const { name, plan } = fields[index] as PlannedField;
    const result = visitAt(progress, name, plan);
    if (result === paused) return resumeFields(progress, fields, index);
    takeField(progress, name, result);
  }
  return outcomeOf(progress);
}

const resumeFields = (progress: Progress<Fields>, fields: readonly PlannedField[], index: number): unknown =>
  progress.walk.resume((result) => {
    takeField(progress, (fields[index] as PlannedField).name, result);
    return fieldsFrom(progress, fields, index + 1);
  });

/** Parses the `fields` of `source` into `parsed`. */
export const parseFields = (walk: ParseWalk, fields: readonly PlannedField[], source: Fields, parsed: Fields): unknown =>
  fieldsFrom({ walk, source, parsed, failures: [] }, fields, 0);

/** The plan of each element of an array. */
type PlanAt = (index: number) => Plan;

function takeElement({ parsed, failures }: Progress<unknown[]>, index: number, result: unknown): void {
  if (Failure.is(result)) failures.push([index, result]);
  else parsed[index] = result;
}

function elementsFrom(progress: Progress<unknown[]>, planAt: PlanAt, start: number): unknown {
  for (let index = start; index < progress.parsed.length; index++) {
    const result = visitAt(progress, index, planAt(index));
    if (result === paused) return resumeElements(progress, planAt, index);
    takeElement(progress, index, result);
  }
  return outcomeOf(progress);
}

const resumeElements = (progress: Progress<unknown[]>, planAt: PlanAt, index: number): unknown =>
  progress.walk.resume((result) => {
    takeElement(progress, index, result);
    return elementsFrom(progress, planAt, index + 1);
  });

/** Parses the elements of `source` into a new array. */
export const parseElements = (walk: ParseWalk, planAt: PlanAt, source: unknown[]): unknown =>
  elementsFrom({ walk, source, parsed: Array<unknown>(source.length), failures: [] }, planAt, 0);

/** The Map of parsed entries, unless two of them have come to have one key. */
export function mapOf(entries: readonly Fields[]): unknown {
  const parsed = new Map<unknown, unknown>();
  const repeats: Part[] = [];
  entries.forEach(({ key, value }, index) => {
    if (parsed.has(key)) repeats.push([index, under("key", refuse("repeats an earlier key once normalized"))]);
    parsed.set(key, value);
  });
  return repeats.length > 0 ? new Failure(repeats) : parsed;
}
