import { admit } from "../admit.js";
import { discriminate } from "../discriminate.js";
import { conceal, Failure, issuesOf, Secrecy } from "../failure.js";
import { ParseError } from "../issue.js";
import type { NewtypeShape, Shape } from "../shape.js";
import { after, Loop } from "../task.js";
import { expectation, sortOf } from "../wording.js";
import { copyWith, misfit, type Parts, partsOf, shapeAt } from "./parts.js";
import { type Seek, seeker } from "./target.js";

/** How deep a value lies, and the ancestor at the last power of two: meeting that again is a cycle (Brent's method). */
export interface Trail {
  readonly depth: number;
  readonly anchor: unknown;
}

/** The trail of a value that lies in no other. */
export const top: Trail = { depth: 0, anchor: undefined };

/** What takes the place of a value that was found: a result, or the task that gives it. */
export type Found = (value: unknown, trail: Trail) => unknown;

/** A walk to the outermost values of one type, which rebuilds only what lies around those that change. */
export class Descent {
  readonly verb: string;
  readonly #target: Shape;
  readonly #seek: Seek;
  readonly #found: Found;
  readonly #checks: boolean;

  /** `checks` is whether what is rebuilt must still pass the checks of its newtypes. */
  constructor(verb: string, target: Shape, found: Found, checks = true) {
    this.verb = verb;
    this.#target = target;
    this.#seek = seeker(target);
    this.#found = found;
    this.#checks = checks;
  }

  /** `value`, of the type that is sought, with each of its children replaced. A result, or the task that gives it. */
  within(value: unknown, trail: Trail): unknown {
    return this.visit(this.#target, value, trail, false);
  }

  /** `value` with each outermost find replaced. If `seeking`, the value itself may be one. */
  visit(shape: Shape, value: unknown, trail: Trail, seeking: boolean): unknown {
    for (;;) {
      if (seeking && this.#seek(shape, value)) return this.#found(value, trail);
      switch (shape.kind) {
        case "lazy":
          shape = shape.get();
          break;
        case "union": {
          const member = shape.members[discriminate(shape).pick(value)];
          if (!member) throw misfit(this.verb, shape, sortOf(value));
          shape = member;
          break;
        }
        case "optional":
        case "nullable":
          if (value === (shape.kind === "optional" ? undefined : null)) return value;
          shape = shape.inner;
          break;
        case "ignore":
        case "redact":
          shape = shape.inner;
          break;
        case "custom":
          if (shape.schema) return value;
          shape = shape.inner;
          break;
        case "newtype":
          // An Email is not one of the strings, though a list that has a check still has elements.
          return this.#checked(shape, value, this.visit(shape.inner, value, trail, false));
        default: {
          const parts = partsOf(shape, value, this.verb);
          return parts?.values.length ? new Rebuild(this, parts, trail) : value;
        }
      }
    }
  }

  #checked(shape: NewtypeShape, value: unknown, inner: unknown): unknown {
    return after(inner, (rebuilt) => {
      if (Object.is(rebuilt, value) || !this.#checks) return rebuilt;
      const result = admit(shape, rebuilt);
      if (!Failure.is(result)) return result;
      // A check may quote the value, and nothing here knows whether it lies in a redacted part.
      throw new ParseError(shape.name, issuesOf(conceal(result, Secrecy.redacted)));
    });
  }
}

/** Visits the parts of one value, and copies it if any of them changes. It is their trail too. */
class Rebuild extends Loop implements Trail {
  readonly depth: number;
  readonly anchor: unknown;
  readonly #descent: Descent;
  readonly #parts: Parts;
  #changed: unknown[] | undefined;

  constructor(descent: Descent, parts: Parts, { depth, anchor }: Trail) {
    super(parts.values.length);
    if (parts.whole === anchor) {
      throw new TypeError(`${descent.verb} found a cycle: ${expectation(parts.shape)} holds itself`);
    }
    this.depth = depth + 1;
    this.anchor = depth & (depth - 1) ? anchor : parts.whole;
    this.#descent = descent;
    this.#parts = parts;
  }

  protected visit(index: number): unknown {
    return this.#descent.visit(shapeAt(this.#parts, index), this.#parts.values[index], this, true);
  }

  protected take(index: number, result: unknown): void {
    const { values } = this.#parts;
    if (!Object.is(result, values[index])) (this.#changed ??= values.slice())[index] = result;
  }

  protected end(): unknown {
    return this.#changed ? copyWith(this.#parts, this.#changed, this.#descent.verb) : this.#parts.whole;
  }
}
