import type { Shape } from "../../shape/shape.js";
import type { Outcome } from "../../shape/walk.js";
import type { Properties } from "../../value/kind.js";
import { hashPlanner, HashWalk } from "../hash/walk.js";
import { anything } from "../plan/anything.js";
import { type Place, readPlace } from "../plan/places.js";
import { childAt, type Container, converted, type MapPlan, type Plan } from "../plan/plan.js";
import { Planner } from "../plan/planner.js";
import { caseOf } from "../walk/checks.js";
import { locatedError } from "../walk/explain.js";
import { Memo } from "../walk/memo.js";
import { PlanWalk } from "../walk/walk.js";
import { byIdentity, commonKeys, matchMembers, matchUp } from "./collections.js";
import { equalsRules } from "./rules.js";
import { equalsPlain } from "./unknown.js";

/** The plans of `equals`. */
export const equalsPlanner: Planner<boolean> = /* @__PURE__ */ new Planner(/* @__PURE__ */ equalsRules(equalsUnknown));

/** The shape of the members of a Set, or of the keys of a Map. */
export const keyShapeOf = ({ subject }: Plan): Shape =>
  subject.kind === "map" ? subject.key : (subject as { element: Shape }).element;

/** Whether keys are equal exactly when a Map takes them for the same. */
export const hasPlainKeys = (map: Plan): boolean => equalsPlanner.primitivesOf(keyShapeOf(map)) !== undefined;

const itself = (result: boolean): boolean => result;

class EqualsWalk extends PlanWalk<boolean> {
  #hashes: HashWalk | undefined;

  answer(plan: Plan<boolean>, x: unknown, y: unknown): Outcome<boolean> {
    if (plan.kind === "direct") return plan.run(x, y);
    if (x === y) return true;
    if (plan.kind === "nullish") {
      return (
        !plan.absent.includes(x as null) && !plan.absent.includes(y as null) && this.answer(plan.children[0], x, y)
      );
    }
    if (plan.kind !== "union" && plan.kind !== "data") return this.open(plan, x, y);
    const index = caseOf(plan, x);
    return index === caseOf(plan, y) && this.answer(childAt(plan, index), x, y);
  }

  parts(plan: Container<boolean>, x: unknown, y: unknown): Outcome<boolean> {
    const first = childAt(plan, 0);
    switch (plan.kind) {
      case "product":
        return this.#all(plan.places.length, (index) => {
          const place = plan.places[index] as Place;
          return this.answer(childAt(plan, index), readPlace(x, place), readPlace(y, place));
        });
      case "converted":
        return this.answer(first, converted(plan, x), converted(plan, y));
      case "array": {
        const [xs, ys] = [x as unknown[], y as unknown[]];
        return xs.length === ys.length && this.#all(xs.length, (index) => this.answer(first, xs[index], ys[index]));
      }
      case "record": {
        const keys = commonKeys(x as Properties, y as Properties);
        const valueAt = (record: unknown, index: number): unknown => (record as Properties)[keys?.[index] as string];
        return !!keys && this.#all(keys.length, (index) => this.answer(first, valueAt(x, index), valueAt(y, index)));
      }
      case "set": {
        const [xs, ys] = [x as Set<unknown>, y as Set<unknown>];
        if (xs.size !== ys.size) return false;
        const matching = matchMembers(xs, ys, this.#hasher(plan));
        return this.ask(matching, (a, b) => this.answer(first, a, b), itself);
      }
      case "map":
        return this.#maps(plan, x as Map<unknown, unknown>, y as Map<unknown, unknown>);
    }
  }

  #maps(plan: MapPlan<boolean>, x: Map<unknown, unknown>, y: Map<unknown, unknown>): Outcome<boolean> {
    if (x.size !== y.size) return false;
    const entries = [...x];
    if (plan.children[0].kind === "direct" && hasPlainKeys(plan)) {
      const other = byIdentity(y);
      return this.#all(entries.length, (index) => {
        const [key, value] = entries[index] as [unknown, unknown];
        return other.has(key) && this.answer(plan.children[1], value, other.get(key));
      });
    }
    const hash = this.#hasher(plan);
    const matching = matchUp(entries, [...y], (entry) => hash(entry[0]));
    return this.ask(
      matching,
      (a, b) => this.#all(2, (side) => this.answer(childAt(plan, side), a[side], b[side])),
      itself,
    );
  }

  #all(count: number, answerAt: (index: number) => Outcome<boolean>): Outcome<boolean> {
    return this.firstUnlike(true, count, answerAt, true);
  }

  /** It remembers, or a nest of Sets would be hashed again at each level. */
  #hasher(collection: Plan): (member: unknown) => number {
    this.#hashes ??= new HashWalk(new Memo());
    const hashes = this.#hashes;
    const plan = hashPlanner.planOf(keyShapeOf(collection));
    return (member) => hashes.run(plan, member);
  }
}

/** What to throw when comparing two values of `shape`, whose name is `name`, has thrown `error`. */
export function equalsError(error: unknown, shape: Shape, name: string | undefined, x: unknown, y: unknown): unknown {
  return locatedError(equalsPlanner, error, shape, [x, y], name);
}

/** Whether `x` and `y` are equal, at any depth. `name` is the type's, for errors. */
export function equalsDeep(shape: Shape, x: unknown, y: unknown, name?: string): boolean {
  try {
    return new EqualsWalk().run(equalsPlanner.planOf(shape), x, y);
  } catch (error) {
    throw equalsError(error, shape, name, x, y);
  }
}

const walkUnknown = (x: unknown, y: unknown): boolean => new EqualsWalk().run(equalsPlanner.planOf(anything()), x, y);

/** Whether two values of any type are equal. */
export function equalsUnknown(x: unknown, y: unknown): boolean {
  return equalsPlain(x, y, walkUnknown, 0);
}
