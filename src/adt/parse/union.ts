import { candidatesOf, missedTags } from "../../shape/union/candidates.js";
import type { Shape, UnionShape } from "../../shape/shape.js";
import { expectation, oneOf } from "../../shape/wording.js";
import { readField } from "../../value/fields.js";
import { isStruct } from "../../value/kind.js";
import { conceal, Failure, mismatch, refuse, Secrecy, under, unreadable } from "./failure.js";
import type { Parse, Plan } from "./walk.js";

/** Why `value` looks meant for no member of `union`. It quotes nothing, as a member may be redacted. */
function fitsNone(union: UnionShape, value: unknown): Failure {
  const missed = isStruct(value) ? [...missedTags(union, value)] : [];
  const [first, second] = missed;
  if (!first) return mismatch(() => expectation(union), value);
  if (second) return refuse(`expected ${missed.map(([key, tags]) => `${key} to be ${oneOf(tags)}`).join(", or ")}`);
  const [key, tags] = first;
  return under(
    key,
    mismatch(() => oneOf(tags), readField(value, key)),
  );
}

/** Tries the members that a value looks meant for. If none takes it, the issues are those of the first. */
export function unionParser(union: UnionShape, planOf: (shape: Shape) => Plan): Parse {
  return (walk, value) => {
    let candidates: readonly Shape[];
    try {
      candidates = candidatesOf(union, value);
      if (candidates.length === 0) return fitsNone(union, value);
    } catch (error) {
      return unreadable(error);
    }
    const attempt = (index: number, first?: Failure): unknown =>
      walk.after(planOf(candidates[index] as Shape).visit(walk, value), (result) => {
        if (!Failure.is(result)) return result;
        if (index + 1 < candidates.length) return attempt(index + 1, first ?? result);
        // The value may have been meant for a redacted member, so no message quotes it.
        return conceal(first ?? result, Secrecy.keysOnly);
      });
    return attempt(0);
  };
}
