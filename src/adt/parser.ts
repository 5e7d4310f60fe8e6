import { conceal, Failure, mismatch, refuse, Secrecy, thrown } from "./failure.js";
import { isOfSort, looksLike } from "./fits.js";
import { parseForeign } from "./foreign.js";
import { isObject } from "./objects.js";
import { parseParts } from "./parse-parts.js";
import type { NewtypeShape, Shape, UnionShape } from "./shape.js";
import { Later, type Work } from "./trampoline.js";
import { expectation } from "./wording.js";

/** The value in its normal form, or why the newtype refuses it. */
export function admit({ name, normalize, check }: NewtypeShape, value: unknown): unknown {
  try {
    const normal = normalize ? normalize(value) : value;
    // From JavaScript, a check may answer anything. A promise above all must not pass for `true`.
    const verdict: unknown = check ? check(normal) : true;
    if (verdict === true) return normal;
    return refuse(typeof verdict === "string" && verdict ? verdict : `is not a valid ${name}`);
  } catch (error) {
    return thrown(`the check of ${name}`, error);
  }
}

const unreadable = (error: unknown): Failure => thrown("reading it", error);

/** One parse. Each result is the parsed value or a {@link Failure}. */
export class Parser {
  /** What each recursive type made of each object, so that no union and no sharing has it parsed twice. */
  readonly #known = new Map<Shape, Map<unknown, unknown>>();
  /** The objects being parsed as a recursive type, each with its depth. */
  readonly #open = new Map<unknown, number>();

  /** The result for `value`. */
  static run(shape: Shape, value: unknown): unknown {
    return Later.finish(new Parser().visit(shape, value, 0), unreadable);
  }

  /** The result for `value`, or the work that gives it. `depth` counts the steps into parts so far. */
  visit(shape: Shape, value: unknown, depth: number, lazies?: readonly Shape[]): unknown {
    // Outside the `try`: what goes wrong here is a fault of the description, and not of the data.
    if (shape.kind === "lazy") return new Later(this.#recur(shape.get(), value, depth, lazies));
    switch (shape.kind) {
      case "optional":
        return value === undefined ? value : this.visit(shape.inner, value, depth, lazies);
      case "nullable":
        return value === null ? value : this.visit(shape.inner, value, depth, lazies);
      case "ignore":
        return this.visit(shape.inner, value, depth, lazies);
      case "custom":
        return shape.schema ? parseForeign(shape.schema, value) : this.visit(shape.inner, value, depth, lazies);
      case "redact":
      case "newtype":
        return new Later(this.#wrapped(shape, this.visit(shape.inner, value, depth, lazies)));
      case "union":
        return new Later(this.#union(shape, value, depth, lazies));
    }
    try {
      if (!isOfSort(shape, value)) return mismatch(() => expectation(shape), value, shape.kind === "literal");
      return parseParts(shape, value, (part, item) => this.visit(part, item, depth + 1));
    } catch (error) {
      return unreadable(error);
    }
  }

  *#wrapped(shape: Shape, inner: unknown): Work {
    const base = yield inner;
    const result = shape.kind === "newtype" && !Failure.is(base) ? admit(shape, base) : base;
    return Failure.is(result) && (shape.kind !== "newtype" || shape.redact)
      ? conceal(result, Secrecy.redacted)
      : result;
  }

  *#union(shape: UnionShape, value: unknown, depth: number, lazies?: readonly Shape[]): Work {
    let failure: Failure | undefined;
    for (const member of shape.members.filter((candidate) => looksLike(candidate, value))) {
      const result = yield this.visit(member, value, depth, lazies);
      if (!Failure.is(result)) return result;
      failure ??= result;
    }
    // The value may have been meant for a redacted member, so no message quotes it.
    return failure ? conceal(failure, Secrecy.keysOnly) : mismatch(() => expectation(shape), value);
  }

  *#recur(shape: Shape, value: unknown, depth: number, lazies: readonly Shape[] = []): Work {
    // A type that holds itself with no part in between, as in `A = A | string`, gains no values by that.
    if (lazies.includes(shape)) return mismatch(() => expectation(shape), value);
    if (!isObject(value)) return yield this.visit(shape, value, depth, [...lazies, shape]);

    let known = this.#known.get(shape);
    if (!known) this.#known.set(shape, (known = new Map()));
    if (known.has(value)) return known.get(value);

    const openedAt = this.#open.get(value);
    if (openedAt !== undefined && openedAt < depth) return refuse("is a cycle: the value holds itself");
    this.#open.set(value, depth);
    const result = yield this.visit(shape, value, depth, [...lazies, shape]);
    if (openedAt === undefined) this.#open.delete(value);
    known.set(value, result);
    return result;
  }
}
