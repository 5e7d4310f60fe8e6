// When an operation throws, its values are searched for the cause. The search is the same after a walk as after emitted
// code, so the error is too. It calls no hand-written instance.
import { typeOfLeaf } from "../../shape/leaves/tables.js";
import type { Shape } from "../../shape/shape.js";
import { type Frame, framesTo, type Outcome, ShapeWalk } from "../../shape/walk.js";
import { expectation, oneOf } from "../../shape/wording.js";
import { isObject } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";
import { readPlace, stepInto } from "../plan/places.js";
import { childAt, type Container, converted, type Entering, type Plan } from "../plan/plan.js";
import type { Planner } from "../plan/planner.js";
import { nameOf } from "../plan/subject.js";
import { isCollection } from "./checks.js";
import { Memo } from "./memo.js";
import { ownFunctionSeesSecret } from "./secrets.js";

const cycleErrors = /* @__PURE__ */ new WeakSet<object>();

/** The error of a walk that has met a cycle. */
export function cycleError(message = "Cannot go through a cyclic value"): TypeError {
  const error = new TypeError(message);
  cycleErrors.add(error);
  return error;
}

/** Whether `value` is the sort of thing that `plan` is for, whatever is inside it. */
function fits(plan: Plan, value: unknown): boolean {
  const { subject } = plan;
  switch (plan.kind) {
    case "direct":
      return subject.kind !== "leaf" || typeOfLeaf(subject.shape).test(value, subject.shape);
    case "nullish":
      return true;
    case "converted":
      return subject.kind !== "instance" || subject.shape.test(value);
    case "union":
    case "data":
      return plan.pick(value) >= 0;
    case "product":
      return plan.form === "tuple" ? Array.isArray(value) : plan.form !== "struct" || isObject(value);
    case "array":
      return Array.isArray(value);
    case "record":
      return isObject(value);
    case "set":
    case "map":
      return isCollection(value);
  }
}

/** What is expected of a value that does not fit, and what it is. Neither shows any of it, as it may be secret. */
function contrast({ subject }: Plan, value: unknown): readonly [expected: string, found: string] {
  if (subject.kind !== "data" || !isObject(value)) return [expectation(subject.shape as Shape), sortOf(value)];
  const tags = oneOf(subject.variants.map(({ tag }) => tag));
  return [`${subject.name}, whose ${subject.discriminant} is ${tags}`, `another ${subject.discriminant}`];
}

/** Each part of `whole`, with its step in a path. That is never a key or member of the value, which may be secret. */
function* partsIn(plan: Container<unknown>, whole: unknown): Generator<readonly [Plan, unknown, step: string]> {
  const first = childAt(plan, 0);
  switch (plan.kind) {
    case "product":
      for (const [index, place] of plan.places.entries()) {
        const part = readPlace(whole, place);
        if (place.at !== "rest") yield [childAt(plan, index), part, stepInto(place)];
        else yield* elements(childAt(childAt(plan, index), 0), part as unknown[], place.start);
      }
      return;
    case "converted":
      yield [first, converted(plan, whole), ""];
      return;
    case "array":
      yield* elements(first, whole as unknown[], 0);
      return;
    case "record":
      for (const value of Object.values(whole as object)) yield [first, value, "[…]"];
      return;
    case "set":
      for (const member of whole as Set<unknown>) yield [first, member, "[…]"];
      return;
    case "map":
      for (const entry of whole as Map<unknown, unknown>) {
        yield [first, entry[0], "[…]"];
        yield [childAt(plan, 1), entry[1], "[…]"];
      }
  }
}

function* elements(element: Plan, items: readonly unknown[], start: number): ReturnType<typeof partsIn> {
  for (let index = 0; index < items.length; index++) yield [element, items[index], `[${start + index}]`];
}

function pathOf(frames: readonly Frame<Plan>[]): string {
  const steps = frames.slice(-12).map(({ at }) => String(at));
  return (frames.length > steps.length ? "…" : "") + steps.join("");
}

class Search extends ShapeWalk<Plan, unknown> implements Entering<unknown> {
  /** The error for the first fault. */
  found: TypeError | undefined = undefined;
  readonly #verb: string;
  readonly #name: string;
  readonly #seeksCycle: boolean;
  /** The depth of each value that is being visited, or 0 for one that has been. */
  readonly #depths = new Memo<number>();
  /** The tagged union that each variant was reached through. */
  readonly #unions = new Map<Plan, string>();

  constructor(verb: string, name: string, seeksCycle: boolean) {
    super();
    this.#verb = verb;
    this.#name = name;
    this.#seeksCycle = seeksCycle;
  }

  look(plan: Plan, value: unknown): Outcome<unknown> {
    if (!fits(plan, value)) return this.#misfit(plan, value);
    if (plan.kind === "direct") return plan.subject.kind === "unknown" && this.look(childAt(plan, 0), value);
    if (plan.kind === "nullish") return !plan.absent.includes(value as null) && this.look(plan.children[0], value);
    if (plan.kind === "union" || plan.kind === "data") {
      const child = childAt(plan, plan.pick(value));
      if (plan.subject.kind === "data") this.#unions.set(child, plan.subject.name);
      return this.look(child, value);
    }
    const depth = this.#depths.get(plan, value);
    if (depth === undefined) return this.enter(plan, value, value);
    return depth > 0 && this.cycle(framesTo(this.frame).slice(depth - 1));
  }

  parts(plan: Container<unknown>, value: unknown): Outcome<unknown> {
    return this.drive(this.#lookInside(plan, value, this.frame as Frame<Plan>));
  }

  protected cycle(frames: readonly Frame<Plan>[]): void {
    if (!this.#seeksCycle) return;
    const name = frames.flatMap(({ visitor }) => this.#unions.get(visitor) ?? [])[0] ?? this.#name;
    this.found = cycleError(
      `Cannot ${this.#verb} a cyclic value of type ${name}: the cycle runs through ${pathOf(frames)}`,
    );
  }

  *#lookInside(plan: Container<unknown>, value: unknown, frame: Frame<Plan>): Generator<unknown, void> {
    this.#depths.keep(plan, value, frame.depth);
    for (const [child, part, step] of partsIn(plan, value)) {
      frame.at = step;
      yield this.look(child, part);
      if (this.found) return;
    }
    this.#depths.keep(plan, value, 0);
  }

  #misfit(plan: Plan, value: unknown): void {
    const path = pathOf(framesTo(this.frame));
    const [expected, found] = contrast(plan, value);
    const problem = `expected ${expected}${path && ` at ${path}`}, but found ${found}`;
    this.found = new TypeError(`Cannot ${this.#verb} a value of type ${this.#name}: ${problem}`);
  }
}

/** What to throw when an operation on `values` has thrown `error`: one that names the place, if a value is at fault. */
export function locatedError(
  planner: Planner<unknown>,
  error: unknown,
  shape: Shape,
  values: readonly unknown[],
  name = nameOf(shape),
): unknown {
  const search = new Search(planner.rules.verb, name, isObject(error) && cycleErrors.has(error));
  // It throws again if the fault is in the type.
  const plan = planner.planOf(shape);
  try {
    for (const value of values) if (!search.found) search.finish(search.look(plan, value));
  } catch {
    // A getter or a proxy in the value throws, as it most likely did the first time.
  }
  if (search.found || !ownFunctionSeesSecret(shape)) return search.found ?? error;
  return new TypeError(
    `Cannot ${planner.rules.verb} a value of type ${name}: a hand-written function threw. ` +
      "Its error is withheld, because it may quote a redacted value",
  );
}
