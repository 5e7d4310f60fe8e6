import type { OwnInstances, Shape } from "../../shape/shape.js";
import { arraySeed, hashNumber, hashPrimitive, hashString, hashUnordered, mix, tupleSeed } from "../../hash/mix.js";
import { hashMap } from "../collections.js";
import { ownRule, structSeed, variantSeed } from "../rules.js";
import { fold, type FoldFrame, type Memo } from "./fold.js";
import { leaf, type Leaf, linker, linkTo, listNode } from "./plan.js";
import { entryNode, productNode, structureNode } from "./structure.js";
import { Trail } from "./trail.js";

const mixing = (seed: number) => (hashes: number[]) => hashes.reduce(mix, seed);

const own = ({ hash }: OwnInstances<unknown>, blank: number): Leaf<number> => leaf((x) => (hash ? hash(x) | 0 : blank));

const linkOf = /* @__PURE__ */ linker<number>({
  instance: "hash",
  variant: (variant, data, link) =>
    variant.instances && ownRule(variant.instances, "hash")
      ? own(variant.instances, variantSeed(variant))
      : { ...productNode(data, variant, "hash", link), finish: mixing(variantSeed(variant)) },
  plan(shape, link) {
    switch (shape.kind) {
      case "number":
      case "string":
      case "boolean":
      case "bigint":
      case "literal":
        return leaf(hashPrimitive);
      case "date":
        return leaf((x: Date) => hashNumber(x.getTime()));
      case "regexp":
        return leaf((x: RegExp) => hashString(String(x)));
      case "ignore":
        return leaf(() => 0);
      case "custom":
        return own(shape.instances, 0);
      case "record": {
        // The hashes of the values come in the order of the keys.
        const finish = (hashes: number[], x: object): number =>
          hashMap(
            Object.keys(x).map((key, index) => [key, hashes[index] as number]),
            hashString,
            Number,
          );
        return { ...listNode(shape, link(shape.element), Object.values), finish };
      }
    }
    const node = structureNode(shape, "hash", link);
    if (shape.kind === "struct") return { ...node, finish: mixing(structSeed(shape)) };
    if (shape.kind === "tuple") return { ...node, finish: mixing(tupleSeed) };
    if (!node.unordered) return { ...node, finish: (hashes) => mix(hashes.reduce(mix, arraySeed), hashes.length) };
    const finish = (hashes: number[]): number => hashUnordered(hashes, Number);
    if (shape.kind !== "map") return { ...node, finish };
    const entry = linkTo({ ...entryNode(shape, link), finish: mixing(tupleSeed) });
    return { ...node, link: () => entry, finish };
  },
});

/** A function that hashes values of `shape` for a walk that is under way. */
export function hasher(
  shape: Shape,
  trail: Trail<number, FoldFrame<number>>,
  memo: Memo<number>,
): (x: unknown) => number {
  const link = linkOf(shape);
  return (x) => fold(link, x, trail, memo);
}

/** The hash of `x`, at any depth. `name` is the type's, for errors. */
export function hashDeep(shape: Shape, x: unknown, name?: string): number {
  return fold(linkOf(shape), x, new Trail("hash", shape, name));
}
