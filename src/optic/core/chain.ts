import { traverse } from "../../algebra/classes/traverse.js";
import type { Optic } from "../types/optic.js";
import { BUILD, GET, ISO, kindName, kindsWith, type OpticKind, READ, TRAVERSAL, WRITE } from "./abilities.js";
import { callable, fail, misused, pathText } from "./errors.js";
import { entry } from "./lens/entry.js";
import { fieldStep } from "./lens/prop.js";
import { withDefault } from "./lens/with-default.js";
import { type Dictionary, holderOf, type Link, linksOf, NONE, type OneStep, type Step, type Unary } from "./link.js";
import { at, find } from "./prism/element.js";
import { nonNull, variant, when } from "./prism/filters.js";
import { key } from "./prism/key.js";
import { type Action, assign, collect, first, remove, update } from "./run/actions.js";
import { emitterOf, type Runner } from "./run/compile.js";
import { OpticPlan } from "./run/plan.js";
import { HOT_USES, ownRunner } from "./run/tier.js";
import { applyChain } from "./transformer.js";
import { each } from "./traversal/each.js";
import type { Effect } from "./traversal/traversal.js";

/** A verb that writes. It takes the source first, or without it gives a function of the source. */
type Writer = (...args: unknown[]) => unknown;

/** Makes an effect of `f` on each focus, and has `putBack` make the new whole from the results. */
type Effectful = (foci: unknown[], f: Unary, putBack: (values: unknown[]) => unknown) => unknown;

/** What every optic is at run time. Its types, and the docs of its members, are those of `Optic`. */
export class Chain implements Record<keyof Optic<"Iso", 0, 0, 0, 0>, unknown> {
  // These two are public so that a second copy of the package can read them, and a test runner can compare them.
  readonly "~last": Link | undefined;
  readonly "~abilities": number;
  readonly #plan: OpticPlan;
  /** A bare count, since a `Heat` would be one more allocation for each optic that is used once. */
  #uses = 0;
  /** For each action, this optic's own function, once it is hot. */
  #runners: (Runner | undefined)[] | undefined;

  constructor(last: Link | undefined, abilities: number, plan: OpticPlan) {
    this["~last"] = last;
    this["~abilities"] = abilities;
    this.#plan = plan;
  }

  /** The last link of `optic`, after checking that it is an optic with the abilities that `verb` needs. */
  static open(optic: unknown, verb: string, needed = 0): Link | undefined {
    const chain = optic as Chain | undefined;
    if (chain?.["~abilities"] === undefined) return misused(undefined, verb, "an optic", optic);
    if ((chain["~abilities"] & needed) !== needed) {
      const kinds = kindsWith(needed).join(", ");
      fail(chain["~last"], `${verb} cannot be used with this ${chain.kind}; it needs one of ${kinds}`);
    }
    return chain["~last"];
  }

  /** This optic with one more step. */
  "~then"(step: Step, argument?: unknown, field?: PropertyKey): Chain {
    const link: Link = { parent: this["~last"], step, field, argument };
    const abilities = this["~abilities"] & step.abilities;
    if (!abilities) fail(link, `${kindName(step.abilities)} cannot be used with this ${this.kind}`);
    return new Chain(link, abilities, this.#plan.after(emitterOf(step), field));
  }

  /** Does `action` for `verb`: by this optic's own function if it is hot, and otherwise as its plan does. */
  "~perform"(verb: string, action: Action, source: unknown, context?: unknown): unknown {
    const runner = this.#runners?.[action.slot];
    if (runner) return runner(source, context, undefined);
    const last = Chain.open(this, verb, action.writes ? WRITE : READ);
    this.#uses++;
    if (this.#uses > HOT_USES) this.#promote(action);
    return this.#plan.run(action, source, context, last);
  }

  #promote(action: Action): void {
    const runner = ownRunner(this["~last"], action);
    this.#runners ??= [];
    this.#runners[action.slot] = runner;
    // As a constant own property, `get` is inlined into its caller. A frozen optic goes without.
    if (action === first && this["~abilities"] & GET) Reflect.defineProperty(this, "get", { value: runner });
  }

  #modify(verb: string, source: unknown, f: unknown): unknown {
    if (typeof f === "function") return this["~perform"](verb, update, source, f);
    callable(f === undefined ? source : f, verb, Chain.open(this, verb, WRITE));
    return this.#curried(verb, update, source);
  }

