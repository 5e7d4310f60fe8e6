// For data that is not trusted: which members of a union are worth trying.
import { readField } from "../../value/fields.js";
import { isStruct } from "../../value/kind.js";
import { cached } from "../cached.js";
import { pickMember } from "../discriminate.js";
import type { Core } from "../normal.js";
import type { Literal, Shape, UnionShape } from "../shape.js";
import { isOfSort } from "../sort.js";
import { type Alternative, alternativesOf } from "./alternatives.js";

/** A key of an object, and the literals that it must hold. */
type Tag = readonly [key: string, values: ReadonlySet<unknown>];

/** One alternative of one member. */
interface Option extends Alternative {
  readonly member: number;
  readonly tags: readonly Tag[];
}

function tagsOf(core: Core): readonly Tag[] {
  if (core.kind === "data") return [[core.discriminant, new Set(core.byTag.keys())]];
  if (core.kind !== "struct") return [];
  return core.fields.flatMap(({ name, shape }): Tag[] =>
    shape.kind === "literal" ? [[name, new Set(shape.values)]] : [],
  );
}

/** The options of a union, and an index of them by their first tag, so that a value is held against only a few. */
const optionsOf = /* @__PURE__ */ cached((union: UnionShape) => {
  const all = union.members.flatMap((shape, member) =>
    alternativesOf(shape).map((alternative): Option => ({ ...alternative, member, tags: tagsOf(alternative.core) })),
  );
  const untagged: Option[] = [];
  const byTag = new Map<string, Map<unknown, Option[]>>();
  for (const option of all) {
    const [tag] = option.tags;
    if (!tag || option.hasDefault) {
      untagged.push(option);
      continue;
    }
    const byValue = byTag.get(tag[0]) ?? new Map<unknown, Option[]>();
    byTag.set(tag[0], byValue);
    for (const value of tag[1]) {
      if (!byValue.has(value)) byValue.set(value, []);
      byValue.get(value)?.push(option);
    }
  }
  return { all, untagged, byTag };
});

const wrongTag = (tags: readonly Tag[], value: unknown): Tag | undefined =>
  tags.find(([key, values]) => !values.has(readField(value, key)));

const admits = ({ core, tags, hasDefault }: Option, value: unknown): boolean =>
  (hasDefault && value === undefined) || (isOfSort(core, value) && !wrongTag(tags, value));

/**
 * The members that `value` looks meant for, being of their sort and having their tags. The one that instances would
 * choose comes first: if another that also takes the value won, fields would be lost.
 */
export function candidatesOf(union: UnionShape, value: unknown): Shape[] {
  const { untagged, byTag } = optionsOf(union);
  const members: number[] = [];
  for (const option of untagged) if (admits(option, value)) members.push(option.member);
  if (byTag.size > 0 && isStruct(value)) {
    for (const [key, byValue] of byTag) {
      for (const option of byValue.get(readField(value, key)) ?? [])
        if (admits(option, value)) members.push(option.member);
    }
  }
  const shapeOf = (member: number): Shape => union.members[member] as Shape;
  if (members.length < 2) return members.map(shapeOf);
  const chosen = pickMember(union, value);
  const rank = (member: number): number => (member === chosen ? -1 : member);
  return [...new Set(members)].sort((x, y) => rank(x) - rank(y)).map(shapeOf);
}

const aloneInUnion = /* @__PURE__ */ cached((shape: Shape): UnionShape => ({ kind: "union", members: [shape] }));

/** Whether `value` has the sort and the tags of some value of `shape`. */
export const looksMeantFor = (shape: Shape, value: unknown): boolean =>
  candidatesOf(aloneInUnion(shape), value).length > 0;

/** The keys at which the object `value` has a wrong tag for some member, each with the tags that would do. */
export function missedTags(union: UnionShape, value: object): Map<string, Literal[]> {
  const missed = new Map<string, Set<unknown>>();
  for (const { tags } of optionsOf(union).all) {
    const tag = wrongTag(tags, value);
    if (!tag) continue;
    const wanted = missed.get(tag[0]) ?? new Set();
    for (const literal of tag[1]) wanted.add(literal);
    missed.set(tag[0], wanted);
  }
  return new Map([...missed].map(([key, wanted]) => [key, [...wanted] as Literal[]]));
}
