import { identity } from "../algebra/identity.js";
import { traverse } from "../algebra/traverse.js";
import { BUILD, GET, ISO, kindName, kindsWith, type OpticKind, READ, TRAVERSAL, WRITE } from "./abilities.js";
import { type Action, collect, first, update } from "./actions.js";
import { callable, fail, pathText, sortOf } from "./errors.js";
import { chainOf, type Dictionary, type Link, NONE, type OneStep, type Pass, type Step } from "./link.js";
import { at, each, entry, find, key, nonNull, prop, variant, when, withDefault } from "./steps.js";
import { tiered } from "./tier.js";
import { applyChain, type Effect } from "./transformer.js";
import type { Optic } from "./optic.js";

type Unary = (value: unknown) => unknown;

/** What every optic is at run time. Its types, and the docs of its members, are those of `Optic`. */
export class Chain implements Record<keyof Optic<"Iso", 0, 0, 0, 0>, unknown> {
  readonly #last: Link | undefined;
  readonly #abilities: number;
  #first: Pass | undefined;
  #collect: Pass | undefined;
  #update: Pass | undefined;

  constructor(last: Link | undefined, abilities: number) {
    this.#last = last;
    this.#abilities = abilities;
  }

  /** The last link of `optic`, after checking that it is an optic with the abilities that `verb` needs. */
  static open(optic: unknown, verb: string, needed = 0): Link | undefined {
    if (!(optic instanceof Chain)) throw new TypeError(`${verb} expected an optic, found ${sortOf(optic)}`);
    if ((optic.#abilities & needed) !== needed) {
      fail(
        optic.#last,
        `${verb} cannot be used with this ${optic.kind}; it needs one of ${kindsWith(needed).join(", ")}`,
      );
    }
    return optic.#last;
  }

  #then(step: Step, key?: unknown, discriminant?: unknown): Chain {
    const link = { parent: this.#last, step, key, discriminant };
    const abilities = this.#abilities & step.abilities;
    if (!abilities) fail(link, `no verb works on ${this.kind} followed by ${kindName(step.abilities)}`);
    return new Chain(link, abilities);
  }

  #tier(verb: string, needed: number, action: Action, promote: (fast: Pass) => void): Pass {
    return tiered(Chain.open(this, verb, needed), action, promote);
  }

  #read(verb: string, source: unknown): unknown {
    return (this.#first ??= this.#tier(verb, READ, first, (fast) => (this.#first = fast)))(source);
  }

  #write(verb: string, args: unknown[], f: Unary): unknown {
    const write = (this.#update ??= this.#tier(verb, WRITE, update, (fast) => (this.#update = fast)));
    return args.length > 1 ? write(args[0], f) : (source: unknown) => this.modify(source, f);
  }

