import { js, literal } from "../../compile/code.js";
import type { LeafShape } from "../../shape/leaves/tables.js";
import type { NormalField, Wrapper } from "../../shape/normal.js";
import type { Literal } from "../../shape/shape.js";
import type { Direct } from "./plan.js";
import { ownInstancesOf, type Subject, type VariantSubject } from "./subject.js";

/** What is special to one operation, whose answers are `R`s. The planner does the rest. */
export interface Rules<R> {
  /** As in "Cannot compare a value of…". */
  readonly verb: string;
  /** Whether a wrapper, or a variant's own instances, make a difference. */
  heeds(subject: Wrapper | VariantSubject): boolean;
  /** The answer for what it heeds. Without one, a walk enters the wrapper. */
  heeded(subject: Wrapper | VariantSubject): Direct<R> | undefined;
  /** Whether a struct, variant or tuple leaves out a part of this type. */
  omits(subject: Subject): boolean;
  leaf(shape: LeafShape): Direct<R>;
  /** The answer for a literal type with one value. */
  only(value: Literal): Direct<R>;
  /** One answer for a type whose values are all primitives, if there is one. `mayBeNaN` says whether it has that. */
  primitives(mayBeNaN: boolean): Direct<R> | undefined;
  readonly unknown: Direct<R>;
  /** The fields that count in a variant, if they are not just its own. */
  fieldsOf?(variant: VariantSubject): readonly NormalField[];
}

/** The answer `result`, whatever the value. */
export const constantAnswer = <R extends Literal>(result: R): Direct<R> => ({
  run: () => result,
  write: () => literal(result),
  constant: result,
});

/** The answer that `run` gives, which `bifocal/runtime` exports as `name`. */
export const helper = <R>(name: string, arity: 1 | 2, run: (x: never, y: never) => R): Direct<R> => ({
  run,
  write: (calls, x, y) => (arity === 1 ? js`${calls.runtime(name)}(${x})` : js`${calls.runtime(name)}(${x}, ${y})`),
});

/** Whether the user says when values of `subject` are equal. A derived order or hash would disagree with that. */
export function hasOwnEquality(subject: Subject): boolean {
  const { equals, compare } = ownInstancesOf(subject);
  return equals !== undefined || compare !== undefined;
}
