import { traverse } from "../../algebra/classes/traverse.js";
import type { Start } from "../types/named.js";
import type { Optic } from "../types/optic.js";
import { BUILD, GET, ISO, kindName, type OpticKind, TRAVERSAL, WRITE } from "./abilities.js";
import { checked, checkedFunction, lastLink, wrongArgument } from "./checks.js";
import { fail, pathText } from "./errors.js";
import { entry } from "./lens/entry.js";
import { merging } from "./lens/fields.js";
import { namesIn } from "./lens/path.js";
import { fieldStep, prop } from "./lens/prop.js";
import { withDefault } from "./lens/with-default.js";
import { type ErasedProfunctor, holderOf, type Link, NONE, type OneStep, type Step, type Unary } from "./link.js";
import { at, find } from "./prism/element.js";
import { nonNull, variant, when } from "./prism/filters.js";
import { key } from "./prism/key.js";
import { type Action, assign, collect, first, remove, replacing, update } from "./run/actions.js";
import { expand, OpticPlan, type Parameter } from "./run/plan.js";
import { performSlowly, type Usage } from "./run/tier.js";
import { applyChain } from "./transformer.js";
import { each } from "./traversal/each.js";
import type { Effect } from "./traversal/transformer.js";

/** A verb that writes. It takes the source first, or without it gives a function of the source. */
type Writer = (...args: unknown[]) => unknown;

/** Makes an effect of `f` on each focus, and has `putBack` make the new whole from the results. */
type Effectful = (foci: unknown[], f: Unary, putBack: (values: unknown[]) => unknown) => unknown;

/**
 * What every optic is at run time: a plan, which it shares with all optics of the same steps, and its own parameters.
 * Its types, and the docs of its members, are those of `Optic`.
 *
 * An inline optic makes one of these for each step, and V8 removes most of them if it can inline the whole chain. So
 * the constructor is as small as it can be: the fields are only declared, and nothing is private.
 */
export class Chain implements Record<keyof Optic<"Iso", 0, 0, 0, 0>, unknown> {
  // A test runner's deep equality compares these two, and a second copy of the package reads them.
  declare readonly "~plan": OpticPlan;
  declare readonly "~parameter": Parameter | undefined;
  /** Only an optic that is used often comes to have this. */
  declare readonly "~usage"?: Usage;

  constructor(plan: OpticPlan, parameter: Parameter | undefined) {
    this["~plan"] = plan;
    this["~parameter"] = parameter;
  }

  /** The last link of `optic`, after checking that it is an optic with the abilities that `verb` needs. */
  static open(optic: unknown, verb: string, needed = 0): Link | undefined {
    return lastLink(checked(optic, verb, needed));
  }

  /** The steps, in order. */
  get "~links"(): readonly Link[] {
    return this["~usage"]?.links ?? expand(this["~plan"], this["~parameter"]);
  }

  /** Does `action` for `verb`, by the fastest code that there is for this optic. */
  "~perform"(verb: string, action: Action, source: unknown, context?: unknown): unknown {
    // With one call for all three, V8 inlines none of them, and this method stays small enough to be inlined itself.
    const run = this["~usage"]?.runners[action.slot] ?? this["~plan"].runnerFor(action) ?? performSlowly;
    return run(source, context, this, action, verb);
  }

  get kind(): OpticKind {
    return kindName(this["~plan"].abilities);
  }

  /** Vue leaves an object with a tag of its own unwrapped, which the plan's private fields need. */
  get [Symbol.toStringTag](): string {
    return this.kind;
  }

  toString(): string {
    return pathText(lastLink(this));
  }

