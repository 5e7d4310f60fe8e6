import type { Issue } from "./issue.js";
import { spell } from "../../shape/wording.js";
import { isError, isObject } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";

/** How much of the data a message may show: all, only keys, or nothing. */
export const Secrecy = { open: 0, keysOnly: 1, redacted: 2 } as const;

/** A failure under a key, or under none. */
export type Part = readonly [key: PropertyKey | undefined, failure: Failure];

/**
 * Why a value was refused, as a tree. It knows nothing of where the value lay, so making one costs the same at any
 * depth, and one that a union discards has cost no path.
 */
export class Failure {
  readonly message: ((secrecy: number) => string) | undefined;
  readonly parts: readonly Part[];
  readonly #secrecy: number;

  constructor(cause: ((secrecy: number) => string) | readonly Part[], secrecy: number = Secrecy.open) {
    this.message = typeof cause === "function" ? cause : undefined;
    this.parts = typeof cause === "function" ? [] : cause;
    this.#secrecy = secrecy;
  }

  /** How little it, and all within it, may show. */
  get secrecy(): number {
    return this.#secrecy;
  }

  /** Unlike `instanceof`, this runs none of a proxy's code. */
  static is(result: unknown): result is Failure {
    return isObject(result) && #secrecy in result;
  }
}

/** A failure whose message shows nothing of the data. */
export const refuse = (message: string): Failure => new Failure(() => message);

/** `failure`, at `key`. */
export const under = (key: PropertyKey, failure: Failure): Failure => new Failure([[key, failure]]);

/** `failure`, showing less. */
export const conceal = (failure: Failure, secrecy: number): Failure => new Failure([[undefined, failure]], secrecy);

/** A value of the wrong sort. Only a wrong literal is worth `quoting`. */
export function mismatch(expected: () => string, value: unknown, quoting = false): Failure {
  const sort = sortOf(value);
  const shown = quoting ? spell(value) : sort;
  return new Failure((secrecy) => `expected ${expected()}, got ${secrecy ? sort : shown}`);
}

/** A failure in another's words, which may hold the value: a redacted one gets only the `summary`. */
export const hearsay = (summary: string, message: string): Failure =>
  new Failure((secrecy) => (secrecy === Secrecy.redacted ? summary : message));

/** The failure for an exception out of `what`. */
export function thrown(what: string, error: unknown): Failure {
  try {
    return hearsay(`${what} threw`, `${what} threw: ${String(isError(error) ? error.message : error)}`);
  } catch {
    return refuse(`${what} threw`);
  }
}

/** The failure for an exception out of a getter or a proxy. */
export const unreadable = (error: unknown): Failure => thrown("reading it", error);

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

/** A value shared at each of n levels lies at 2ⁿ paths. After this many repeats, it is reported at the first alone. */
const maxRepeats = 100_000;

/** The issues of a failure, in the order of the description. */
export function issuesOf(root: Failure): Issue[] {
  const issues: Issue[] = [];
  const seen = new Set<Failure>();
  let repeats = 0;
  const pending: [Failure, Place | undefined, number][] = [[root, undefined, Secrecy.open]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [failure, place, outer] = next;
    const secrecy = Math.max(outer, failure.secrecy);
    if (failure.message) issues.push(issueAt(place, failure.message(secrecy)));
    else if (seen.has(failure) && ++repeats > maxRepeats) continue;
    else seen.add(failure);
    for (const [key, part] of [...failure.parts].reverse()) {
      const stays = key === undefined || secrecy === Secrecy.redacted;
      pending.push([part, stays ? place : { key, parent: place, length: (place?.length ?? 0) + 1 }, secrecy]);
    }
  }
  return issues;
}
