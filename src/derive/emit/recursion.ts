import type { Plan } from "../plan/plan.js";

/** How many functions may call each other in a row without a look at the depth. */
const maxHeight = 200;

/** Finds where the functions of one operation must mind their depth. Plans form long chains, so it does not recurse. */
export class Recursion {
  readonly #calleesOf: (plan: Plan) => readonly Plan[];
  /** The most calls that can be nested under each plan that has been finished, before one looks at the depth. */
  readonly #heights = new Map<Plan, number>();
  readonly #deep = new Set<Plan>();
  readonly #guarded = new Set<Plan>();
  /** Plans that would be guarded if they had a shape. Their callers are guarded in their place. */
  readonly #unguarded = new Set<Plan>();

  constructor(calleesOf: (plan: Plan) => readonly Plan[]) {
    this.#calleesOf = calleesOf;
  }

  /** Whether its function takes a depth. */
  isDeep(plan: Plan): boolean {
    this.#explore(plan);
    return this.#deep.has(plan);
  }

  /** Whether its function hands over to the walk when the depth is too great. Every cycle has one that does. */
  isGuarded(plan: Plan): boolean {
    this.#explore(plan);
    return this.#guarded.has(plan);
  }

  #explore(root: Plan): void {
    if (this.#heights.has(root)) return;
    const open = new Set([root]);
    const stack = [{ plan: root, callees: this.#calleesOf(root), next: 0 }];
    for (let top = stack[0]; top; top = stack[stack.length - 1]) {
      const callee = top.callees[top.next++];
      if (!callee) {
        this.#finish(top.plan, top.callees);
        open.delete(top.plan);
        stack.pop();
      } else if (open.has(callee)) {
        (hasShape(callee) ? this.#guarded : this.#unguarded).add(callee);
        this.#deep.add(callee);
      } else if (!this.#heights.has(callee)) {
        open.add(callee);
        stack.push({ plan: callee, callees: this.#calleesOf(callee), next: 0 });
      }
    }
  }

  #finish(plan: Plan, callees: readonly Plan[]): void {
    const height = 1 + callees.reduce((most, callee) => Math.max(most, this.#heights.get(callee) ?? 0), 0);
    if (height > maxHeight || callees.some((callee) => this.#unguarded.has(callee))) {
      (hasShape(plan) ? this.#guarded : this.#unguarded).add(plan);
    }
    const isGuarded = this.#guarded.has(plan);
    if (isGuarded || callees.some((callee) => this.#deep.has(callee))) this.#deep.add(plan);
    this.#heights.set(plan, isGuarded ? 0 : height);
  }
}

/** A variant or a run of fields has no shape of its own to hand to the walk. */
const hasShape = (plan: Plan): boolean =>
  plan.subject.kind !== "variant" && (plan.kind !== "product" || plan.form !== "run");
