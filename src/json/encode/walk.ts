import { formatIssue, type Issue } from "../../adt/parse/issue.js";
import type { Shape } from "../../shape/shape.js";
import { type Frame, framesTo, type Visitor, ShapeWalk } from "../../shape/walk.js";

/** Encodes a value. It gives the JSON, `undefined` for a field that is left out, or `paused`. */
export type Encode = (walk: EncodeWalk, value: unknown) => unknown;

/** How the values of one shape are encoded. */
export interface Encoder extends Visitor<EncodeWalk, unknown> {
  readonly shape: Shape;
  visit: Encode;
}

type PartsVisitor = Visitor<EncodeWalk, unknown>;

/** The `at` of a frame that adds no key to a path. */
export const noKey: unique symbol = /* @__PURE__ */ Symbol("no key");

/** The `at` of a frame whose value is redacted. A path ends there, since its keys may be secret too. */
export const secretKey: unique symbol = /* @__PURE__ */ Symbol("secret");

/** Thrown for a value that has no encoding. */
export class EncodeError extends TypeError {
  readonly issue: Issue;

  constructor(issue: Issue) {
    super(issue.path.length > 0 ? `Cannot encode ${formatIssue(issue)}` : `Cannot encode the value: ${issue.message}`);
    this.issue = issue;
  }
}

function pathTo(frame: Frame<PartsVisitor> | undefined): PropertyKey[] {
  const keys = framesTo(frame).map(({ at }) => at);
  const secret = keys.indexOf(secretKey);
  return (secret < 0 ? keys : keys.slice(0, secret)).filter((key) => key !== noKey);
}

/** One encoding. */
export class EncodeWalk extends ShapeWalk<PartsVisitor, unknown> {
  /** How many parts it has visited. */
  work = 0;

  /** The encoding of `value`, at any depth. */
  run(encoder: Encoder, value: unknown): unknown {
    return this.finish(encoder.visit(this, value));
  }

  /** Says which part of the value in hand is being visited. */
  moveTo(key: PropertyKey): void {
    (this.frame as Frame<PartsVisitor>).at = key;
  }

  /** Encodes the part under `key` of the value in hand. */
  part(key: PropertyKey, encoder: Encoder, value: unknown): unknown {
    this.work++;
    this.moveTo(key);
    return encoder.visit(this, value);
  }

  /** Whether the value in hand is redacted, or lies in one that is. */
  isInSecret(): boolean {
    return framesTo(this.frame).some(({ at }) => at === secretKey);
  }

  /** Throws for the part that is being visited, or for the value under `keys` in it. */
  fail(message: string, ...keys: readonly PropertyKey[]): never {
    throw new EncodeError({ path: [...pathTo(this.frame), ...(this.isInSecret() ? [] : keys)], message });
  }

  protected cycle(frames: readonly Frame<PartsVisitor>[]): never {
    this.frame = frames[frames.length - 1];
    return this.fail("is a cycle, which JSON cannot hold");
  }
}
