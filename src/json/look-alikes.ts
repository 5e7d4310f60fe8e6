// Some members of a union cannot be told apart, as in `{ a?: number } | { b?: string }`. To pick one would lose the
// fields of the other, so such a value is taken whole, as the JSON that it already is.
import { cached } from "../shape/cached.js";
import { discriminate } from "../shape/discriminate.js";
import { checkedOf } from "../shape/normalize.js";
import type { Shape, UnionShape } from "../shape/shape.js";
import { alternativesOf } from "../shape/union/alternatives.js";

const hasParts = (member: Shape): boolean =>
  alternativesOf(member).some(({ core }) => core.kind !== "leaf" && core.kind !== "literal");

/** The members of `union` that look like another, and have parts that the other may lack. */
export const unevenLookAlikes: (union: UnionShape) => ReadonlySet<Shape> = /* @__PURE__ */ cached((union) => {
  const pairs = discriminate(union).ambiguities.map(({ first, second }) => [first, second]);
  const members = pairs.map((pair) => pair.map((index) => union.members[index] as Shape));
  return new Set(members.filter((pair) => pair.every(hasParts)).flat());
});

/** Whether a member of `union` is decoded as the very JSON that it was given. Another library's schema decides for itself. */
export const isKeptWhole = (union: UnionShape, member: Shape): boolean =>
  unevenLookAlikes(union).has(member) && checkedOf(member).kind !== "foreign";

/** Any JSON. */
export const anyJson: Shape = { kind: "unknown" };

/** What a look-alike is encoded as: any JSON, in which a field that holds `undefined` is left out. */
export const looseJson: Shape = { kind: "unknown" };
