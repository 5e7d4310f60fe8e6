import { admit } from "./admit.js";
import { discriminate } from "../../shape/discriminate.js";
import { conceal, Failure, mismatch, refuse, Secrecy, unreadable } from "./failure.js";
import { isOfSort, isRedacted } from "../../shape/fits.js";
import { parseForeign } from "./foreign.js";
import { fitsNone, looksLike } from "./members.js";
import { isObject } from "../../shape/objects.js";
import { parseParts, type Visitor } from "./parse-parts.js";
import type { NewtypeShape, Shape, UnionShape, WrapperShape } from "../../shape/shape.js";
import { after, Task } from "../../shape/task.js";
import { expectation } from "../../shape/wording.js";

const wrongSort = (shape: Shape, value: unknown): Failure =>
  mismatch(() => expectation(shape), value, shape.kind === "literal");

/** The result of a parse that has begun and not ended. */
const pending: unique symbol = /* @__PURE__ */ Symbol();

/** The key of the attempts on the one primitive that is being parsed: it has no parts, so there is never a second. */
const primitive: unique symbol = /* @__PURE__ */ Symbol();

/** The parse of one value as a recursive type. It is kept for its result. */
class Attempt extends Task {
  readonly shape: Shape;
  readonly depth: number;
  /** The attempt on the same value before this one. */
  readonly earlier: Attempt | undefined;
  result: unknown = pending;
  readonly #parser: Parser;
  readonly #value: unknown;

  constructor(parser: Parser, shape: Shape, value: unknown, depth: number, earlier: Attempt | undefined) {
    super();
    this.#parser = parser;
    this.#value = value;
    this.shape = shape;
    this.depth = depth;
    this.earlier = earlier;
  }

  protected start(): unknown {
    const outcome = this.#parser.visit(this.shape, this.#value, this.depth);
    return Task.is(outcome) ? outcome : this.resume(outcome);
  }

  protected resume(result: unknown): unknown {
    // A primitive costs nothing to parse again.
    if (!isObject(this.#value)) this.#parser.attempts.set(primitive, this.earlier);
    return (this.result = result);
  }
}

/** One parse. Each result is the parsed value or a {@link Failure}. */
export class Parser implements Visitor {
  /** The last attempt on each object, so that no union and no sharing has it parsed twice as one type. */
  readonly attempts = new Map<unknown, Attempt | undefined>();

  /** The result for `value`. */
  static run(shape: Shape, value: unknown): unknown {
    return Task.finish(new Parser().visit(shape, value, 0), unreadable);
  }

  visit(shape: Shape, value: unknown, depth: number): unknown {
    switch (shape.kind) {
      case "lazy":
        return this.#recur(shape.get(), value, depth);
      case "optional":
        return value === undefined ? value : this.visit(shape.inner, value, depth);
      case "nullable":
        return value === null ? value : this.visit(shape.inner, value, depth);
      case "ignore":
        return this.visit(shape.inner, value, depth);
      case "custom":
        return shape.schema ? parseForeign(shape.schema, value) : this.visit(shape.inner, value, depth);
      case "redact":
      case "newtype":
        return this.#wrapped(shape, value, depth);
    }
    try {
      if (shape.kind === "union") return this.#union(shape, value, depth);
      return isOfSort(shape, value) ? parseParts(this, shape, value, depth + 1) : wrongSort(shape, value);
    } catch (error) {
      return unreadable(error);
    }
  }

  #wrapped(shape: NewtypeShape | WrapperShape, value: unknown, depth: number): unknown {
    return after(this.visit(shape.inner, value, depth), (base) => {
      const result = shape.kind === "newtype" && !Failure.is(base) ? admit(shape, base) : base;
      return Failure.is(result) && isRedacted(shape) ? conceal(result, Secrecy.redacted) : result;
    });
  }

  #union(shape: UnionShape, value: unknown, depth: number): unknown {
    // Of two members that both take the value, the one that instances would choose must win, or fields would be lost.
    const chosen = shape.members[discriminate(shape).pick(value)];
    const fitting = shape.members.filter((member) => looksLike(member, value));
    if (chosen && fitting.includes(chosen)) fitting.unshift(...fitting.splice(fitting.indexOf(chosen), 1));
    const attempt = (index: number, first?: Failure): unknown => {
      const member = fitting[index];
      // The value may have been meant for a redacted member, so no message quotes it.
      if (!member) return first ? conceal(first, Secrecy.keysOnly) : fitsNone(shape, value);
      return after(this.visit(member, value, depth), (result) =>
        Failure.is(result) ? attempt(index + 1, first ?? result) : result,
      );
    };
    return attempt(0);
  }

  #recur(shape: Shape, value: unknown, depth: number): unknown {
    const key = isObject(value) ? value : primitive;
    const last = this.attempts.get(key);
    for (let known = last; known; known = known.earlier) {
      if (known.result === pending && known.depth < depth) return refuse("is a cycle: the value holds itself");
      // A type that holds itself with no part in between, as in `A = A | string`, gains no values by that.
      if (known.shape === shape) return known.result === pending ? wrongSort(shape, value) : known.result;
    }
    const attempt = new Attempt(this, shape, value, depth, last);
    this.attempts.set(key, attempt);
    return attempt;
  }
}
