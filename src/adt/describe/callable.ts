import type { Shape } from "../../shape/shape.js";
import { define } from "../../value/fields.js";
import type { Properties } from "../../value/kind.js";
import { ParseError } from "../parse/issue.js";
import { Failure, issuesOf } from "../parse/failure.js";
import { attempterOf } from "../parse/parser.js";
import { describe } from "./describe.js";
import type { Description } from "./description.js";

/**
 * Any input but what TanStack Form hands to a validator that is a function. If a description took that, TanStack Form
 * would type its errors as a function's results.
 */
export type Unchecked<In> = In extends { readonly formApi: unknown } | { readonly fieldApi: unknown } ? never : In;

/** A description of `A` that is also a function. */
export interface CallableDescription<out A> extends Description<A> {
  /** Checks unknown data, and gives the value or throws a `ParseError`. */
  <In>(input: Unchecked<In>): A;
}

/** The `assert` of the type called `name`. */
export function asserter<A>(name: string, shape: Shape): (input: unknown) => A {
  const attempt = attempterOf(shape);
  return (input) => {
    const result = attempt(input);
    if (Failure.is(result)) throw new ParseError(name, issuesOf(result));
    return result as A;
  };
}

/**
 * Renaming a function makes V8 keep its members in a hash table, which doubles the time of `Type.match(…)` in the
 * benchmark. It undoes that for a prototype whose keys are listed.
 */
function makeFast(target: object): void {
  for (const key in Object.create(target)) return void key;
}

/** A frozen function that does what `call` does, with the given members, whatever they are called. */
export function functionWith(
  name: string,
  call: (...args: never[]) => unknown,
  members: Properties,
  hidden: Properties = {},
): unknown {
  // A bound function has no `prototype` of its own, even where a compiler has turned arrows into plain functions.
  const target = call.bind(undefined);
  const locked = new Map<PropertyKey, unknown>();
  const install = (entries: Properties, enumerable: boolean): void => {
    for (const [key, value] of Object.entries(entries)) {
      // Deleted first, so that a member called `name` or `length` is listed in its own place among the keys.
      if (Reflect.deleteProperty(target, key)) define(target, key, value, enumerable);
      else locked.set(key, value);
    }
  };
  install({ name, ...hidden }, false);
  install(members, true);
  makeFast(Object.freeze(target));
  if (locked.size === 0) return target;
  // Hermes gives a function a `caller` and an `arguments` that cannot be replaced.
  return new Proxy(target, {
    get: (_, key): unknown => (locked.has(key) ? locked.get(key) : Reflect.get(target, key)),
  });
}

/** The members that tRPC may take for a schema's parser. */
const parserNames = ["assert", "parseAsync", "parse", "validateSync", "create"];

/**
 * Where a variant is called `assert`, or the description has been spread into an object, tRPC would take a member that
 * does not throw, and run its handler on anything. It binds what it takes to the schema, so that binding gives `assert`.
 */
function guardAgainstBinding(members: Properties, shape: Shape, assert: (input: unknown) => unknown): void {
  for (const name of parserNames) {
    const member = members[name];
    if (typeof member !== "function") continue;
    const bind = (owner: unknown, ...args: unknown[]): unknown => {
      const schema = Object(owner) as Properties;
      const isPassedOver = name !== "assert" && typeof owner === "function" && typeof schema.assert === "function";
      const isTaken = schema["~shape"] === shape && args.length === 0 && !isPassedOver;
      return isTaken ? assert : Function.prototype.bind.call(member, owner, ...args);
    };
    define(member, "bind", bind, false);
  }
}

/**
 * The description of the type called `name`, as a function with the given members and `assert`. tRPC expects a member
 * called `parse` to throw, unless the schema is such a function.
 */
export function callableDescription(name: string, shape: Shape, members: Properties = {}): unknown {
  const assert = asserter(name, shape);
  guardAgainstBinding(members, shape, assert);
  // `assert` is not enumerable, as a copy made by a spread is no function, and tRPC would ignore what its `assert` gave.
  return functionWith(name, assert, { ...members, ...describe(shape) }, { assert });
}
