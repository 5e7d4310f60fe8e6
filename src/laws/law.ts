import fc from "fast-check";
import { isError } from "../value/kind.js";
import { className, sortOf } from "../value/wording.js";
import type { FullDomain } from "./domain.js";

/** How a check is run. The defaults are fast-check's global settings. */
export interface RunOptions {
  /** How many times each law is tried. */
  readonly numRuns?: number;
  /** The random seed. Pass the one in an error to repeat that failure. */
  readonly seed?: number;
}

/** Thrown when a law does not hold. If your code threw, that is the `cause`, unless the values are redacted. */
export class LawError extends Error {
  /** `"LawError"`. */
  override readonly name: string = "LawError";
  /** The name of the law. */
  readonly law: string;
  /** The shrunk values that break the law, under their names in its statement. They are not redacted. */
  declare readonly counterexample: Readonly<Record<string, unknown>>;

  /** An error that says how `law` was broken. */
  constructor(message: string, law: string, counterexample: Readonly<Record<string, unknown>>, options?: ErrorOptions) {
    super(message, options);
    this.law = law;
    // Test runners print an error's enumerable properties, and these values may be redacted.
    Object.defineProperty(this, "counterexample", { value: counterexample });
  }

  /** The error without its `counterexample`. Vitest prints this in place of every property. */
  toJSON(): object {
    const { name, message, stack, law, cause } = this;
    return { name, message, stack, law, ...("cause" in this && { cause }) };
  }
}

/** What can be said of an error that was thrown about secret values. */
export const withoutMessage = (thrown: unknown): string =>
  `${isError(thrown) ? className(thrown) : sortOf(thrown)} (its message is withheld, as the values are redacted)`;

/** One law, and what it is about. */
export interface Law<V> {
  readonly name: string;
  readonly statement: string;
  readonly holds: (variables: V) => boolean;
}

/** Where a law's variables come from. One draw may give many cases to try. */
export interface Trials<V> {
  readonly draws: fc.Arbitrary<Iterable<V>>;
  readonly show: (variables: V, name: keyof V) => string;
  readonly secret: boolean;
}

/** One case for each draw, with each variable from its own domain. */
export function drawnApart<V extends object>(domains: {
  readonly [K in keyof V]: Omit<FullDomain<V[K]>, "equals">;
}): Trials<V> {
  const entries = Object.entries<{ arbitrary: fc.Arbitrary<unknown>; secret: boolean }>(domains);
  const record = fc.record(Object.fromEntries(entries.map(([name, domain]) => [name, domain.arbitrary])));
  return {
    draws: record.map((variables) => [{ ...variables } as V]),
    show: (variables, name) => domains[name].show(variables[name]),
    secret: entries.some(([, domain]) => domain.secret),
  };
}

/** A case in which a law does not hold. It is printed at once, as a later run of the law may change its values. */
interface Breach<V> {
  readonly variables: V;
  readonly shown: string;
  readonly thrown: ErrorOptions | undefined;
}

function breachOf<V extends object>({ holds }: Law<V>, cases: Trials<V>, variables: V): Breach<V> | undefined {
  let thrown: ErrorOptions | undefined;
  try {
    if (holds(variables)) return undefined;
  } catch (cause) {
    thrown = { cause };
  }
  const lines = Object.keys(variables).map((name) => `\n  ${name} = ${cases.show(variables, name as keyof V)}`);
  return { variables, shown: lines.join(""), thrown };
}

function assertLaw<V extends Record<string, unknown>>(
  subject: string,
  cases: Trials<V>,
  law: Law<V>,
  options: RunOptions,
): void {
  // Shrinking ends on the last failure that it met.
  let breach: Breach<V> | undefined;
  const property = fc.property(cases.draws, (draw) => {
    for (const variables of draw) {
      const found = breachOf(law, cases, variables);
      if (!found) continue;
      breach = found;
      return false;
    }
    return true;
  });
  const { failed, seed, errorInstance } = fc.check(property, options);
  if (!failed) return;
  const title = `The ${subject} law "${law.name}"`;
  if (!breach) {
    if (cases.secret) throw new Error(`${title} could not be checked: ${withoutMessage(errorInstance)}`);
    throw new Error(`${title} could not be checked`, { cause: errorInstance });
  }
  const { variables, shown, thrown } = breach;
  const outcome = thrown ? `threw ${(cases.secret ? withoutMessage : String)(thrown.cause)}` : "is broken";
  const message = `${title} ${outcome}: ${law.statement}${shown}\nTo repeat this, pass { seed: ${seed} }.`;
  throw new LawError(message, law.name, variables, cases.secret ? undefined : thrown);
}

/** Throws a {@link LawError} for the first of the laws of `subject` that some case breaks. */
export function assertLaws<V extends Record<string, unknown>>(
  subject: string,
  cases: Trials<V>,
  laws: readonly Law<V>[],
  options: RunOptions,
): void {
  for (const law of laws) assertLaw(subject, cases, law, options);
}
