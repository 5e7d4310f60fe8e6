import { admit } from "../parse/admit.js";
import { discriminate } from "../../shape/discriminate.js";
import { conceal, Failure, issuesOf, Secrecy } from "../parse/failure.js";
import { ParseError } from "../parse/issue.js";
import type { NewtypeShape, Shape } from "../../shape/shape.js";
import { after } from "../../shape/task.js";
import { sortOf } from "../../shape/wording.js";
import { misfit, partsOf } from "./parts.js";
import { Rebuild, type Trail, type Walk } from "./rebuild.js";
import { type Seek, seeker } from "./target.js";

/** What takes the place of a value that was found: a result, or the task that gives it. */
export type Found = (value: unknown, trail: Trail) => unknown;

/** A walk to the outermost values of one type, which rebuilds only what lies around those that change. */
export class Descent implements Walk {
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
  visit(shape: Shape, value: unknown, trail: Trail, seeking = true): unknown {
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
