import type { Shape } from "../../shape/shape.js";
import { placeOf } from "../compiler/compiler.js";
import type { Model } from "./model.js";
import type { NamedDeclaration } from "./source/syntax.js";

/** A request for the shape of a type. Equal requests get the same shape. */
export interface Request {
  /** Equal for equal types. */
  readonly identity: string;
  /** Equal for equal types whose members are also written in the same order. */
  readonly key: string;
  readonly declaration: NamedDeclaration | undefined;
  /** Whether it cannot be part of an endless expansion: it has no type arguments, or they are all plain names. */
  readonly isFinite: boolean;
}

interface Definition extends Request {
  readonly reference: Shape;
  /** The types that were being read when this one was met, back to the last that is finite. */
  readonly parent: Definition | undefined;
  body?: Shape;
  isRecursive?: true;
}

/** A chain of this many types, each made from the last, is taken to have no end. */
const longestChain = 100;

/** Keeps the graph of shapes finite, and the stack shallow: a named type is read later, from a queue. */
export class Definitions {
  readonly #model: Model;
  readonly #byKey = new Map<string, Definition>();
  readonly #queue: (() => void)[] = [];
  readonly #endless = new Map<NamedDeclaration | undefined, Shape>();
  #current: Definition | undefined;

  constructor(model: Model) {
    this.#model = model;
  }

  define(request: Request, read: () => Shape): Shape {
    const chain = request.isFinite ? [] : ancestors(this.#current);
    // Spellings may go on growing where the types do not.
    const known = this.#byKey.get(request.key) ?? chain.filter((each) => each.identity === request.identity)[2];
    if (known) return this.#use(known);
    if (chain.length > longestChain) return this.#giveUp(chain);
    const endless = request.declaration && this.#endless.get(request.declaration);
    if (endless) return endless;

    const reference: Shape = { kind: "lazy", get: () => definition.body ?? { kind: "never" } };
    const definition: Definition = { ...request, reference, parent: chain[0] };
    this.#byKey.set(request.key, definition);
    const fill = (): void => {
      const outer = this.#current;
      this.#current = definition;
      const body = read();
      definition.body ??= body;
      this.#current = outer;
    };
    if (request.declaration) this.#queue.push(fill);
    else fill();
    return this.#use(definition);
  }

  /** Reads every queued type, and reports the count now and then. */
  finish(progress: (count: number) => void): void {
    let count = 0;
    for (let next = this.#queue.pop(); next; next = this.#queue.pop()) {
      next();
      count++;
      if (count % 100 === 0) progress(count);
    }
  }

  #use(definition: Definition): Shape {
    if (!definition.body) definition.isRecursive = true;
    return definition.declaration || definition.isRecursive || !definition.body
      ? definition.reference
      : definition.body;
  }

  #giveUp(chain: readonly Definition[]): Shape {
    const repeats = ({ declaration }: Definition): number =>
      chain.filter((each) => each.declaration === declaration).length;
    const named = chain.filter((each) => each.declaration).reverse();
    const culprit = named.find((each) => repeats(each) > 3)?.declaration;
    const fault = this.#model.fault({
      message: `expands without end: each ${culprit?.name?.text ?? "level"} holds one with larger type arguments`,
      advice: "Let it recur with the same arguments",
      place: culprit && placeOf(culprit.name ?? culprit),
    });
    if (culprit) this.#endless.set(culprit, fault);
    for (const each of chain) if (each.declaration === culprit) each.body = fault;
    return fault;
  }
}

function ancestors(last: Definition | undefined): Definition[] {
  const chain: Definition[] = [];
  for (let each = last; each; each = each.parent) chain.push(each);
  return chain;
}
