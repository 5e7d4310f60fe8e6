import fc from "fast-check";
import { HashSet } from "bifocal";
import { expect, test, vi } from "vitest";

const numbers = { equals: (x, y) => x === y, hash: (x) => x };
const setOf = (...members) => new HashSet(numbers, members);
const distinct = (members) => [...new Set(members)];

/** What ECMAScript specifies for each method of Set, on an array of its members. Node 20 does not have them. */
const specified = {
  union: (xs, { keys }) => distinct([...xs, ...keys()]),
  intersection: (xs, { size, has, keys }) =>
    xs.length <= size ? xs.filter(has) : distinct([...keys()].filter((y) => xs.includes(y))),
  difference: (xs, { size, has, keys }) => xs.filter((x) => !(xs.length <= size ? has(x) : [...keys()].includes(x))),
  symmetricDifference: (xs, { keys }) =>
    distinct([...xs, ...keys()]).filter((x) => xs.includes(x) !== [...keys()].includes(x)),
  isSubsetOf: (xs, { size, has }) => xs.length <= size && xs.every(has),
  isSupersetOf: (xs, { size, keys }) => xs.length >= size && [...keys()].every((y) => xs.includes(y)),
  isDisjointFrom: (xs, { size, has, keys }) =>
    !(xs.length <= size ? xs.some(has) : [...keys()].some((y) => xs.includes(y))),
};

test.each(Object.keys(specified))("%s does what Set's does, even if size, has and keys disagree", (name) => {
  const members = fc.array(fc.nat(6));
  const size = fc.oneof(fc.nat(8), fc.constant(Infinity));
  fc.assert(
    fc.property(members, members, members, size, (xs, held, listed, size) => {
      const other = { size, has: (n) => held.includes(n), keys: () => listed.values() };
      const result = setOf(...xs)[name](other);
      expect(typeof result === "boolean" ? result : [...result]).toEqual(specified[name](distinct(xs), other));
    }),
  );
});

test("an infinite set is asked, and never listed", () => {
  const evens = { size: Infinity, has: (n) => n % 2 === 0, keys: vi.fn() };
  expect([...setOf(1, 2).intersection(evens)]).toEqual([2]);
  expect([...setOf(1, 2).difference(evens)]).toEqual([1]);
  expect([setOf(2).isSubsetOf(evens), setOf(2).isSupersetOf(evens), setOf(1).isDisjointFrom(evens)]).toEqual([
    true,
    false,
    true,
  ]);
  expect(evens.keys).not.toHaveBeenCalled();
});

test("an iterator that is left early is closed", () => {
  const close = vi.fn(() => ({}));
  const other = { size: 1, has: () => true, keys: () => ({ next: () => ({ value: 9 }), return: close }) };
  expect(setOf(1, 2).isSupersetOf(other)).toBe(false);
  expect(close).toHaveBeenCalledOnce();
});

test("what is no set-like is refused as Set refuses it", () => {
  const { has, keys } = new Set();
  for (const other of [null, "ab", [1], { has, keys }, { size: 1, keys }, { size: 1, has }]) {
    expect(() => setOf(1).union(other)).toThrow("size, has and keys");
  }
  expect(() => setOf(1).union({ size: -1, has, keys })).toThrow(RangeError);
});
