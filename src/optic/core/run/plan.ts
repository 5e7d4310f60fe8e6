// Optics made of the same steps share a plan, as objects with the same keys share a hidden class. Heat and code belong
// to the plan, so an optic that is built, used once and dropped still runs compiled.
import { Heat } from "../../../compile/heat.js";
import { type Link, linksOf } from "../link.js";
import type { Action } from "./actions.js";
import { compile, isCompilable, type Runner } from "./compile.js";
import { interpret } from "./interpret.js";
import type { Emitter } from "./site.js";

/** Generating code pays after about 512 calls or 8,192 foci. */
const HOT = 8192;
const HEAT_OF_CALL = 16;

/** Past this many field names after one plan, or this length, a name is taken for data and becomes a parameter. */
const MAX_FIELDS = 256;
const MAX_FIELD_LENGTH = 64;

/** Once this many plans have been made, all forget their successors, and only those that optics hold stay alive. */
const MAX_PLANS = 4096;

/** The parent of each plan that was made since they last forgot. */
const parents: OpticPlan[] = [];

/** A sequence of kinds of step, with their field names. It holds none of the user's other values or functions. */
export class OpticPlan {
  readonly #parent: OpticPlan | undefined;
  readonly #emitter: Emitter | undefined;
  readonly #field: string | undefined;
  readonly #successors = new Map<Emitter, Map<string | undefined, OpticPlan>>();
  /** The successor that was last asked for. Most plans have only one, and this spares them the look-up. */
  #latest: OpticPlan | undefined;
  readonly #heats: Heat[] = [];
  readonly #runners: (Runner | undefined)[] = [];

  constructor(parent?: OpticPlan, emitter?: Emitter, field?: string) {
    this.#parent = parent;
    this.#emitter = emitter;
    this.#field = field;
  }

  /** The plan with one more step. */
  after(emitter: Emitter, field: PropertyKey | undefined): OpticPlan {
    const latest = this.#latest;
    if (latest && latest.#emitter === emitter && latest.#field === field) return latest;
    this.#latest = this.#successor(emitter, field);
    return this.#latest;
  }

  #successor(emitter: Emitter, field: PropertyKey | undefined): OpticPlan {
    const byField = this.#successors.get(emitter) ?? new Map<string | undefined, OpticPlan>();
    const known = byField.get(field as string);
    if (known) return known;
    const isShared = typeof field === "string" && field.length <= MAX_FIELD_LENGTH && byField.size < MAX_FIELDS;
    if (!isShared && field !== undefined) return this.#successor(emitter, undefined);

    if (parents.length >= MAX_PLANS) {
      for (const parent of parents.splice(0)) {
        parent.#successors.clear();
        parent.#latest = undefined;
      }
    }
    const plan = new OpticPlan(this, emitter, field);
    this.#successors.set(emitter, byField.set(field, plan));
    parents.push(this);
    return plan;
  }

  #fields(): (string | undefined)[] {
    return this.#parent ? [...this.#parent.#fields(), this.#field] : [];
  }

  /** Does `action` through the chain that ends in `last`, which has this plan. */
  run(action: Action, source: unknown, context: unknown, last: Link | undefined): unknown {
    const runner = this.#runners[action.slot];
    return runner ? runner(source, context, last) : this.#runCold(action, source, context, last);
  }

  #runCold(action: Action, source: unknown, context: unknown, last: Link | undefined): unknown {
    const links = linksOf(last);
    if (!isCompilable(links)) return interpret(links, action, source, context);
    const heat = this.#heats[action.slot] ?? new Heat(HOT);
    this.#heats[action.slot] = heat;
    // Heat is looked at only as a call starts, so a single use never compiles, however many foci it has.
    if (heat.add(HEAT_OF_CALL)) this.#runners[action.slot] = compile(links, action, this.#fields());
    return interpret(links, action, source, context, heat);
  }
}
