import { member } from "../../compile/quote.js";
import { cached } from "../../shape/cached.js";
import type { NewtypeShape, Shape, UnionShape } from "../../shape/shape.js";
import { looksMeantFor } from "../../shape/union/candidates.js";
import { type Frame, framesTo, type Outcome, paused, type Visitor, ShapeWalk } from "../../shape/walk.js";
import { expectation } from "../../shape/wording.js";
import { sortOf } from "../../value/wording.js";
import { admit } from "../parse/admit.js";
import { conceal, Failure, issuesOf, Secrecy } from "../parse/failure.js";
import { ParseError } from "../parse/issue.js";
import { close, closeOverResults, type Openable, open, type Opened, shapeAt, someKey, pathStepOf } from "./opened.js";
import { type Bare, bareOf } from "./view.js";

/** What a descent looks for. */
export interface Quarry {
  /** Which of the values that lie at a shape are sought. It is asked once for each shape. */
  seekAt(bare: Bare): Seek;
  /** Whether a shape at which values are sought allows only some of the values that may replace them. */
  isNarrower?(bare: Bare): boolean;
  /** Whether to look inside the values of a shape. */
  enters(bare: Bare): boolean;
  /** The member of `union` that `value` belongs to. */
  memberFor(union: UnionShape, value: unknown): Shape | undefined;
}

/** Whether a value is sought. */
export type Seek = (value: unknown) => boolean;

/** What takes the place of a value that was found at `shape`. */
export type Found = (value: unknown, shape: Shape) => Outcome<unknown>;

/** What a descent knows of one shape. */
export interface Stop extends Visitor<Descent, unknown> {
  readonly bare: Bare;
  readonly isSought: Seek;
  readonly isNarrower: boolean;
  readonly isEntered: boolean;
}

const stopsFor = /* @__PURE__ */ cached((quarry: Quarry) => {
  const stopOf = cached((bare: Bare): Stop => ({
    bare,
    isSought: quarry.seekAt(bare),
    isNarrower: quarry.isNarrower?.(bare) ?? false,
    isEntered: quarry.enters(bare),
    visit: (descent, whole) => descent.visitParts(bare as Openable, whole),
  }));
  return cached((shape: Shape) => stopOf(bareOf(shape)));
});

/** The most steps that an error shows of a path. */
const maxSteps = 20;

/** Where the part lies that `frame` is visiting, as in ` at .args[0].left`. */
function placeIn(frame: Frame<Stop> | undefined): string {
  const frames = framesTo(frame);
  const steps = frames
    .slice(-maxSteps)
    .map(({ at }) => (typeof at === "string" ? member(at) : `[${at === someKey ? "…" : String(at)}]`));
  return frames.length === 0 ? "" : ` at ${frames.length > maxSteps ? "…" : ""}${steps.join("")}`;
}

function refuseToCopy({ verb, frame }: Descent, problem: string): never {
  throw new TypeError(`${verb}${placeIn(frame?.outer)}: ${problem}`);
}

/** A walk to the outermost values that are sought, which copies only what lies around those that change. */
export class Descent extends ShapeWalk<Stop, unknown> {
  /** Names the walk in errors. */
  readonly verb: string;
  private readonly quarry: Quarry;
  private readonly stopOf: (shape: Shape) => Stop;
  private readonly found: Found;
  private readonly keepsType: boolean;

  /** `keepsType` is whether `found` gives a value of the type that it was given, so that checks still apply. */
  constructor(verb: string, quarry: Quarry, found: Found, keepsType = true) {
    super();
    this.verb = verb;
    this.quarry = quarry;
    this.stopOf = stopsFor(quarry);
    this.found = found;
    this.keepsType = keepsType;
  }

  /** `value` with each outermost find inside it replaced. */
  within(shape: Shape, value: unknown): Outcome<unknown> {
    return this.search(shape, value, false);
  }

  /** What `found` gives for a newly made value, which may hold an old ancestor without being a cycle. */
  findAfresh(shape: Shape, value: unknown): Outcome<unknown> {
    return this.enterAfresh({ ...this.stopOf(shape), visit: (_, made) => this.found(made, shape) }, value);
  }

