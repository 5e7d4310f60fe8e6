import type { Ordering } from "../../algebra/classes/instances.js";
import { compareNumber } from "../../shape/leaves/number.js";
import { comparePrimitive } from "../../shape/leaves/primitive.js";
import type { Shape } from "../../shape/shape.js";
import type { Outcome } from "../../shape/walk.js";
import type { Properties } from "../../value/kind.js";
import { anything } from "../plan/anything.js";
import { type Place, readPlace } from "../plan/places.js";
import { childAt, type Container, converted, type Own, type Plan } from "../plan/plan.js";
import { Planner } from "../plan/planner.js";
import { caseOf } from "../walk/checks.js";
import { locatedError } from "../walk/explain.js";
import { Memo } from "../walk/memo.js";
import { PlanWalk } from "../walk/walk.js";
import { sortedKeys, sorting } from "./collections.js";
import { compareRules } from "./rules.js";

/** The plans of `compare`. */
export const comparePlanner: Planner<Ordering> = /* @__PURE__ */ new Planner(
  /* @__PURE__ */ compareRules(compareUnknown),
);

/** The order that the user gave to a class. Where it ties, the values that stand for the instances decide. */
export const classOrderOf = ({ subject }: Plan): Own | undefined =>
  subject.kind === "instance" ? subject.shape.compare : undefined;

/** The sign of what such an order gave. It may be `NaN`, as a Decimal's is, and that is a tie. */
export const signOf = (order: number): Ordering => (order < 0 ? -1 : order > 0 ? 1 : 0);

type Compare<A> = (x: A, y: A) => Outcome<Ordering>;

class CompareWalk extends PlanWalk<Ordering> {
  /** Without it, a nest of Sets would be sorted again at each level. */
  #sorted: Memo<unknown[]> | undefined;

  answer(plan: Plan<Ordering>, x: unknown, y: unknown): Outcome<Ordering> {
    if (plan.kind === "direct") return plan.run(x, y);
    if (x === y) return 0;
    if (plan.kind === "nullish") {
      const absent = plan.absent.findIndex((one) => x === one || y === one);
      return absent < 0 ? this.answer(plan.children[0], x, y) : x === plan.absent[absent] ? -1 : 1;
    }
    if (plan.kind !== "union" && plan.kind !== "data") return this.open(plan, x, y);
    const index = caseOf(plan, x);
    return compareNumber(index, caseOf(plan, y)) || this.answer(childAt(plan, index), x, y);
  }

  parts(plan: Container<Ordering>, x: unknown, y: unknown): Outcome<Ordering> {
    const first = childAt(plan, 0);
    switch (plan.kind) {
      case "product": {
        const answerAt = (index: number): Outcome<Ordering> => {
          const place = plan.places[index] as Place;
          return this.answer(childAt(plan, index), readPlace(x, place), readPlace(y, place));
        };
        return this.firstUnlike(0, plan.places.length, answerAt, 0);
      }
      case "converted": {
        const order = signOf((classOrderOf(plan)?.(x as never, y as never) ?? 0) as number);
        return order || this.answer(first, converted(plan, x), converted(plan, y));
      }
      case "array":
        return this.#lists(x as unknown[], y as unknown[], (a, b) => this.answer(first, a, b));
      case "record": {
        const [xs, ys] = [x as Properties, y as Properties];
        return this.#lists(
          sortedKeys(xs),
          sortedKeys(ys),
          (a, b) => comparePrimitive(a, b) || this.answer(first, xs[a], ys[b]),
        );
      }
      case "set":
        return this.#unordered(plan, x as Set<unknown>, y as Set<unknown>, (a, b) => this.answer(first, a, b));
      case "map":
        return this.#unordered(plan, x as Map<unknown, unknown>, y as Map<unknown, unknown>, (a, b) =>
          this.firstUnlike(0, 2, (side) => this.answer(childAt(plan, side), a[side], b[side]), 0),
        );
    }
  }

  #lists<A>(xs: readonly A[], ys: readonly A[], compare: Compare<A>): Outcome<Ordering> {
    const answerAt = (index: number): Outcome<Ordering> => compare(xs[index] as A, ys[index] as A);
    return this.firstUnlike(0, Math.min(xs.length, ys.length), answerAt, compareNumber(xs.length, ys.length));
  }

  #unordered<A>(plan: Plan, x: Iterable<A>, y: Iterable<A>, compare: Compare<A>): Outcome<Ordering> {
    this.#sorted ??= new Memo();
    const memo = this.#sorted as Memo<A[]>;
    const withSorted = (collection: Iterable<A>, next: (sorted: A[]) => Outcome<Ordering>): Outcome<Ordering> => {
      const known = memo.get(plan, collection);
      if (known) return next(known);
      return this.ask(sorting([...collection]), compare, (sorted) => next(memo.keep(plan, collection, sorted)));
    };
    return withSorted(x, (xs) => withSorted(y, (ys) => this.#lists(xs, ys, compare)));
  }
}

/** The walk for `shape`, whose errors name no place. */
export function walkOrder(shape: Shape): (x: unknown, y: unknown) => Ordering {
  const plan = comparePlanner.planOf(shape);
  return (x, y) => new CompareWalk().run(plan, x, y);
}

/** What to throw when ordering two values of `shape`, whose name is `name`, has thrown `error`. */
export function compareError(error: unknown, shape: Shape, name: string | undefined, x: unknown, y: unknown): unknown {
  return locatedError(comparePlanner, error, shape, [x, y], name);
}

/** The order of `x` and `y`, at any depth. `name` is the type's, for errors. */
export function compareDeep(shape: Shape, x: unknown, y: unknown, name?: string): Ordering {
  try {
    return new CompareWalk().run(comparePlanner.planOf(shape), x, y);
  } catch (error) {
    throw compareError(error, shape, name, x, y);
  }
}

/** The order of two values of any type. */
export function compareUnknown(x: unknown, y: unknown): Ordering {
  return new CompareWalk().run(comparePlanner.planOf(anything()), x, y);
}
