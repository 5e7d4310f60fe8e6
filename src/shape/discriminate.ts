import { readField } from "../value/fields.js";
import { kindOf } from "../value/kind.js";
import { cached } from "./cached.js";
import type { Literal, Shape, UnionShape } from "./shape.js";
import { type Ambiguity, Decider, type Decision } from "./union/decision.js";

export type { Ambiguity, Decision, Question } from "./union/decision.js";

/** How to find which member of a union a value belongs to. It does not check that the value fits that member. */
export interface Discrimination {
  /** The member's index, or -1. */
  readonly pick: (value: unknown) => number;
  /** What `pick` asks, once it has found that the value is of no member's class or template. */
  readonly decision: Decision;
  /** Whether emitted code can ask that by itself. If not, it calls {@link pickMember}. */
  readonly writable: boolean;
  readonly ambiguities: readonly Ambiguity[];
  /** The members as instances treat them: in a lenient union, those that look alike are `unknown`. */
  readonly cases: readonly Shape[];
}

/** How many questions written code may nest, and how many answers it may have for each look of a member. */
const maxNesting = 100;
const maxAnswers = 20;

/** How many answers `decision` has when it is written out, or `Infinity` if it nests too deep. */
function writtenSize(decision: Decision, depth: number, sizes: Map<Decision, number>): number {
  if (typeof decision === "number") return 1;
  if (depth > maxNesting) return Infinity;
  const { literals, sorts, otherwise } = decision;
  const branches = [...literals.values(), ...sorts.values()].filter((next) => next !== otherwise);
  const size =
    sizes.get(decision) ??
    [...branches, otherwise].reduce<number>((total, next) => total + writtenSize(next, depth + 1, sizes), 0);
  sizes.set(decision, size);
  return size;
}

function answer(decision: Decision, value: unknown): number {
  let next = decision;
  while (typeof next !== "number") {
    let part = value;
    for (const key of next.path) part = readField(part, key);
    next = next.literals.get(part as Literal) ?? next.sorts.get(kindOf(part)) ?? next.otherwise;
  }
  return next;
}

const anything: Shape = { kind: "unknown" };

/**
 * The one rule for which member of a union a value belongs to: by class, `typeof` or literal; then by the same of its
 * fields, elements and length; then by which keys it has; then likewise one level further in. A value that two members
 * share goes to the first.
 */
export const discriminate: (union: UnionShape) => Discrimination = /* @__PURE__ */ cached((union) => {
  const { tests, candidates, decision, ambiguities: found } = new Decider(union);
  const ambiguities = [...found.values()].sort((x, y) => x.first - y.first || x.second - y.second);
  const alike = new Set(union.lenient ? ambiguities.flatMap(({ first, second }) => [first, second]) : []);
  return {
    pick:
      tests.length > 0
        ? (value) => tests.find(({ test }) => test(value))?.member ?? answer(decision, value)
        : (value) => answer(decision, value),
    decision,
    writable: tests.length === 0 && writtenSize(decision, 0, new Map()) <= 1000 + maxAnswers * candidates.length,
    ambiguities,
    cases: union.members.map((member, index) => (alike.has(index) ? anything : member)),
  };
});

/** The index of the member of `union` that `value` belongs to, or -1. */
export const pickMember = (union: UnionShape, value: unknown): number => discriminate(union).pick(value);