  /** `value` with each outermost find replaced. If `seeking`, the value itself may be one. */
  search(outer: Shape, value: unknown, seeking = true): Outcome<unknown> {
    let shape = outer;
    for (;;) {
      const stop = this.stopOf(shape);
      const { bare } = stop;
      if (seeking && stop.isSought(value)) {
        const outcome = this.found(value, bare.shape);
        return stop.isNarrower && this.keepsType ? this.fitInto(outer, value, outcome) : outcome;
      }
      if (!stop.isEntered) return value;
      switch (bare.kind) {
        case "union":
          shape = this.quarry.memberFor(bare.shape, value) ?? this.misfit(bare.shape, sortOf(value), this.frame);
          break;
        case "nullish":
          if (value === bare.absent) return value;
          shape = bare.inner;
          break;
        case "newtype":
          return this.searchNewtype(bare.shape, value);
        case "array":
        case "tuple":
        case "set":
        case "map":
        case "struct":
        case "record":
        case "data":
          return this.enter(stop, value);
        case "leaf":
        case "literal":
        case "unknown":
        case "never":
        case "instance":
        case "foreign":
          return value;
      }
    }
  }

  /** Searches the parts of `whole`, in a frame of its own. */
  visitParts(container: Openable, whole: unknown): Outcome<unknown> {
    const opened = open(container, whole);
    if (typeof opened === "string") this.misfit(container.shape, opened, this.frame?.outer);
    return this.visitFrom(opened, 0, undefined);
  }

  protected cycle(frames: readonly Frame<Stop>[]): never {
    const shapes = frames.map(({ visitor }) => visitor.bare.shape);
    const named = (shapes.find(({ kind }) => kind === "data") ?? shapes[0]) as Shape;
    throw new TypeError(`${this.verb} found a cycle: ${expectation(named)} holds itself`);
  }

  private visitFrom(opened: Opened, start: number, changedSoFar: unknown[] | undefined): Outcome<unknown> {
    const frame = this.frame as Frame<Stop>;
    let changed = changedSoFar;
    for (let index = start; index < opened.parts.length; index++) {
      const shape = shapeAt(opened, index);
      if (!shape) continue;
      frame.at = pathStepOf(opened, index);
      const outcome = this.search(shape, opened.parts[index]);
      if (outcome === paused) return this.resumeAfter(opened, index, changed);
      changed = withResult(opened, changed, index, outcome);
    }
    return changed ? (this.keepsType ? close : closeOverResults)(opened, changed, refuseToCopy, this) : opened.whole;
  }

  private resumeAfter(opened: Opened, index: number, changed: unknown[] | undefined): Outcome<unknown> {
    return this.resume((result) => this.visitFrom(opened, index + 1, withResult(opened, changed, index, result)));
  }

  /** What replaces `old`, unless its sort or its tags are not those of any value of `place`. */
  private fitInto(place: Shape, old: unknown, outcome: Outcome<unknown>): Outcome<unknown> {
    return this.after(outcome, (next) => {
      if (Object.is(next, old) || looksMeantFor(place, next)) return next;
      throw new TypeError(
        `${this.verb} cannot write this node${placeIn(this.frame)}: the type of that place allows only some kinds of node. Leave it as it is, or replace its parent`,
      );
    });
  }

  private searchNewtype(shape: NewtypeShape, value: unknown): Outcome<unknown> {
    // An Email is not one of the strings, but a list that has a check still has elements.
    return this.after(this.within(shape.inner, value), (rebuilt) => {
      if (Object.is(rebuilt, value) || !this.keepsType) return rebuilt;
      const result = admit(shape, rebuilt);
      if (!Failure.is(result)) return result;
      // A check may quote the value, and nothing here knows whether it lies in a redacted part.
      throw new ParseError(shape.name, issuesOf(conceal(result, Secrecy.redacted)));
    });
  }

  private misfit(shape: Shape, found: string, frame: Frame<Stop> | undefined): never {
    throw new TypeError(`${this.verb} expected ${expectation(shape)}, found ${found}${placeIn(frame)}`);
  }
}

/** The new parts so far, with one more result. They stay `undefined` until some part changes. */
function withResult(
  { parts }: Opened,
  changed: unknown[] | undefined,
  index: number,
  result: unknown,
): unknown[] | undefined {
  if (Object.is(result, parts[index])) return changed;
  const next = changed ?? Array.from(parts);
  next[index] = result;
  return next;
}
