import { identity } from "../../algebra/classes/identity.js";
import type { Either } from "../../algebra/sums/either.js";
import type { Monoid } from "../../algebra/monoids/monoid.js";
import { lens } from "../../lens/lens.js";
import type { Lens, Prism } from "../../optic/types/kinds.js";
import { NONE } from "../../optic/core/link.js";
import { namedPrism } from "../../prism/prism.js";
import { asserter, callableDescription } from "./callable.js";
import { checkOptions, shapeOf } from "./describe.js";
import { refuseSecondTransform } from "./second-transform.js";
import type { DeferredProps } from "./standard-props.js";
import type { Describable, Description, Infer, Input } from "./description.js";
import { Failure } from "../parse/failure.js";
import type { Issue } from "../parse/issue.js";
import { lift, type Lifted } from "./lift.js";
import { attempterOf, parserOf } from "../parse/parser.js";
import type { NewtypeShape, OwnInstances } from "../../shape/shape.js";
import { isUnchanged } from "../parse/unchanged.js";
import { sortOf } from "../../value/wording.js";

/** What marks a value as a `Name`. It exists only as a type. */
export interface Brand<Name extends string, Redacted extends boolean = false> {
  /** The newtype's name, and whether its values may be printed. */
  readonly "~brand": { readonly [N in Name]: true extends Redacted ? "redacted" : "shown" };
}

/** The rules of a newtype over `Base`. */
export interface NewtypeOptions<Base, Redacted extends boolean = boolean> {
  /** Puts a value in its usual form, before the check. Doing so twice must change nothing more. */
  readonly normalize?: (value: Base) => Base;
  /**
   * `true`, or else what is wrong: `false`, a message, or one or several issues whose paths lead into the value. An empty
   * array passes.
   */
  readonly check?: (value: Base) => boolean | string | Issue | readonly Issue[];
  /** Whether `show` and issues must never print the value. */
  readonly redact?: Redacted;
}

/** The description of `A`, which is a `Base` that has passed a check. */
export interface Newtype<A, Base> extends Description<A> {
  /** The same as `make`. */
  (value: Base): A;
  /** Checks unknown data, and gives the value or throws a `ParseError`. */
  readonly assert: (input: unknown) => A;
  /** Checks unknown data, and gives the value or every issue. */
  readonly parse: (input: unknown) => Either<readonly Issue[], A>;
  /** Normalizes and checks a value, and throws a `ParseError` if it fails. */
  readonly make: (value: Base) => A;
  /** Whether a value passes the check as it stands, with nothing to normalize. */
  readonly is: (value: unknown) => value is A;
  /** The same value, without its brand. */
  readonly unwrap: (value: A) => Base;
  /** From the base to the newtype: it finds a focus where `parse` would succeed. */
  readonly prism: Prism<Base, A>;
  /** From the newtype to the base: a write goes through `make`, so it throws rather than break the check. */
  readonly lens: Lens<A, Base>;
  /**
   * Takes on a dictionary of the base, such as a Monoid or an Ord. What `empty`, `concat` and the members named in
   * `makers` give goes through `make`. A redacted newtype's `show` stays redacted.
   *
   * @example
   * ```ts
   * import { newtype, t } from "bifocal";
   * import { sumMonoid } from "bifocal/fold";
   *
   * const Percent = newtype("Percent", t.number, { check: (n) => n <= 100 || "is over 100" });
   * const { concat } = Percent.lift(sumMonoid);
   * concat(Percent.make(20), Percent.make(30)); // => Percent.make(50)
   * concat(Percent.make(60), Percent.make(60)); // throws: Not a valid Percent: is over 100
   * ```
   */
  readonly lift: <D extends object & Partial<Monoid<Base> & OwnInstances<Base>>, Maker extends keyof D = never>(
    dictionary: D,
    ...makers: readonly Maker[]
  ) => Lifted<D, A, Maker>;
}

/** What `newtype` gives: the {@link Newtype} called `Name`, over the base that `D` describes. */
export interface NewtypeOf<Name extends string, D, Redacted extends boolean = false>
  // Nothing can carry a brand on `null` or `undefined`, and an intersection alone would lose them.
  extends Newtype<(Infer<D> & Brand<Name, Redacted>) | Extract<Infer<D>, null | undefined>, Infer<D>> {
  /** What libraries that take a Standard Schema use. */
  readonly "~standard": DeferredProps<{
    readonly "~type": (Infer<D> & Brand<Name, Redacted>) | Extract<Infer<D>, null | undefined>;
    readonly "~input": Input<D>;
  }>;
}

/**
 * Declares a type that is its base at run time, but whose values come only through its check.
 *
 * @example
 * ```ts
 * import { newtype, t } from "bifocal";
 *
 * const Password = newtype("Password", t.string, {
 *   normalize: (text) => text.trim(),
 *   check: (text) => text.length >= 6 || "needs at least 6 characters",
 *   redact: true,
 * });
 * Password.unwrap(Password(" correct horse ")); // => "correct horse"
 * Password("horse"); // throws: Not a valid Password: needs at least 6 characters
 * ```
 */
export function newtype<Name extends string, D extends Describable, Redacted extends boolean = false>(
  name: Name,
  base: D,
  options: NewtypeOptions<Infer<D>, Redacted> = {},
): NewtypeOf<Name, D, Redacted> {
  if (typeof name !== "string") throw new TypeError(`newtype takes the type's name first, not ${sortOf(name)}`);
  checkOptions(options, { normalize: "function", check: "function", redact: "boolean" }, `${name}'s options`);
  const shape: NewtypeShape = {
    ...(options as NewtypeOptions<unknown>),
    kind: "newtype",
    name,
    inner: shapeOf(base, `The base of ${name}`),
    redact: options.redact ?? false,
  };

  const make = asserter(name, shape);
  const attempt = attempterOf(shape);
  const match = (value: unknown) => {
    const result = attempt(value);
    return Failure.is(result) ? NONE : result;
  };
  const is = (value: unknown): boolean => {
    const result = match(value);
    return result !== NONE && isUnchanged(value, result);
  };
  // An update shares what it did not touch and keeps prototypes, which the copy from `make` would not.
  const write = (source: unknown, value: unknown): unknown => {
    const made = make(value);
    if (isUnchanged(value, made)) return value;
    refuseSecondTransform(shape, "lens", source, made);
    return made;
  };
  const review = (value: unknown): unknown => {
    refuseSecondTransform(shape, "prism", value);
    return value;
  };
  // The members are made from the very base that the type is computed from.
  return callableDescription(name, shape, {
    parse: parserOf(shape),
    make,
    is,
    unwrap: identity,
    prism: namedPrism(name, match, review),
    lens: lens(identity, write),
    lift: (dictionary: object, ...makers: readonly PropertyKey[]) => lift(shape, make, dictionary, makers),
  }) as NewtypeOf<Name, D, Redacted>;
}
