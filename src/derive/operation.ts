import type { Code } from "../compile/code.js";
import type { Shape } from "../shape/shape.js";
import type { Writer } from "./emit/writer.js";
import type { TypedParameter } from "./emit/writers.js";
import type { DirectPlan, Plan } from "./plan/plan.js";
import type { Planner } from "./plan/planner.js";

/** How the code for an operation is written. */
export interface Emitter {
  /** The doc comment of a generated function for the type `name`. */
  summary(name: string): string;
  resultType(w: Writer): Code;
  /** The type of the answers that a user's function may give, if it is wider. */
  readonly givenType?: string;
  /** The statements of the function for `plan`. */
  body(w: Writer, plan: Exclude<Plan, DirectPlan<unknown>>): Code;
  /** The expression for a plan that is better off without a function. `x` and `y` may have any type. */
  inline?(w: Writer, plan: Plan, x: Code, y: Code): Code | undefined;
  /** What the function for `plan` takes after its values. */
  furtherParameters?(w: Writer, plan: Plan): readonly TypedParameter[];
}

/** Something that can be derived. Emitted code calls its helpers `<name>Deep` and `<name>Error`. */
export interface Operation {
  readonly name: string;
  /** How many values it takes. */
  readonly arity: 1 | 2;
  readonly planner: Planner<unknown>;
  /** Its definition. */
  walk(shape: Shape, x: unknown, y: unknown): unknown;
  /** Its fast path. */
  readonly emitter: Emitter;
}
