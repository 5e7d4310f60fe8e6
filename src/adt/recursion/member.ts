import { cached } from "../../shape/cached.js";
import { discriminate } from "../../shape/discriminate.js";
import type { Shape, UnionShape } from "../../shape/shape.js";
import { alternativesOf } from "../../shape/union/alternatives.js";
import { candidatesOf } from "../../shape/union/candidates.js";
import { looksOf } from "../../shape/union/outline.js";
import { Failure } from "../parse/failure.js";
import { tryParse } from "../parse/parser.js";
import { isUnchanged } from "../parse/unchanged.js";

const canBeAnything = (shape: Shape): boolean =>
  alternativesOf(shape).some(({ core }) => looksOf(core).some(({ sort }) => sort === "any"));

/** The members that a value can look like while it belongs to another: it may fail a check, or differ further in. */
const doubtfulMembers = /* @__PURE__ */ cached((union: UnionShape): ReadonlySet<Shape | undefined> => {
  const { members } = union;
  if (members.some(canBeAnything)) return new Set(members);
  const alike = discriminate(union).ambiguities.flatMap(({ first, second }) => [members[first], members[second]]);
  const wrapped = members.filter((member) => alternativesOf(member).some(({ mark }) => mark));
  return new Set([...alike, ...wrapped]);
});

function isValueOf(shape: Shape, value: unknown): boolean {
  const parsed = tryParse(shape, value);
  return !Failure.is(parsed) && isUnchanged(value, parsed);
}

/** The member of `union` that `value` belongs to. Where its looks leave that open, it is the first that it parses as. */
export function memberFor(union: UnionShape, value: unknown): Shape | undefined {
  const likely = union.members[discriminate(union).pick(value)];
  if (!doubtfulMembers(union).has(likely)) return likely;
  const candidates = candidatesOf(union, value);
  return (candidates.length > 1 ? candidates.find((member) => isValueOf(member, value)) : candidates[0]) ?? likely;
}
