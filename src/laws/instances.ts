import fc from "fast-check";
import type { Eq, Hash, Ord } from "../algebra/classes/instances.js";
import type { Monoid, Semigroup } from "../algebra/monoids/monoid.js";
import { domainOf, type FullDomain, type Values } from "./domain.js";
import { assertLaws, type Trials, drawnApart, type RunOptions } from "./law.js";

/**
 * Every way to name values from one pool. Two independent draws are almost never equal, which would leave a law about
 * equal values with nothing to say; a pool has many more pairs, and holds a separate copy of one of its values.
 */
function among<A, Name extends string>(domain: FullDomain<A>, ...names: Name[]): Trials<Record<Name, A>> {
  function* choices(pool: readonly A[], [name, ...others]: readonly Name[]): Generator<Record<Name, A>> {
    if (name === undefined) yield {} as Record<Name, A>;
    else for (const value of pool) for (const rest of choices(pool, others)) yield { [name]: value, ...rest };
  }
  const others = fc.array(domain.arbitrary, { maxLength: names.length > 2 ? 8 : 24, size: "max" });
  return {
    draws: fc
      .tuple(others, fc.clone(domain.arbitrary, 2))
      .map((pool) => ({ [Symbol.iterator]: () => choices([...pool[0], ...pool[1]], names) })),
    show: (variables, name) => domain.show(variables[name]),
    secret: domain.secret,
  };
}

/**
 * Checks that `equals` is reflexive, symmetric and transitive, and throws a `LawError` if not.
 *
 * @example
 * ```ts
 * import { t } from "bifocal";
 * import { checkEq } from "bifocal/laws";
 *
 * checkEq({ equals: Object.is }, t.number);
 * checkEq({ equals: (x: number, y: number) => x === y }, t.number, { seed: 1 }); // throws: x = NaN
 * ```
 */
export function checkEq<A>({ equals }: Eq<A>, values: Values<A>, options: RunOptions = {}): void {
  const domain = domainOf(values, "The values to check");
  assertLaws(
    "Eq",
    among(domain, "x"),
    [{ name: "reflexivity", statement: "x equals x", holds: ({ x }) => equals(x, x) }],
    options,
  );
  assertLaws(
    "Eq",
    among(domain, "x", "y"),
    [{ name: "symmetry", statement: "if x equals y, y equals x", holds: ({ x, y }) => equals(x, y) === equals(y, x) }],
    options,
  );
  assertLaws(
    "Eq",
    among(domain, "x", "y", "z"),
    [
      {
        name: "transitivity",
        statement: "if x equals y and y equals z, x equals z",
        holds: ({ x, y, z }) => !equals(x, y) || !equals(y, z) || equals(x, z),
      },
    ],
    options,
  );
}

/** Checks the laws of Eq, and that `compare` is a total order that agrees with `equals`. Throws a `LawError` if not. */
export function checkOrd<A>(order: Ord<A>, values: Values<A>, options: RunOptions = {}): void {
  checkEq(order, values, options);
  const { equals, compare } = order;
  const domain = domainOf(values, "The values to check");
  assertLaws(
    "Ord",
    among(domain, "x", "y"),
    [
      {
        name: "range",
        statement: "compare(x, y) is -1, 0 or 1",
        holds: ({ x, y }) => [-1, 0, 1].includes(compare(x, y)),
      },
      {
        name: "antisymmetry",
        statement: "compare(y, x) is the opposite of compare(x, y)",
        holds: ({ x, y }) => compare(x, y) + compare(y, x) === 0,
      },
      {
        name: "agreement",
        statement: "compare(x, y) is 0 exactly when x equals y",
        holds: ({ x, y }) => (compare(x, y) === 0) === equals(x, y),
      },
    ],
    options,
  );
  assertLaws(
    "Ord",
    among(domain, "x", "y", "z"),
    [
      {
        name: "transitivity",
        statement: "if x ≤ y and y ≤ z, then x ≤ z",
        holds: ({ x, y, z }) => compare(x, y) > 0 || compare(y, z) > 0 || compare(x, z) <= 0,
      },
    ],
    options,
  );
}

/** Checks the laws of Eq, and that equal values hash to the same 32-bit integer. Throws a `LawError` if not. */
export function checkHash<A>(instances: Hash<A>, values: Values<A>, options: RunOptions = {}): void {
  checkEq(instances, values, options);
  const { equals, hash } = instances;
  const domain = domainOf(values, "The values to check");
  const fits = (code: number) => (code | 0) === code || code >>> 0 === code;
  assertLaws(
    "Hash",
    among(domain, "x"),
    [{ name: "range", statement: "hash(x) is a 32-bit integer", holds: ({ x }) => fits(hash(x)) }],
    options,
  );
  assertLaws(
    "Hash",
    among(domain, "x", "y"),
    [
      {
        name: "agreement",
        statement: "if x equals y, they have the same hash",
        holds: ({ x, y }) => !equals(x, y) || hash(x) === hash(y),
      },
    ],
    options,
  );
}

/** Checks that `concat` is associative, and throws a `LawError` if not. */
export function checkSemigroup<A>({ concat }: Semigroup<A>, values: Values<A>, options: RunOptions = {}): void {
  const domain = domainOf(values, "The values to check");
  assertLaws(
    "Semigroup",
    drawnApart<{ x: A; y: A; z: A }>({ x: domain, y: domain, z: domain }),
    [
      {
        name: "associativity",
        statement: "concat(concat(x, y), z) equals concat(x, concat(y, z))",
        holds: ({ x, y, z }) => domain.equals(concat(concat(x, y), z), concat(x, concat(y, z))),
      },
    ],
    options,
  );
}

/**
 * Checks that `concat` is associative and that `empty` changes nothing, and throws a `LawError` if not.
 *
 * @example
 * ```ts
 * import { checkMonoid } from "bifocal/laws";
 * import fc from "fast-check";
 *
 * checkMonoid({ empty: 0, concat: Math.max }, fc.nat());
 * checkMonoid({ empty: 0, concat: Math.max }, fc.integer()); // throws: x = -1
 * ```
 */
export function checkMonoid<A>(monoid: Monoid<NoInfer<A>>, values: Values<A>, options: RunOptions = {}): void {
  checkSemigroup(monoid, values, options);
  const { empty, concat } = monoid;
  const domain = domainOf(values, "The values to check");
  assertLaws(
    "Monoid",
    drawnApart<{ x: A }>({ x: domain }),
    [
      {
        name: "left identity",
        statement: "concat(empty, x) equals x",
        holds: ({ x }) => domain.equals(concat(empty, x), x),
      },
      {
        name: "right identity",
        statement: "concat(x, empty) equals x",
        holds: ({ x }) => domain.equals(concat(x, empty), x),
      },
    ],
    options,
  );
}
