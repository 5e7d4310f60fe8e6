import { type Code, js, verbatim } from "../../compile/code.js";
import { hashPrimitive, hashString, mix, tupleSeed } from "../../hash/mix.js";
import { hashOfLeaf } from "../../shape/leaves/tables.js";
import type { Direct, ProductPlan } from "../plan/plan.js";
import { constantAnswer, hasOwnEquality, helper, type Rules } from "../plan/rules.js";
import { ownInstancesOf, type Subject } from "../plan/subject.js";

/** A hash as source text. */
export const hex = (word: number): Code =>
  verbatim(`${word < 0 ? "-" : ""}0x${Math.abs(word).toString(16).padStart(8, "0")}`);

const fixed = (hash: number): Direct<number> => ({ ...constantAnswer(hash), write: () => hex(hash) });

/** Where the hash of a product starts. A struct has no name of its own, so it goes by those of its fields. */
export function seedOf({ subject, places }: ProductPlan<unknown>): number {
  if (subject.kind === "variant") return hashPrimitive(subject.tag);
  if (subject.kind === "tuple") return tupleSeed;
  return places.reduce((seed, place) => (place.at === "field" ? mix(seed, hashString(place.name)) : seed), 1);
}

/** A derived hash would disagree with a hand-written equality, so without a hand-written one there is none. */
const isBlank = (subject: Subject): boolean =>
  subject.kind === "ignore" || (hasOwnEquality(subject) && !ownInstancesOf(subject).hash);

/** The rules of hashing. `hashUnknown` is given, since it is itself a walk by these rules. */
export const hashRules = (hashUnknown: (x: unknown) => number): Rules<number> => ({
  verb: "hash",
  heeds: (subject) => isBlank(subject) || ownInstancesOf(subject).hash !== undefined,
  heeded(subject) {
    const { hash } = ownInstancesOf(subject);
    // A hand-written hash may give any number.
    if (hash) return { run: (x) => hash(x) | 0, write: (calls, x) => js`${calls.own(hash)}(${x}) | 0` };
    return subject.kind === "variant" ? fixed(hashPrimitive(subject.tag)) : constantAnswer(0);
  },
  omits: isBlank,
  leaf(shape) {
    const leaf = hashOfLeaf(shape);
    return { run: (x) => leaf.run(x), write: (calls, x) => leaf.emit(x, calls.use) };
  },
  only: (value) => fixed(hashPrimitive(value)),
  primitives: () => helper("hashPrimitive", 1, hashPrimitive),
  unknown: helper("hashUnknown", 1, hashUnknown),
});
