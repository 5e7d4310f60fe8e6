import type { Code } from "../../compile/code.js";
import type { Names } from "../../compile/names.js";
import type { NormalData } from "../../shape/normal.js";
import type { Shape } from "../../shape/shape.js";
import type { Own } from "../plan/plan.js";
import type { Subject } from "../plan/subject.js";

const bases = ["x", "y", "a", "b", "i", "depth", "hash", "order", "index", "error"] as const;

/** The variables of emitted functions. */
export type Variables = Readonly<Record<(typeof bases)[number], Code>>;

/** Variables that hide nothing else among `names`. */
export const variablesOf = (names: Names): Variables =>
  Object.fromEntries(bases.map((base) => [base, names.fresh(base)])) as Variables;

/** A declaration that is written when it is first called for. */
export interface Declaration {
  /** What it is about, which decides its scope. Without one, it is at the top level. */
  readonly subject?: Subject;
  readonly name: Code;
  readonly write: () => Code;
}

/** All that differs between the TypeScript of a generated file and the JavaScript that `derive` evaluates. */
export interface Target {
  readonly names: Names;
  readonly variables: Variables;
  /** The text of a subject's type, where types are written. */
  readonly typeOf?: (subject: Subject) => Code;
  /** Whether the types that hold `subject` do not say so. */
  needsCast?(subject: Subject): boolean;
  /** A word for a subject, to name its functions by. */
  labelOf(subject: Subject): string;
  /** The name of a subject's type, for errors. */
  nameOf(subject: Subject): string;
  /** The way to an export of `bifocal/runtime`. */
  runtime(name: string): Code;
  /** The way to one of the user's functions. */
  own(fn: Own): Code;
  /** The expression that gives a subject's shape to a walk. */
  shape(subject: Subject): Code;
  /** The function that looks up the position of a value among the cases of `subject`, or else among those of `among`. */
  lookUp(subject: Subject, among?: Subject): Code;
  /** Has `declaration` written, once in each scope, and gives its name. */
  declare(declaration: Declaration): Code;
  /** Whether the operation `name` is not to be had for `subject`, a type parameter, where code is being written. */
  lacks?(name: string, subject: Subject): boolean;
  /** The one subject that stands for all those of the same structure. */
  readonly representative?: (subject: Subject) => Subject;
  /** The struct of the leading fields that `subject` has in common with many others. */
  baseOf?(subject: Subject): Shape | undefined;
  /** Whether a variant is listed by several unions. */
  isShared?(subject: Subject): boolean;
  /** A large tagged union that has all the variants of `subject`, and whose table serves for both. */
  widerOf?(subject: Subject): NormalData | undefined;
}

/** The most cases that are tested one after another. Beyond that a look-up is as fast, and far shorter. */
export const maxCases = 24;

/** Whether a tagged union calls the functions of its variants through a table, as against in a switch. */
export const hasTable = (target: Target, subject: Subject): boolean =>
  subject.kind === "data" && (subject.variants.length > maxCases || target.widerOf?.(subject) !== undefined);
