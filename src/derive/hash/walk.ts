import { arraySeed, hashPrimitive, hashString, hashUnordered, mix } from "../../hash/mix.js";
import { cached } from "../../shape/cached.js";
import type { Shape } from "../../shape/shape.js";
import { type Outcome, paused } from "../../shape/walk.js";
import type { Properties } from "../../value/kind.js";
import { anything } from "../plan/anything.js";
import { type Place, readPlace } from "../plan/places.js";
import { childAt, type Container, converted, type Plan, type ProductPlan } from "../plan/plan.js";
import { Planner } from "../plan/planner.js";
import { caseOf } from "../walk/checks.js";
import { locatedError } from "../walk/explain.js";
import type { Memo } from "../walk/memo.js";
import { PlanWalk } from "../walk/walk.js";
import { hashEntry } from "./collections.js";
import { hashRules, seedOf } from "./rules.js";

/** The plans of `hash`. */
export const hashPlanner: Planner<number> = /* @__PURE__ */ new Planner(/* @__PURE__ */ hashRules(hashUnknown));

const knownSeedOf = /* @__PURE__ */ cached(seedOf);

/** The walk of `hash`. With a `memo`, it hashes no Set or Map twice. */
export class HashWalk extends PlanWalk<number> {
  readonly #memo: Memo<number> | undefined;

  constructor(memo?: Memo<number>) {
    super();
    this.#memo = memo;
  }

  answer(plan: Plan<number>, x: unknown): Outcome<number> {
    if (plan.kind === "direct") return plan.run(x, x);
    if (plan.kind === "union" || plan.kind === "data") return this.answer(childAt(plan, caseOf(plan, x)), x);
    if (plan.kind !== "nullish") return this.#memo?.get(plan, x) ?? this.open(plan, x, x);
    return plan.absent.includes(x as null) ? hashPrimitive(x as null) : this.answer(plan.children[0], x);
  }

  parts(plan: Container<number>, x: unknown): Outcome<number> {
    const first = childAt(plan, 0);
    switch (plan.kind) {
      case "product":
        return this.#product(plan, x, 0, knownSeedOf(plan));
      case "converted":
        return this.answer(first, converted(plan, x));
      case "array":
        return this.#each(first, x as unknown[], (hashes) =>
          mix(
            hashes.reduce((hash, part) => mix(hash, part), arraySeed),
            hashes.length,
          ),
        );
      case "record": {
        const keys = Object.keys(x as Properties);
        const entryAt = (hash: number, index: number): number => hashEntry(hashString(keys[index] as string), hash);
        return this.#each(
          first,
          keys.map((key) => (x as Properties)[key]),
          (hashes) => hashUnordered(hashes.map(entryAt), Number),
        );
      }
      case "set":
        return this.#each(first, [...(x as Set<unknown>)], (hashes) =>
          this.#kept(plan, x, hashUnordered(hashes, Number)),
        );
      case "map": {
        const entries = [...(x as Map<unknown, unknown>)];
        const entryAt = (index: number): Outcome<number> =>
          this.gather(
            2,
            (side) => this.answer(childAt(plan, side), entries[index]?.[side]),
            ([key, value]) => hashEntry(key as number, value as number),
          );
        return this.gather(entries.length, entryAt, (hashes) => this.#kept(plan, x, hashUnordered(hashes, Number)));
      }
    }
  }

  /** `seed`, with the parts from position `from` on mixed in. It keeps less than `gather` at each level of a deep value. */
  #product(plan: ProductPlan<number>, x: unknown, from: number, seed: number): Outcome<number> {
    let hash = seed;
    for (let index = from; index < plan.places.length; index++) {
      const part = this.answer(childAt(plan, index), readPlace(x, plan.places[index] as Place));
      if (part === paused) return this.#resumeProduct(plan, x, index + 1, hash);
      hash = mix(hash, part);
    }
    return hash;
  }

  #resumeProduct(plan: ProductPlan<number>, x: unknown, next: number, hash: number): Outcome<number> {
    return this.resume((part) => this.#product(plan, x, next, mix(hash, part)));
  }

  #each(element: Plan<number>, items: readonly unknown[], end: (hashes: number[]) => number): Outcome<number> {
    return this.gather(items.length, (index) => this.answer(element, items[index]), end);
  }

  #kept(plan: Plan, collection: unknown, hash: number): number {
    return this.#memo?.keep(plan, collection, hash) ?? hash;
  }
}

/** What to throw when hashing a value of `shape`, whose name is `name`, has thrown `error`. */
export function hashError(error: unknown, shape: Shape, name: string | undefined, x: unknown): unknown {
  return locatedError(hashPlanner, error, shape, [x], name);
}

/** The hash of `x`, at any depth. `name` is the type's, for errors. */
export function hashDeep(shape: Shape, x: unknown, name?: string): number {
  try {
    return new HashWalk().run(hashPlanner.planOf(shape), x);
  } catch (error) {
    throw hashError(error, shape, name, x);
  }
}

/** The hash of a value of any type. */
export function hashUnknown(x: unknown): number {
  return new HashWalk().run(hashPlanner.planOf(anything()), x);
}
