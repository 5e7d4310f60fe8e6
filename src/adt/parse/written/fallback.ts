// What a written parser calls for all that it does not do itself. It never starts again from the top: it hands the walk
// the one value that it cannot take, and the parts that it has not reached. So nothing of the user's runs twice.
//
// Generated files call these methods, so each keeps its name and its arguments.
import { cached } from "../../../shape/cached.js";
import type { Normal, NormalData, NormalFields, NormalVariant } from "../../../shape/normal.js";
import { isRedacted, normalOf } from "../../../shape/normalize.js";
import type { NewtypeShape, Shape } from "../../../shape/shape.js";
import { isRecord } from "../../../value/content.js";
import { hasField } from "../../../value/fields.js";
import { type Properties, isMap, isSet, isStruct } from "../../../value/kind.js";
import { admit } from "../admit.js";
import { Failure, unreadable } from "../failure.js";
import { Attempts, pending } from "../walk/attempts.js";
import { progressOf, resumeElements, resumeFields } from "../walk/parts.js";
import { concealed, elementPlans, parserFor, plannedFields, planOf, unknownTag } from "../walk/plan.js";
import { asMember, searchingParser } from "../walk/union.js";
import { type Parse, ParseWalk, type ParsePlan } from "../walk/walk.js";

/** What a written parser gives for a value that it refuses. Its {@link Fallback} holds the reason. */
export const failed: unique symbol = /* @__PURE__ */ Symbol("failed");

/** A written parser. It gives the parsed value or {@link failed}. `depth` is how many objects lie around `source`. */
export type Written = (source: unknown, fallback: Fallback, depth: number) => unknown;

/** Past this depth a recursive type is left to the walk, which needs no stack. */
const maxDepth = 100;

/** The parts whose written parsers {@link Fallback.around} takes, in order. */
export function innerShapes(normal: Normal): readonly Shape[] {
  if (normal.kind === "union") return normal.members;
  if (normal.kind === "map") return [normal.key, normal.value];
  if (normal.kind === "record") return [normal.rest];
  return normal.kind === "set" ? [normal.element] : [];
}

/** A written parser as a part of the walk. */
const planFor = (written: Written): ParsePlan => ({
  visit(walk, value) {
    const fallback = new Fallback(walk.attempts);
    return fallback.resultOf(written(value, fallback, walk.depth));
  },
});

/** The walk's own parser for `normal`, with written parsers for its parts. */
function hybridParser(normal: Normal, parts: readonly Written[]): Parse {
  const plans = new Map(innerShapes(normal).map((shape, index) => [shape, planFor(parts[index] as Written)]));
  const planner = (shape: Shape): ParsePlan => plans.get(shape) ?? planOf(shape);
  // The written parser of a union has tried its routes already.
  return normal.kind === "union" ? searchingParser(normal.shape, planner) : parserFor(normal.shape, planner);
}

const fieldsOf = /* @__PURE__ */ cached((owner: NormalFields) => plannedFields(owner, planOf));

const hybrids = /* @__PURE__ */ cached((_: Shape): { parse?: Parse } => ({}));

/** The state of one run of a written parser. Methods give a parsed value or {@link failed}, unless they say otherwise. */
export class Fallback {
  private failure: Failure | undefined = undefined;
  private attempts: Attempts | undefined;

  constructor(attempts?: Attempts) {
    this.attempts = attempts;
  }

  /** The parsed value, or the `Failure` that {@link failed} stands for. */
  resultOf(outcome: unknown): unknown {
    return outcome === failed ? this.failure : outcome;
  }

  /** The reverse of `resultOf`. */
  take(result: unknown): unknown {
    return Failure.is(result) ? this.fail(result) : result;
  }

  /** Whether fields can be read from `value`. */
  isStruct(value: unknown): value is Properties {
    return isStruct(value);
  }

  /** Whether `value` holds nothing but its own keys. */
  isRecord(value: unknown): boolean {
    return isRecord(value);
  }

  /** Whether `value` is a Set. */
  isSet(value: unknown): boolean {
    return isSet(value);
  }

  /** Whether `value` is a Map. */
  isMap(value: unknown): boolean {
    return isMap(value);
  }