  /** The write as a function of the source. */
  #curried(verb: string, action: Action, context?: unknown): Unary {
    Chain.open(this, verb, WRITE);
    return (source) => this["~perform"](verb, action, source, context);
  }

  #underEffect(verb: string, source: unknown, f: unknown, run: Effectful): unknown {
    callable(f ?? source, verb, Chain.open(this, verb, TRAVERSAL));
    if (!f) return (later: unknown) => this.#underEffect(verb, later, source, run);
    const foci = this.toArray(source);
    return run(foci, f as Unary, (values) => {
      let position = 0;
      return this.modify(source, () => values[position++]);
    });
  }

  get kind(): OpticKind {
    return kindName(this["~abilities"]);
  }

  toString(): string {
    return pathText(this["~last"]);
  }

  run(P: Dictionary): Unary {
    return (p) => applyChain(P, p, this["~last"]);
  }

  prop(name: PropertyKey | undefined): Chain {
    return this["~then"](fieldStep(name ?? misused(this["~last"], "prop", "a key", name)), undefined, name);
  }

  path(path: string): Chain {
    return path.split(".").reduce<Chain>((optic, name) => optic.prop(name), this);
  }

  at(index: number): Chain {
    if (!Number.isInteger(index)) misused(this["~last"], "at", "an integer", index);
    return this["~then"](at, index);
  }

  key(name: unknown): Chain {
    return this["~then"](key, name);
  }

  entry(name: unknown): Chain {
    return this["~then"](entry, name);
  }

  each(): Chain {
    return this["~then"](each);
  }

  variant(...args: unknown[]): Chain {
    if (args.length < 2) return this["~then"](variant, args[0], "tag");
    return this["~then"](variant, args[1], (args[0] ?? "tag") as PropertyKey);
  }

  when(test: unknown): Chain {
    return this["~then"](when, callable(test, "when", this["~last"]));
  }

  find(test: unknown): Chain {
    return this["~then"](find, callable(test, "find", this["~last"]));
  }

  nonNull(): Chain {
    return this["~then"](nonNull);
  }

  withDefault(value: unknown): Chain {
    return this["~then"](withDefault, value);
  }

  compose(other: unknown): Chain {
    return linksOf(Chain.open(other, "compose")).reduce<Chain>(
      (optic, link) => optic["~then"](link.step, link.argument, link.field),
      this,
    );
  }

  // Verbs are getters that give closures, so that they work detached.
  get get(): Unary {
    return (source) => {
      Chain.open(this, "get", GET);
      return this["~perform"]("get", first, source);
    };
  }

  get preview(): Unary {
    return (source) => {
      const focus = this["~perform"]("preview", first, source);
      return focus === NONE ? undefined : focus;
    };
  }

  get has(): Unary {
    return (source) => this["~perform"]("has", first, source) !== NONE;
  }

  get toArray(): (source: unknown) => unknown[] {
    return (source) => {
      const found: unknown[] = [];
      this["~perform"]("toArray", collect, source, found);
      return found;
    };
  }

  get review(): Unary {
    return (focus) => {
      let built = focus;
      for (let link = Chain.open(this, "review", BUILD); link; link = link.parent) {
        built = (link.step as OneStep).set(undefined, built, link);
      }
      return built;
    };
  }

  get set(): Writer {
    return (...args) =>
      args.length > 1 ? this["~perform"]("set", assign, args[0], args[1]) : this.#curried("set", assign, args[0]);
  }

  get modify(): Writer {
    return (source, f) => this.#modify("modify", source, f);
  }

  get transform(): Writer {
    return (source, f) => this.#modify("transform", source, f);
  }

  get remove(): Writer {
    return (...args) => {
      const last = Chain.open(this, "remove", WRITE);
      if (!holderOf(last)?.step.removes) fail(last, "remove needs a field, an element or an entry");
      return args.length > 0 ? this["~perform"]("remove", remove, args[0]) : this.#curried("remove", remove);
    };
  }

  get modifyAsync(): Writer {
    // The inner `async` turns a throw into a rejection, so that the calls already started stay handled.
    return (source, f) =>
      this.#underEffect("modifyAsync", source, f, (foci, f, putBack) =>
        Promise.all(foci.map(async (focus) => await f(focus))).then(putBack),
      );
  }

  get traverse(): (F: Effect, source: unknown, f?: unknown) => unknown {
    return (F, source, f) =>
      this.#underEffect("traverse", source, f, (foci, f, putBack) => F.map(traverse(F, foci, f), putBack));
  }
}

const emptyPlan = /* @__PURE__ */ new OpticPlan();

/** The optic of no steps. */
const emptyChain = (): Chain => new Chain(undefined, ISO, emptyPlan);

/**
 * Starts an optic at the whole of an `S`. Add steps to reach a part, then use a verb to read or update it.
 *
 * @example
 * ```ts
 * import { optic } from "bifocal";
 *
 * const prices = optic<{ items: { price: number }[] }>().prop("items").each().prop("price");
 * prices.modify({ items: [{ price: 2 }] }, (price) => price * 10); // => { items: [{ price: 20 }] }
 * ```
 */
export const optic = <S>(): Optic<"Iso", S, S, S, S, []> => emptyChain() as never;

/** The optic of one step, with the type that its constructor promises: the compiler cannot follow a chain of steps. */
export const fromStep = <O>(step: Step, argument?: unknown, field?: PropertyKey): O =>
  emptyChain()["~then"](step, argument, field) as O;
