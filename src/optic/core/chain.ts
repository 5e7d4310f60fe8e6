import { traverse } from "../../algebra/classes/traverse.js";
import { BUILD, GET, ISO, kindName, kindsWith, type OpticKind, READ, TRAVERSAL, WRITE } from "./abilities.js";
import { collect, first, update } from "./actions.js";
import { writer } from "./carriers.js";
import { callable, fail, misused, pathText } from "./errors.js";
import { chainOf, type Dictionary, type Link, NONE, type OneStep, type Pass, type Step } from "./link.js";
import { at, each, entry, fieldStep, find, key, nonNull, variant, when, withDefault } from "./steps.js";
import { tiered } from "./tier.js";
import { applyChain, type Effect } from "./transformer.js";
import type { Optic } from "../types/optic.js";

type Unary = (value: unknown) => unknown;
type Verb = (...args: unknown[]) => unknown;
type Effectful = (foci: unknown[], f: Unary, putBack: (values: unknown[]) => unknown) => unknown;

/** What every optic is at run time. Its types, and the docs of its members, are those of `Optic`. */
export class Chain implements Record<keyof Optic<"Iso", 0, 0, 0, 0>, unknown> {
  readonly #last: Link | undefined;
  readonly #abilities: number;
  #get: Pass | undefined;
  #first: Pass | undefined;
  #collect: Pass | undefined;
  #update: Pass | undefined;

  constructor(last: Link | undefined, abilities: number) {
    this.#last = last;
    this.#abilities = abilities;
  }

  /** The last link of `optic`, after checking that it is an optic with the abilities that `verb` needs. */
  static open(optic: unknown, verb: string, needed = 0): Link | undefined {
    if (!(optic instanceof Chain)) return misused(undefined, verb, "an optic", optic);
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
    if (!abilities) fail(link, `${kindName(step.abilities)} cannot be used with this ${this.kind}`);
    return new Chain(link, abilities);
  }

  #read(verb: string, source: unknown): unknown {
    return (this.#first ??= tiered(Chain.open(this, verb, READ), first, (fast) => (this.#first = fast)))(source);
  }

  #write(verb: string, source: unknown, f?: unknown): unknown {
    const write = (this.#update ??= tiered(Chain.open(this, verb, WRITE), update, (fast) => (this.#update = fast)));
    return f === undefined
      ? callable(source, verb, this.#last) && ((later: unknown) => this.modify(later, source))
      : write(source, callable(f, verb, this.#last));
  }

  /** Reads the foci, has `run` make an effect of them, and gives it the way to put as many values back. */
  #effect(verb: string, source: unknown, f: unknown, run: Effectful): unknown {
    callable(f ?? source, verb, Chain.open(this, verb, TRAVERSAL));
    return f
      ? run(this.toArray(source), f as Unary, (values, next = 0) => this.modify(source, () => values[next++]))
      : (later: unknown) => this.#effect(verb, later, source, run);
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

  prop(name: PropertyKey | undefined): Chain {
    return this.#then(fieldStep(name ?? misused(this.#last, "prop", "a key", name)), name);
  }

  path(path: string): Chain {
    return path.split(".").reduce<Chain>((optic, name) => optic.prop(name), this);
  }

  at(index: number): Chain {
    return this.#then(at, Number.isInteger(index) ? index : misused(this.#last, "at", "an integer", index));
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

  // Verbs are getters that give closures, so that they work detached.
  get get(): Unary {
    // Once hot, it becomes a constant own property, which lets V8 inline it into the caller.
    return (source) =>
      (this.#get ??= tiered(Chain.open(this, "get", GET), first, (fast) =>
        Reflect.defineProperty(this, "get", { value: (this.#get = fast) }),
      ))(source);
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
      (this.#collect ??= tiered(Chain.open(this, "toArray", READ), collect, (fast) => (this.#collect = fast)))(
        source,
        found,
      );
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

  get set(): Verb {
    return (...args) =>
      args.length > 1 ? this.#write("set", args[0], () => args[1]) : this.#write("set", () => args[0]);
  }

  get modify(): Verb {
    // Passing `#write` by saves a tenth of the time of a short update.
    return (source, f) =>
      this.#update && typeof f === "function" ? this.#update(source, f) : this.#write("modify", source, f);
  }

  get transform(): Verb {
    return (source, f) => this.#write("transform", source, f);
  }

  get remove(): Verb {
    return (...args) => {
      let holder = Chain.open(this, "remove", WRITE);
      while (holder?.step.removes === false) holder = holder.parent;
      if (!holder?.step.removes) fail(this.#last, "remove needs a field, an element or an entry");
      const remove = applyChain(this.#last, writer, () => NONE) as Unary;
      return args.length ? remove(args[0]) : remove;
    };
  }

  get modifyAsync(): Verb {
    // The inner `async` turns a throw into a rejection, so that the calls already started stay handled.
    return (source, f) =>
      this.#effect("modifyAsync", source, f, (foci, f, putBack) =>
        Promise.all(foci.map(async (focus) => await f(focus))).then(putBack),
      );
  }

  get traverse(): (F: Effect, source: unknown, f?: unknown) => unknown {
    return (F, source, f) =>
      this.#effect("traverse", source, f, (foci, f, putBack) => F.map(traverse(F, foci, f), putBack));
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
export const optic = <S>(): Optic<"Iso", S, S, S, S, []> => new Chain(undefined, ISO) as never;

/** The optic of one step, with the type that its constructor promises: the compiler cannot follow a chain of steps. */
export const fromStep = <O>(step: Step, key?: unknown): O =>
  new Chain({ parent: undefined, step, key, discriminant: undefined }, step.abilities) as O;