  /** What `console.log` shows in Node, Deno and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.kind}<${this.toString()}>`;
  }

  run(P: ErasedProfunctor): Unary {
    return (p) => applyChain(P, p, lastLink(this));
  }

  prop(name: PropertyKey | undefined): Chain {
    const plan = this["~plan"].afterField(name);
    return plan ? new Chain(plan, this["~parameter"]) : withFieldParameter(this, name);
  }

  path(path: string): Chain {
    return checkedNames(this, "path", path).reduce<Chain>((optic, name) => optic.prop(name), this);
  }

  dig(path: string): Chain {
    return checkedNames(this, "dig", path).reduce<Chain>((optic, name) => optic.nonNull().prop(name), this);
  }

  at(index: number): Chain {
    return extend(this, at, Number.isInteger(index) ? index : wrongArgument(this, "at", "an integer", index));
  }

  key(name: unknown): Chain {
    return extend(this, key, name);
  }

  entry(name: unknown): Chain {
    return extend(this, entry, name);
  }

  each(): Chain {
    return extend(this, each);
  }

  variant(...args: unknown[]): Chain {
    if (args.length < 2) return extend(this, variant, args[0], "tag");
    return extend(this, variant, args[1], (args[0] ?? "tag") as PropertyKey);
  }

  when(test: unknown): Chain {
    return extend(this, when, checkedFunction(this, "when", test));
  }

  find(test: unknown): Chain {
    return extend(this, find, checkedFunction(this, "find", test));
  }

  nonNull(): Chain {
    return extend(this, nonNull);
  }

  withDefault(value: unknown): Chain {
    return extend(this, withDefault, value);
  }

  compose(other: unknown): Chain {
    return checked(other, "compose", 0)["~links"].reduce<Chain>(withLink, this);
  }

  // Verbs are getters that give closures, so that they work detached.
  get get(): Unary {
    return (source) => checked(this, "get", GET)["~perform"]("get", first, source);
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
      args.length > 1 ? this["~perform"]("set", assign, args[0], args[1]) : curried(this, "set", assign, args[0]);
  }

  get modify(): Writer {
    return (source, f) =>
      typeof f === "function" ? this["~perform"]("modify", update, source, f) : modifying(this, "modify", source, f);
  }

  get transform(): Writer {
    return (source, f) =>
      typeof f === "function"
        ? this["~perform"]("transform", update, source, f)
        : modifying(this, "transform", source, f);
  }

  get merge(): Writer {
    return (...args) =>
      args.length > 1
        ? this["~perform"]("merge", update, args[0], merging(this, args[1]))
        : curried(this, "merge", update, merging(this, args[0]));
  }

  get remove(): Writer {
    return (...args) => {
      const last = Chain.open(this, "remove", WRITE);
      if (!holderOf(last)?.step.removes) fail(last, "remove needs a field, an element or an entry");
      return args.length > 0 ? this["~perform"]("remove", remove, args[0]) : curried(this, "remove", remove);
    };
  }

  get modifyAsync(): Writer {
    // The inner `async` turns a throw into a rejection, so that the calls already started stay handled.
    return (source, f) =>
      underEffect(this, "modifyAsync", source, f, (foci, f, putBack) =>
        Promise.all(foci.map(async (focus) => await f(focus))).then(putBack),
      );
  }

  get traverse(): (F: Effect, source: unknown, f?: unknown) => unknown {
    return (F, source, f) =>
      underEffect(this, "traverse", source, f, (foci, f, putBack) => F.map(traverse(F, foci, f), putBack));
  }
}

const checkedNames = (optic: Chain, user: string, path: unknown): readonly string[] =>
  typeof path === "string" ? namesIn(path) : wrongArgument(optic, user, "a string", path);

/** `optic` with one more step, which has a parameter. */
function extend(optic: Chain, step: Step, argument?: unknown, field?: PropertyKey): Chain {
  const plan = optic["~plan"].afterStep(step);
  const extended = new Chain(plan, { previous: optic["~parameter"], step, field, argument });
  return plan.abilities ? extended : incompatible(extended, optic, step);
}

const incompatible = (extended: Chain, optic: Chain, step: Step): never =>
  fail(lastLink(extended), `${kindName(step.abilities)} cannot be used with this ${optic.kind}`);

const withFieldParameter = (optic: Chain, name: PropertyKey | undefined): Chain =>
  extend(optic, fieldStep(name ?? wrongArgument(optic, "prop", "a key", name)), undefined, name);

const withLink = (optic: Chain, { step, argument, field }: Link): Chain =>
  step === prop ? optic.prop(field) : extend(optic, step, argument, field);

/** A write as a function of the source. */
function curried(optic: Chain, verb: string, action: Action, context?: unknown): Unary {
  checked(optic, verb, WRITE);
  return (source) => optic["~perform"](verb, action, source, context);
}

/** `modify` when its second argument is no function. That is right only if there is none, and the first is one. */
const modifying = (optic: Chain, verb: string, f: unknown, second: unknown): Unary =>
  curried(optic, verb, update, checkedFunction(checked(optic, verb, WRITE), verb, second === undefined ? f : second));

function underEffect(optic: Chain, verb: string, source: unknown, f: unknown, run: Effectful): unknown {
  checkedFunction(checked(optic, verb, TRAVERSAL), verb, f ?? source);
  if (!f) return (later: unknown) => underEffect(optic, verb, later, source, run);
  const foci = optic.toArray(source);
  return run(foci, f as Unary, (values) => optic.modify(source, replacing(foci, values)));
}

const emptyPlan = /* @__PURE__ */ new OpticPlan(ISO);

/** The optic of no steps. */
const emptyChain = (): Chain => new Chain(emptyPlan, undefined);

/**
 * Starts an optic on values of type `S`. Add steps such as `prop` and `each` to reach a part, called the focus. Then
 * call a verb such as `get` or `modify` to read or update that part.
 *
 * @example
 * ```ts
 * import { optic } from "bifocal";
 *
 * const prices = optic<{ items: { price: number }[] }>().prop("items").each().prop("price");
 * prices.modify({ items: [{ price: 2 }] }, (price) => price * 10); // => { items: [{ price: 20 }] }
 * ```
 */
export const optic = <S>(): Start<S> => emptyChain() as never;

/** The optic of one step, with the type that its constructor promises: the compiler cannot follow a chain of steps. */
export const fromStep = <O>(step: Step, argument?: unknown, field?: PropertyKey): O =>
  extend(emptyChain(), step, argument, field) as O;
