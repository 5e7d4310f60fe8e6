import { isObject } from "../../shape/objects.js";
import type { Shape } from "../../shape/shape.js";
import { expectation, oneOf, sortOf } from "../../shape/wording.js";
import { nameOf } from "../rules.js";
import type { Choice, Link, Node } from "./plan.js";

/** A node that is being visited. `at` counts the parts that were begun. A walk of one value has it as `x` and `y`. */
export interface Frame<R> {
  readonly node: Node<R>;
  readonly x: unknown;
  readonly y: unknown;
  at: number;
}

/** The walk's own stack. It finds cycles, and words the errors that need a place. */
export class Trail<R, F extends Frame<R>> {
  readonly #frames: F[] = [];
  readonly #verb: string;
  readonly #root: Shape;
  readonly #name: string | undefined;
  #nextCheck = 32;

  constructor(verb: string, root: Shape, name: string | undefined) {
    this.#verb = verb;
    this.#root = root;
    this.#name = name;
  }

  top(): F | undefined {
    const frames = this.#frames;
    return frames.length > 0 ? frames[frames.length - 1] : undefined;
  }

  pop(): void {
    this.#frames.pop();
  }

  /** A cycle makes the stack grow without end, so it is enough to look for one each time that the depth doubles. */
  push(frame: F): void {
    if (this.#frames.push(frame) < this.#nextCheck) return;
    this.#nextCheck *= 2;
    // Entries and slices are made afresh and never recur, but no more than three of them come in a row.
    for (let later = this.#frames.length - 4; later < this.#frames.length; later++) {
      const earlier = this.#recurrence(later, "x");
      if (earlier < 0 || this.#recurrence(later, "y") < 0) continue;
      const cycle = this.#frames.slice(earlier, later);
      const named = cycle.find(({ node }) => node.shape.kind === "data")?.node.shape;
      const name = named ? nameOf(named) : (this.#name ?? nameOf(this.#root));
      throw new TypeError(
        `Cannot ${this.#verb} a cyclic value of type ${name}: the cycle runs through ${pathOf(cycle)}`,
      );
    }
  }

  /** The case of `choice` that `value` belongs to. */
  choose(choice: Choice<R>, value: unknown): number {
    const index = choice.pick(value);
    if (index >= 0) return index;
    const { shape } = choice;
    if (shape.kind !== "data" || !isObject(value)) throw this.#unexpected(expectation(shape), sortOf(value));
    const tags = oneOf(shape.variants.map(({ tag }) => tag));
    throw this.#unexpected(`${shape.name}, whose ${shape.discriminant} is ${tags}`, `another ${shape.discriminant}`);
  }

  /** Makes sure that `value` has parts to read. */
  check(node: Node<R>, value: unknown): void {
    if (!isObject(value) && node.shape.kind !== "newtype")
      throw this.#unexpected(expectation(node.shape), sortOf(value));
  }

  #recurrence(later: number, side: "x" | "y"): number {
    const frame = this.#frames[later] as F;
    let earlier = later - 1;
    for (; earlier >= 0; earlier--) {
      const other = this.#frames[earlier] as F;
      if (other.node === frame.node && other[side] === frame[side]) break;
    }
    return earlier;
  }

  #unexpected(expected: string, found: string): TypeError {
    const place = this.#frames.length > 0 ? ` at ${pathOf(this.#frames)}` : "";
    const name = this.#name ?? nameOf(this.#root);
    return new TypeError(
      `Cannot ${this.#verb} a value of type ${name}: expected ${expected}${place}, but found ${found}`,
    );
  }
}

function pathOf<R>(frames: readonly Frame<R>[]): string {
  const steps = frames.slice(-12).map(({ node, at }) => node.label(at - 1));
  return (frames.length > steps.length ? "…" : "") + steps.join("");
}

/** The link for the part of `frame` that is next, among `count`. */
export const nextLink = <R>(frame: Frame<R>, count: number): Link<R> => frame.node.link(frame.at++, count);
