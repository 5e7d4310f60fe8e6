// Optics made of the same steps share a plan, as objects with the same keys share a hidden class. Heat and code belong
// to the plan, so an optic that is built, used once and dropped still runs compiled.
import { Heat } from "../../../compile/heat.js";
import { isInherited } from "../../../value/fields.js";
import type { Chain } from "../chain.js";
import { prop } from "../lens/prop.js";
import type { Link, Step } from "../link.js";
import type { Action } from "./actions.js";
import { compile, type Runner } from "./compile.js";
import { interpret, interpreted } from "./interpret.js";

/** What an optic knows of one step and its plan does not. Every step has one, except a field that the plan names. */
export interface Parameter extends Omit<Link, "parent"> {
  readonly previous: Parameter | undefined;
}

/** Generating code pays after about 512 calls or 8,192 foci. */
const HOT = 8192;
const HEAT_OF_CALL = 16;

/** One call in this many is a sample. It is a prime, so that optics that take turns are all sampled. */
const SAMPLE_PERIOD = 61;

/** Past this many successors of one plan, or this length, a field name is taken for data and becomes a parameter. */
const MAX_SUCCESSORS = 256;
const MAX_FIELD_LENGTH = 64;

/** Once this many plans have been made, all forget their successors, and only those that optics hold stay alive. */
const MAX_PLANS = 4096;

/** The parent of each plan that was made since they last forgot. */
const parents: OpticPlan[] = [];

/**
 * What a plan keeps its successor under. A step with code of its own is a constant, and is its own key. Any other step
 * may hold a user's functions, so its key is a number for all that its code depends on: its kind, and its methods.
 */
function sharingKey(step: Step): unknown {
  if (step.emit) return step;
  const methods = step.get ? 0 : step.items ? 1 : 2;
  return step.abilities * 3 + methods;
}

/** A sequence of kinds of step, with their field names. It holds none of the user's other values or functions. */
export class OpticPlan {
  // The public fields are what a test runner compares, so they never change.
  readonly abilities: number;
  readonly parent: OpticPlan | undefined;
  /** The number of steps. */
  readonly length: number;
  /** The field that the last step reads; or `undefined` if that step has a parameter. */
  readonly field: string | undefined;

  /** What its parent keeps it under. */
  readonly #key: unknown;
  readonly #successors = new Map<unknown, OpticPlan>();
  // The successors that were last asked for. Most plans have only one, and this spares them the look-up.
  #latestField: OpticPlan | undefined;
  #latestStep: OpticPlan | undefined;
  #untilSample = SAMPLE_PERIOD;
  readonly #heats: Heat[] = [];
  readonly #runners: (Runner | undefined)[] = [];

  constructor(abilities: number, parent?: OpticPlan, key?: unknown) {
    this.abilities = abilities;
    this.parent = parent;
    this.length = parent ? parent.length + 1 : 0;
    this.field = typeof key === "string" ? key : undefined;
    this.#key = key;
  }

  /** The plan with one more step, which reads the field `name`; or `undefined` if that step needs a parameter. */
  afterField(name: unknown): OpticPlan | undefined {
    const latest = this.#latestField;
    return latest !== undefined && latest.field === name ? latest : this.#findField(name);
  }

  /** The plan with one more step, which has a parameter. */
  afterStep(step: Step): OpticPlan {
    const latest = this.#latestStep;
    return latest !== undefined && latest.#key === step ? latest : this.#findStep(step);
  }

  #findField(name: unknown): OpticPlan | undefined {
    if (typeof name !== "string") return undefined;
    this.#latestField = this.#successors.get(name) ?? (this.#canName(name) ? this.#add(name, prop) : undefined);
    return this.#latestField;
  }

  #canName(name: string): boolean {
    const hasRoom = this.#successors.size < MAX_SUCCESSORS && name.length <= MAX_FIELD_LENGTH;
    return hasRoom && !isInherited(name) && (this.abilities & prop.abilities) !== 0;
  }

  #findStep(step: Step): OpticPlan {
    const key = sharingKey(step);
    this.#latestStep = this.#successors.get(key) ?? this.#add(key, step);
    return this.#latestStep;
  }

  #add(key: unknown, step: Step): OpticPlan {
    if (parents.length >= MAX_PLANS) {
      for (const parent of parents.splice(0)) {
        parent.#successors.clear();
        parent.#latestField = undefined;
        parent.#latestStep = undefined;
      }
    }
    const plan = new OpticPlan(this.abilities & step.abilities, this, key);
    this.#successors.set(key, plan);
    parents.push(this);
    return plan;
  }

  /** Counts a call, and gives the code that does `action` for this plan; unless it has none, or a sample is due. */
  runnerFor(action: Action): Runner | undefined {
    this.#untilSample--;
    return this.#untilSample > 0 ? this.#runners[action.slot] : undefined;
  }

  /** Whether the present call is a sample. */
  takeSample(): boolean {
    if (this.#untilSample > 0) return false;
    this.#untilSample = SAMPLE_PERIOD;
    return true;
  }

  /** Does `action` through `optic`, which has this plan. Until there is code for it, each call counts towards that. */
  run(action: Action, source: unknown, context: unknown, optic: Chain): unknown {
    const runner = this.#runners[action.slot];
    if (runner) return runner(source, context, optic);
    const links = optic["~links"];
    const heat = this.#heats[action.slot] ?? new Heat(HOT);
    this.#heats[action.slot] = heat;
    // Heat is looked at only as a call starts, so a single use never compiles, however many foci it has.
    if (heat.add(HEAT_OF_CALL)) this.#runners[action.slot] = sharedRunner(optic, action);
    return interpret(links, action, source, context, heat);
  }
}

/** The fastest way to do `action` through any optic with the plan of `example`. It keeps no parameter of that one. */
function sharedRunner(example: Chain, action: Action): Runner {
  const compiled = compile(example, action, true);
  return compiled ?? (example["~parameter"] ? interpretAny(action) : interpreted(example["~links"], action));
}

const interpretAny =
  (action: Action): Runner =>
  (source, context, optic) =>
    interpret((optic as Chain)["~links"], action, source, context);

/** The links of the optic that has this plan and this last parameter, in the order of their steps. */
export function expand(lastPlan: OpticPlan, lastParameter: Parameter | undefined): Link[] {
  const links = new Array<Link>(lastPlan.length);
  let parameter = lastParameter as Parameter;
  let next: { parent: Link | undefined } | undefined;
  for (let plan = lastPlan; plan.parent; plan = plan.parent) {
    let link: Link;
    if (plan.field === undefined) {
      link = { parent: undefined, step: parameter.step, field: parameter.field, argument: parameter.argument };
      parameter = parameter.previous as Parameter;
    } else {
      link = { parent: undefined, step: prop, field: plan.field, argument: undefined };
    }
    if (next) next.parent = link;
    next = link;
    links[plan.length - 1] = link;
  }
  return links;
}
