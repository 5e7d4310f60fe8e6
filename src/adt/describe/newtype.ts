import type { Either } from "../../algebra/sums/either.js";
import type { Monoid } from "../../algebra/monoids/monoid.js";
import { lens } from "../../lens/lens.js";
import type { Lens, Prism } from "../../optic/types/kinds.js";
import { NONE } from "../../optic/core/link.js";
import { namedPrism } from "../../prism/prism.js";
import { checkOptions, describe, parseShape, shapeOf } from "./describe.js";
import type { Describable, Description, Infer } from "./description.js";
import { Failure } from "../parse/failure.js";
import { type Issue, ParseError } from "../parse/issue.js";
import { lift, type Lifted } from "./lift.js";
import { Parser } from "../parse/parser.js";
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
  /** `true`, or else `false` or a message that says what is wrong. */
  readonly check?: (value: Base) => boolean | string;
  /** Whether `show` and issues must never print the value. */
  readonly redact?: Redacted;
}

/** What `newtype` gives: the description of `A`, which is a `Base` that has passed a check. */
export interface Newtype<A, Base> extends Description<A> {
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
 * Password.unwrap(Password.make(" correct horse ")); // => "correct horse"
 * Password.make("horse"); // throws: Not a valid Password: needs at least 6 characters
 * ```
 */
export function newtype<Name extends string, D extends Describable, Redacted extends boolean = false>(
  name: Name,
  base: D,
  options: NewtypeOptions<Infer<D>, Redacted> = {},
): Newtype<(Infer<D> & Brand<Name, Redacted>) | Extract<Infer<D>, null | undefined>, Infer<D>> {
  type Base = Infer<D>;
  // Nothing can carry a brand on `null` or `undefined`, and an intersection alone would lose them.
  type A = (Base & Brand<Name, Redacted>) | Extract<Base, null | undefined>;
  if (typeof name !== "string") throw new TypeError(`newtype takes the type's name first, not ${sortOf(name)}`);
  checkOptions(options, { normalize: "function", check: "function", redact: "boolean" }, `${name}'s options`);
  const shape: NewtypeShape = {
    ...(options as NewtypeOptions<unknown>),
    kind: "newtype",
    name,
    inner: shapeOf(base, `The base of ${name}`),
    redact: options.redact ?? false,
  };

  const parse = (input: unknown) => parseShape<A>(shape, input);
  const unwrap = (value: A): Base => value;
  const make = (value: Base): A => {
    const result = parse(value);
    if (result.tag === "Left") throw new ParseError(name, result.value);
    return result.value;
  };
  const match = (value: unknown) => {
    const result = Parser.run(shape, value);
    return Failure.is(result) ? NONE : (result as A);
  };
  const is = (value: unknown): value is A => {
    const result = match(value);
    return result !== NONE && isUnchanged(value, result);
  };
  // An update shares what it did not touch and keeps prototypes, which the copy from `make` would not.
  const write = (_: A, value: Base): A => {
    const made = make(value);
    return isUnchanged(value, made) ? value : made;
  };
  return Object.freeze({
    parse,
    make,
    is,
    unwrap,
    prism: namedPrism<Prism<Base, A>>(name, match, unwrap),
    lens: lens(unwrap, write),
    lift: (dictionary: object, ...makers: readonly PropertyKey[]) =>
      lift(shape, make as (value: unknown) => A, dictionary, makers) as never,
    ...describe<A>(shape),
  });
}