  /** Leaves all of `value` to the walk. */
  walk(shape: Shape, value: unknown, depth: number): unknown {
    return this.run(depth, (walk) => planOf(normalOf(shape).shape).visit(walk, value));
  }

  /** Leaves a Set, a Map, a record or the search for a union's member to the walk, but not what lies within. */
  around(shape: Shape, value: unknown, depth: number, ...parts: readonly Written[]): unknown {
    const hybrid = hybrids(shape);
    const parse = (hybrid.parse ??= hybridParser(normalOf(shape), parts));
    return this.run(depth, (walk) => parse(walk, value));
  }

  /**
   * Finds the other issues of an object or array whose part number `at` was not taken. `part` is {@link failed}, or a
   * value that did not pass a test. Before the first part, `at` is -1. A tagged union gives the index of its
   * `variant`, or -1 while `part` is the tag.
   */
  resume(shape: Shape, source: unknown, at: number, part: unknown, depth: number, variant = 0): unknown {
    if (at < 0) return this.walk(shape, source, depth);
    const normal = normalOf(shape);
    return this.run(depth + 1, (walk) => {
      const outcomeBy = (plan: ParsePlan): unknown => (part === failed ? this.failure : plan.visit(walk, part));
      try {
        if (variant < 0) return part === failed ? this.failure : unknownTag(normal as NormalData, part);
        if (normal.kind === "array" || normal.kind === "tuple") {
          const elements = source as unknown[];
          const planAt = elementPlans(normal, planOf);
          const progress = progressOf(walk, shape, elements, Array<unknown>(elements.length));
          return resumeElements(progress, planAt, at, outcomeBy(planAt(at, elements.length)));
        }
        const owner = normal.kind === "struct" ? normal : ((normal as NormalData).variants[variant] as NormalVariant);
        const fields = fieldsOf(owner);
        const progress = progressOf(walk, shape, source as Properties, {});
        return resumeFields(progress, fields, at, outcomeBy(fields[at]?.plan as ParsePlan));
      } catch (error) {
        return unreadable(error, shape);
      }
    });
  }

  /** Parses what a `lazy` stands for, unless the value has been met before. */
  recur(shape: Shape, written: Written, value: unknown, depth: number): unknown {
    const attempts = (this.attempts ??= new Attempts());
    const attempt = attempts.begin(shape, value, depth);
    if (attempt.result !== pending) return this.take(attempt.result);
    const outcome = depth < maxDepth ? written(value, this, depth) : this.walk(shape, value, depth);
    attempts.end(attempt, this.resultOf(outcome));
    return outcome;
  }

  /** Normalizes and checks the `outcome` of a newtype's base. */
  admit(shape: Shape, outcome: unknown): unknown {
    const newtype = (shape.kind === "newtype" ? shape : normalOf(shape).shape) as NewtypeShape;
    const admitted = outcome === failed ? failed : this.take(admit(newtype, outcome));
    return admitted === failed && isRedacted(newtype) ? this.redact(admitted) : admitted;
  }

  /** The `outcome` of a redacted part. */
  redact(outcome: unknown): unknown {
    return outcome === failed ? this.take(concealed(this.failure)) : outcome;
  }

  /** The `outcome` of the only member of a union that a value can be meant for. */
  member(outcome: unknown): unknown {
    return outcome === failed ? this.take(asMember(this.failure)) : outcome;
  }

  /** Refuses a value of `shape` whose getter or proxy threw. */
  threw(error: unknown, shape: Shape): unknown {
    return this.fail(unreadable(error, shape));
  }

  /** A proxy may throw on the fields that it lacks. This gives `undefined` for such a field, and otherwise throws on. */
  absent(error: unknown, source: object, name: string): undefined {
    if (hasField(source, name)) throw error;
  }

  private fail(failure: Failure): typeof failed {
    this.failure = failure;
    return failed;
  }

  private run(depth: number, visit: (walk: ParseWalk) => unknown): unknown {
    const walk = new ParseWalk((this.attempts ??= new Attempts()), depth);
    return this.take(walk.finish(visit(walk)));
  }
}
