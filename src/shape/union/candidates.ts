// For data that is not trusted: which members of a union are worth trying.
import { readField } from "../../value/fields.js";
import { isStruct } from "../../value/kind.js";
import { cached } from "../cached.js";
import { pickMember } from "../discriminate.js";
import type { Core } from "../normal.js";
import type { Literal, Shape, UnionShape } from "../shape.js";
import { isOfSort } from "../sort.js";
import { alternativesOf } from "./alternatives.js";

/** A key of an object, and the literals that it must hold. */
type Tag = readonly [key: string, values: readonly Literal[]];

function tagsOf(core: Core): readonly Tag[] {
  if (core.kind === "data") return [[core.discriminant, core.variants.map(({ tag }) => tag)]];
  if (core.kind !== "struct") return [];
  return core.fields.flatMap(({ name, shape }): Tag[] => (shape.kind === "literal" ? [[name, shape.values]] : []));
}

const taggedOf = /* @__PURE__ */ cached((shape: Shape) =>
  alternativesOf(shape).map(({ core }) => ({ core, tags: tagsOf(core) })),
);

const wrongTag = (tags: readonly Tag[], value: unknown): Tag | undefined =>
  tags.find(([key, values]) => !isStruct(value) || !values.includes(readField(value, key) as Literal));

/**
 * The members that `value` looks meant for, being of their sort and having their tags. The one that instances would
 * choose comes first: if another that also takes the value won, fields would be lost.
 */
export function candidatesOf(union: UnionShape, value: unknown): Shape[] {
  const fitting = union.members.filter((member) =>
    taggedOf(member).some(({ core, tags }) => isOfSort(core, value) && !wrongTag(tags, value)),
  );
  const chosen = fitting.length > 1 ? union.members[pickMember(union, value)] : undefined;
  return chosen && fitting.includes(chosen) ? [chosen, ...fitting.filter((member) => member !== chosen)] : fitting;
}

/** The keys at which the object `value` has a wrong tag for some member, each with the tags that would do. */
export function missedTags(union: UnionShape, value: object): Map<string, Literal[]> {
  const missed = new Map<string, Set<Literal>>();
  for (const { tags } of taggedOf(union)) {
    const tag = wrongTag(tags, value);
    if (!tag) continue;
    const wanted = missed.get(tag[0]) ?? new Set();
    for (const literal of tag[1]) wanted.add(literal);
    missed.set(tag[0], wanted);
  }
  return new Map([...missed].map(([key, wanted]) => [key, [...wanted]]));
}
