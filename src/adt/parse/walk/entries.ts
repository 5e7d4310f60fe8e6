// Parsing the entries of a record or a Map, whose keys are data too.
import type { NormalFields } from "../../../shape/normal.js";
import type { Shape } from "../../../shape/shape.js";
import { paused } from "../../../shape/walk.js";
import { hasOwn, put } from "../../../value/fields.js";
import type { Properties } from "../../../value/kind.js";
import { Failure, type FailedPart, refuse, under } from "../failure.js";
import { keyFailure, stepTo } from "./keys.js";
import { noteFailure, outcomeOf, type Progress, visitField } from "./parts.js";
import type { ParsePlan, ParsePlanner } from "./walk.js";

const repeated = (): Failure => refuse("repeats an earlier key once normalized");

/** The parser of the keys of an object that are not among its fields, and of their values, which have the shape `rest`. */
export function restParser(
  { names: declared, key: keyShape }: NormalFields,
  rest: Shape,
  planOf: ParsePlanner,
): (progress: Progress<Properties>) => unknown {
  const keyPlan: ParsePlan | undefined = keyShape && planOf(keyShape);
  const plan = planOf(rest);

  function parseKey(progress: Progress<Properties>, name: string): string | undefined {
    if (!keyPlan) return name;
    const key = progress.walk.run(keyPlan, name);
    if (Failure.is(key)) noteFailure(progress, stepTo(keyShape, name), keyFailure(key));
    else if (hasOwn(progress.parsed, key as string)) noteFailure(progress, stepTo(keyShape, name), repeated());
    else return key as string;
    return undefined;
  }

  function take(progress: Progress<Properties>, name: string, key: string | undefined, result: unknown): void {
    if (Failure.is(result)) noteFailure(progress, stepTo(keyShape, name), result);
    else if (key !== undefined) put(progress.parsed, key, result);
  }

  function parseFrom(progress: Progress<Properties>, names: readonly string[], start: number): unknown {
    for (let index = start; index < names.length; index++) {
      const name = names[index] as string;
      const key = parseKey(progress, name);
      // The key is the object's own, so nothing inherited can be read in its place.
      const result = visitField(progress, name, false, plan);
      if (result === paused) return resume(progress, names, index, key);
      take(progress, name, key, result);
    }
    return outcomeOf(progress);
  }

  const resume = (progress: Progress<Properties>, names: readonly string[], index: number, key?: string): unknown =>
    progress.walk.resume((result) => {
      take(progress, names[index] as string, key, result);
      return parseFrom(progress, names, index + 1);
    });

  return (progress) => {
    const names = Object.keys(progress.source);
    return parseFrom(progress, declared.size > 0 ? names.filter((name) => !declared.has(name)) : names, 0);
  };
}

/** The Map of parsed entries, unless two of them have come to have one key. */
export function mapOf(entries: readonly Properties[]): unknown {
  const parsed = new Map<unknown, unknown>();
  const repeats: FailedPart[] = [];
  entries.forEach(({ key, value }, index) => {
    if (parsed.has(key)) repeats.push([index, under("key", repeated())]);
    parsed.set(key, value);
  });
  return repeats.length > 0 ? new Failure(repeats) : parsed;
}
