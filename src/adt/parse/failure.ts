import { type Either, Left, Right } from "../../algebra/sums/either.js";
import type { Shape } from "../../shape/shape.js";
import { spell } from "../../shape/wording.js";
import { isError, isObject } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";
import type { Issue } from "./issue.js";
import { holdsSecret } from "./secrets.js";

/**
 * How much of the data an issue may show. `keysOnly` quotes no wrong literal. `suspect` is for a value of which any
 * part may be a secret: it shows the names of declared fields, and nothing else. `redacted` does not show even those.
 */
export const Secrecy = { open: 0, keysOnly: 1, suspect: 2, redacted: 3 } as const;

/** A key of a path. A function gives the key if it may be shown, and otherwise the path ends before it. */
export type PathKey = PropertyKey | ((secrecy: number) => PropertyKey | undefined);

/** A failure under a key, or under none. */
export type FailedPart = readonly [step: PathKey | undefined, failure: Failure];

/**
 * Why a value was refused, as a tree. It knows nothing of where the value lay, so making one costs the same at any
 * depth, and one that a union discards has cost no path.
 */
export class Failure {
  readonly message: ((secrecy: number) => string) | undefined;
  readonly parts: readonly FailedPart[];
  /** How little it, and all within it, may show. */
  readonly secrecy: number;

  constructor(cause: ((secrecy: number) => string) | readonly FailedPart[], secrecy: number = Secrecy.open) {
    this.message = typeof cause === "function" ? cause : undefined;
    this.parts = typeof cause === "function" ? [] : cause;
    this.secrecy = secrecy;
  }

  /** Whether `result` is a failure. A failure never leaves the copy of the package that made it. */
  static is(result: unknown): result is Failure {
    try {
      return isObject(result) && result instanceof Failure;
    } catch {
      // A revoked proxy, under `t.unknown`.
      return false;
    }
  }
}

/** A failure whose message shows nothing of the data. */
export const refuse = (message: string): Failure => new Failure(() => message);

/** `failure`, one step further in. */
export const under = (step: PathKey, failure: Failure): Failure => new Failure([[step, failure]]);

/** The step for a key that comes from the data, and not from the description. */
export const dataKey =
  (key: PropertyKey): PathKey =>
  (secrecy) =>
    secrecy < Secrecy.suspect ? key : undefined;

/** `failure`, showing less. */
export const conceal = (failure: Failure, secrecy: number): Failure => new Failure([[undefined, failure]], secrecy);

/** A value of the wrong sort. Only a wrong literal is worth `quoting`. */
export function sortFailure(expected: () => string, value: unknown, quoting = false): Failure {
  const sort = sortOf(value);
  return new Failure((secrecy) => `expected ${expected()}, got ${quoting && !secrecy ? quoted(value, sort) : sort}`);
}

const quoted = (value: unknown, sort: string): string => (isObject(value) ? sort : spell(value));

/** A failure in another's words, which may hold the value. Where that may be a secret, it gives only the `summary`. */
export const hearsay = (summary: string, message: string): Failure =>
  new Failure((secrecy) => (secrecy < Secrecy.suspect ? message : summary));

/** The failure for an exception out of `what`, which had a value of the shape `seen`. Its text may quote any of that. */
export function thrown(what: string, error: unknown, seen?: Shape): Failure {
  const summary = `${what} threw`;
  if (seen && holdsSecret(seen)) return refuse(summary);
  try {
    return hearsay(summary, `${summary}: ${String(isError(error) ? error.message : error)}`);
  } catch {
    return refuse(summary);
  }
}

/** The failure for an exception out of a getter or a proxy, in a value of the shape `holder`. */
export const unreadable = (error: unknown, holder?: Shape): Failure => thrown("reading it", error, holder);

interface Place {
  readonly key: PropertyKey;
  readonly parent: Place | undefined;
  readonly length: number;
}

function pathOf(place: Place | undefined): PropertyKey[] {
  const path: PropertyKey[] = [];
  for (let step = place; step; step = step.parent) path.push(step.key);
  return path.reverse();
}

function issueAt(place: Place | undefined, message: string): Issue {
  if (!place || place.length <= 32) return { path: pathOf(place), message };
  // An issue at each of n levels has n² keys in all, so a long path is spelt out only when it is read.
  return {
    get path() {
      return pathOf(place);
    },
    message,
  };
}

/** A failure that is still to be reported. `isCut` says that a key on the way to it was withheld. */
interface Report {
  readonly failure: Failure;
  readonly place: Place | undefined;
  readonly secrecy: number;
  readonly isCut: boolean;
}

function reportOf([step, failure]: FailedPart, outer: Report): Report {
  const { place, isCut } = outer;
  const secrecy = Math.max(outer.secrecy, failure.secrecy);
  if (step === undefined || isCut) return { failure, place, secrecy, isCut };
  const key = typeof step === "function" ? step(outer.secrecy) : outer.secrecy < Secrecy.redacted ? step : undefined;
  if (key === undefined) return { failure, place, secrecy, isCut: true };
  return { failure, place: { key, parent: place, length: (place?.length ?? 0) + 1 }, secrecy, isCut };
}

/** A value shared at each of n levels lies at 2ⁿ paths. After this many repeats, it is reported at the first alone. */
const maxRepeats = 100_000;

/** The issues of a failure, in the order of the description. */
export function issuesOf(root: Failure): Issue[] {
  const issues: Issue[] = [];
  const seen = new Set<Failure>();
  let repeats = 0;
  const pending: Report[] = [{ failure: root, place: undefined, secrecy: root.secrecy, isCut: false }];
  for (let report = pending.pop(); report; report = pending.pop()) {
    const { failure } = report;
    if (failure.message) issues.push(issueAt(report.place, failure.message(report.secrecy)));
    else if (seen.has(failure) && ++repeats > maxRepeats) continue;
    else seen.add(failure);
    for (const part of [...failure.parts].reverse()) pending.push(reportOf(part, report));
  }
  return issues;
}

/** The issues of a failure, or else the parsed value, which the caller says is an `A`. */
export const eitherOf = <A>(result: unknown): Either<readonly Issue[], A> =>
  Failure.is(result) ? Left(issuesOf(result)) : Right(result as A);
