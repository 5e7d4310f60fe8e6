import type { Shape } from "../../shape/shape.js";
import { Loop } from "../../shape/task.js";
import { expectation } from "../../shape/wording.js";
import { copyWith, type Parts, shapeAt } from "./parts.js";

/** How deep a value lies, and the ancestor at the last power of two: meeting that again is a cycle (Brent's method). */
export interface Trail {
  readonly depth: number;
  readonly anchor: unknown;
}

/** The trail of a value that lies in no other. */
export const top: Trail = { depth: 0, anchor: undefined };

/** A walk that may replace what it meets. */
export interface Walk {
  /** Names the walk in errors. */
  readonly verb: string;
  /** What takes the place of a value: a result, or the task that gives it. */
  visit(shape: Shape, value: unknown, trail: Trail): unknown;
}

/** Visits the parts of one value, and copies it if any of them changes. It is their trail too. */
export class Rebuild extends Loop implements Trail {
  readonly depth: number;
  readonly anchor: unknown;
  readonly #walk: Walk;
  readonly #parts: Parts;
  #changed: unknown[] | undefined;

  constructor(walk: Walk, parts: Parts, { depth, anchor }: Trail) {
    super(parts.values.length);
    if (parts.whole === anchor) {
      throw new TypeError(`${walk.verb} found a cycle: ${expectation(parts.shape)} holds itself`);
    }
    this.depth = depth + 1;
    this.anchor = depth & (depth - 1) ? anchor : parts.whole;
    this.#walk = walk;
    this.#parts = parts;
  }

  protected visit(index: number): unknown {
    return this.#walk.visit(shapeAt(this.#parts, index), this.#parts.values[index], this);
  }

  protected take(index: number, result: unknown): void {
    const { values } = this.#parts;
    if (!Object.is(result, values[index])) (this.#changed ??= values.slice())[index] = result;
  }

  protected end(): unknown {
    return this.#changed ? copyWith(this.#parts, this.#changed, this.#walk.verb) : this.#parts.whole;
  }
}