  /** Reads the foci, and gives the way to put as many values back. */
  #parts(verb: string, source: unknown, f: unknown): [unknown[], (values: unknown[]) => unknown] {
    callable(f, verb, Chain.open(this, verb, TRAVERSAL));
    return [this.toArray(source), (values, next = 0) => this.modify(source, () => values[next++])];
  }

  get kind(): OpticKind {
    return kindName(this.#abilities);
  }

  toString(): string {
    return pathText(this.#last);
  }

  run(P: Dictionary): Unary {
    return (p) => applyChain(this.#last, P, p);
  }

  prop(name: unknown): Chain {
    const valid = typeof name === "string" || typeof name === "number" || typeof name === "symbol";
    return valid ? this.#then(prop, name) : fail(this.#last, `prop expected a key, found ${sortOf(name)}`);
  }

  path(path: string): Chain {
    return path.split(".").reduce<Chain>((optic, name) => optic.prop(name), this);
  }

  at(index: number): Chain {
    const next = this.#then(at, index);
    return Number.isInteger(index) ? next : fail(next.#last, "expected an integer index");
  }

  key(name: unknown): Chain {
    return this.#then(key, name);
  }

  entry(name: unknown): Chain {
    return this.#then(entry, name);
  }

  each(): Chain {
    return this.#then(each);
  }

  variant(...args: unknown[]): Chain {
    return this.#then(variant, args.pop(), args[0]);
  }

  when(test: unknown): Chain {
    return this.#then(when, callable(test, "when", this.#last));
  }

  find(test: unknown): Chain {
    return this.#then(find, callable(test, "find", this.#last));
  }

  nonNull(): Chain {
    return this.#then(nonNull);
  }

  withDefault(value: unknown): Chain {
    return this.#then(withDefault, value);
  }

  compose(other: unknown): Chain {
    return chainOf(Chain.open(other, "compose")).reduce<Chain>(
      (optic, link) => optic.#then(link.step, link.key, link.discriminant),
      this,
    );
  }

  #get: Pass | undefined;

  // Readers are getters that give closures, so that they work detached.
  get get(): Unary {
    return (this.#get ??=
      this.#abilities & GET
        ? this.#tier("get", GET, first, (fast) => (this.#get = fast))
        : () => Chain.open(this, "get", GET));
  }

  get preview(): Unary {
    return (source) => {
      const focus = this.#read("preview", source);
      return focus === NONE ? undefined : focus;
    };
  }

  get has(): Unary {
    return (source) => this.#read("has", source) !== NONE;
  }

  get toArray(): (source: unknown) => unknown[] {
    return (source) => {
      const found: unknown[] = [];
      (this.#collect ??= this.#tier("toArray", READ, collect, (fast) => (this.#collect = fast)))(source, found);
      return found;
    };
  }

  get review(): Unary {
    return (value) => {
      for (let link = Chain.open(this, "review", BUILD); link; link = link.parent) {
        value = (link.step as OneStep).set(undefined, value, link);
      }
      return value;
    };
  }

  set(...args: unknown[]): unknown {
    const value = args[args.length > 1 ? 1 : 0];
    return this.#write("set", args, () => value);
  }

  modify(...args: unknown[]): unknown {
    return this.#write("modify", args, callable(args[args.length > 1 ? 1 : 0] as Unary, "modify", this.#last));
  }

  transform(...args: unknown[]): unknown {
    Chain.open(this, "transform", WRITE);
    return this.modify(...args);
  }

  remove(...args: unknown[]): unknown {
    const last = Chain.open(this, "remove", WRITE);
    let holder = last;
    while (holder?.step.removes === false) holder = holder.parent;
    if (!holder?.step.removes) fail(last, "remove needs a focus that a field, an element or an entry holds");
    const remove = applyChain(last, update.carrier, () => NONE) as Unary;
    return args.length ? remove(args[0]) : remove;
  }

  modifyAsync(...args: unknown[]): unknown {
    const f = args[args.length > 1 ? 1 : 0] as Unary;
    const modify = async (source: unknown): Promise<unknown> => {
      const [foci, putBack] = this.#parts("modifyAsync", source, f);
      // The inner `async` turns a throw into a rejection, so that calls already started stay handled.
      return putBack(await Promise.all(foci.map(async (focus) => await f(focus))));
    };
    return args.length > 1 ? modify(args[0]) : modify;
  }

  traverse(F: Effect, ...args: unknown[]): unknown {
    const f = args[args.length > 1 ? 1 : 0] as Unary;
    const run = (source: unknown): unknown => {
      const [foci, putBack] = this.#parts("traverse", source, f);
      return F.map(traverse(F, foci, f), (values) => putBack(values));
    };
    return args.length > 1 ? run(args[0]) : run;
  }
}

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
export const optic = <S>(): Optic<"Iso", S, S, S, S, []> => typed(new Chain(undefined, ISO));

/** Gives a chain the type that its constructor's signature promises. The compiler cannot follow a chain of steps. */
export const typed = identity as <O>(chain: Chain) => O;

/** The optic of one step. */
export const fromStep = <O>(step: Step, key?: unknown): O =>
  typed(new Chain({ parent: undefined, step, key, discriminant: undefined }, step.abilities));
