import { discriminate } from "./discriminate.js";
import { conceal, Failure, hearsay, mismatch, refuse, Secrecy, thrown } from "./failure.js";
import { isOfSort, isRedacted, looksLike } from "./fits.js";
import { parseForeign } from "./foreign.js";
import { isObject } from "./objects.js";
import { parseParts } from "./parse-parts.js";
import type { NewtypeShape, Shape, UnionShape } from "./shape.js";
import { Later, type Work } from "./trampoline.js";
import { expectation } from "./wording.js";

/** Whether a check's message holds the value. A very short one is in most messages by chance. */
function quotes(message: string, value: unknown): boolean {
  const text = isObject(value) ? "" : String(value);
  return text.length > 3 && message.includes(text);
}

/** The value in its normal form, or why the newtype refuses it. */
export function admit({ name, inner, normalize, check }: NewtypeShape, value: unknown): unknown {
  try {
    let normal = normalize ? normalize(value) : value;
    // The value is of the base's newtype too, and normalizing must not have undone that.
    if (inner.kind === "newtype" && !Object.is(normal, value)) normal = admit(inner, normal);
    if (Failure.is(normal)) return normal;
    // From JavaScript, a check may answer anything. A promise above all must not pass for `true`.
    const verdict: unknown = check ? check(normal) : true;
    if (verdict === true) return normal;
    const summary = `is not a valid ${name}`;
    if (typeof verdict !== "string" || verdict === "") return refuse(summary);
    return quotes(verdict, normal) ? hearsay(summary, verdict) : refuse(verdict);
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
    switch (shape.kind) {
      case "lazy":
        return new Later(this.#recur(shape.get(), value, depth, lazies));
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
    return Failure.is(result) && isRedacted(shape) ? conceal(result, Secrecy.redacted) : result;
  }

  *#union(shape: UnionShape, value: unknown, depth: number, lazies?: readonly Shape[]): Work {
    let failure: Failure | undefined;
    // Of two members that both take the value, the one that instances would choose must win, or fields would be lost.
    const chosen = shape.members[discriminate(shape).pick(value)];
    for (const member of chosen ? [chosen, ...shape.members.filter((other) => other !== chosen)] : shape.members) {
      if (!looksLike(member, value)) continue;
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
