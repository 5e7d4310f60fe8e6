import fc from "fast-check";
import type { Description } from "../adt/describe/description.js";
import { isObject } from "../shape/objects.js";
import { unknown } from "../adt/describe/t.js";
import { sortOf } from "../shape/wording.js";
import { derive } from "../derive/derive.js";
import { arbitrary } from "./arbitrary.js";

/** Values to try, with the way to compare and print them. */
export interface Domain<A> {
  /** The values. */
  readonly arbitrary: fc.Arbitrary<A>;
  /** When two count as the same: by their structure unless given. */
  readonly equals?: (x: A, y: A) => boolean;
  /** How a counter-example is printed. */
  readonly show?: (x: A) => string;
}

/** The values that a law is tried on. A description brings its derived equality and show. */
export type Values<A> = Description<A> | fc.Arbitrary<A> | Domain<A>;

/** How a check is run. What is left out comes from fast-check's global settings. */
export interface RunOptions {
  /** How many times each law is tried. */
  readonly numRuns?: number;
  /** The seed, to repeat a failure. */
  readonly seed?: number;
}

/** Thrown when a law does not hold. Its `cause` is what your code threw, if it did. */
export class LawError extends Error {
  /** `"LawError"`. */
  override readonly name: string = "LawError";
  /** The name of the law. */
  readonly law: string;
  /** The shrunk values that break it, under the names that the law's statement gives them. */
  declare readonly counterexample: Readonly<Record<string, unknown>>;

  /** An error that says how `law` was broken. */
  constructor(message: string, law: string, counterexample: Readonly<Record<string, unknown>>, options?: ErrorOptions) {
    super(message, options);
    this.law = law;
    // Test runners print an error's enumerable properties, and these values may be redacted.
    Object.defineProperty(this, "counterexample", { value: counterexample });
  }
}

/** `values` with nothing left out. `place` names them in an error. */
export function domainOf<A>(values: Values<A>, place: string): Required<Domain<A>> {
  if (isObject(values) && "~shape" in values) {
    const { equals, show } = derive(values as Description<A>);
    return { arbitrary: arbitrary(values as Description<A>), equals, show };
  }
  const domain = (isObject(values) && "generate" in values ? { arbitrary: values } : values) as Domain<A> | undefined;
  if (typeof domain?.arbitrary?.generate !== "function") {
    throw new TypeError(`${place} must be a description, an arbitrary or { arbitrary }, not ${sortOf(values)}`);
  }
  return {
    arbitrary: domain.arbitrary,
    equals: domain.equals ?? derive(unknown).equals,
    show: domain.show ?? fc.stringify,
  };
}

/** One law, and what it is about. */
export interface Law<V> {
  readonly name: string;
  readonly statement: string;
  readonly holds: (variables: V) => boolean;
}

/** Where a law's variables come from. One draw may give many cases to try. */
export interface Cases<V> {
  readonly draws: fc.Arbitrary<Iterable<V>>;
  readonly show: (variables: V, name: keyof V) => string;
}

/** One case for each draw, with each variable from its own domain. */
export function each<V extends object>(domains: {
  readonly [K in keyof V]: Omit<Required<Domain<V[K]>>, "equals">;
}): Cases<V> {
  const entries = Object.entries<{ arbitrary: fc.Arbitrary<unknown> }>(domains);
  const record = fc.record(Object.fromEntries(entries.map(([name, domain]) => [name, domain.arbitrary])));
  return {
    draws: record.map((variables) => [{ ...variables } as V]),
    show: (variables, name) => domains[name].show(variables[name]),
  };
}

/** Throws a {@link LawError} at the first of the laws of a `subject` that some case breaks. */
export function assertLaws<V extends Record<string, unknown>>(
  subject: string,
  cases: Cases<V>,
  laws: readonly Law<V>[],
  options: RunOptions,
): void {
  for (const { name, statement, holds } of laws) {
    // Shrinking ends on the last failure that it met.
    let breach: { variables: V; shown: string; thrown?: ErrorOptions } | undefined;
    const property = fc.property(cases.draws, (draw) => {
      for (const variables of draw) {
        const note = (thrown?: ErrorOptions) => {
          const shown = Object.keys(variables).map((key) => `\n  ${key} = ${cases.show(variables, key)}`);
          breach = { variables, shown: shown.join(""), ...(thrown && { thrown }) };
          return false;
        };
        try {
          if (!holds(variables)) return note();
        } catch (cause) {
          return note({ cause });
        }
      }
      return true;
    });
    const { failed, seed, errorInstance } = fc.check(property, options);
    if (!failed) continue;
    if (!breach) throw new Error(`The ${subject} law "${name}" could not be checked`, { cause: errorInstance });
    const outcome = breach.thrown ? `threw ${String(breach.thrown.cause)}` : "is broken";
    const message = `The ${subject} law "${name}" ${outcome}: ${statement}${breach.shown}\nTo repeat this, pass { seed: ${seed} }.`;
    throw new LawError(message, name, breach.variables, breach.thrown);
  }
}
