import { HashMap, HashSet } from "bifocal";
import { expect, test } from "vitest";
import { growthOf } from "../support/steps.js";

const numbers = { equals: (x, y) => x === y, hash: (x) => x };
const range = (size) => Array.from({ length: size }, (_, n) => n);

test.each([
  ["emptying by the first key", (map) => map.delete(map.keys().next().value)],
  ["evicting the oldest and adding one", (map, n) => map.delete(map.keys().next().value) && map.set(-1 - n, n)],
  [
    "emptying by the second key",
    (map) => {
      const [, second] = map.keys();
      map.delete(second ?? 0);
    },
  ],
])("%s is linear", (_, step) => {
  const prepare = (size) => {
    const map = new HashMap(numbers, range(size).entries());
    return () => range(size).forEach((n) => step(map, n));
  };
  expect(growthOf(prepare, 500)).toBeLessThan(13);
});

test("a HashSet as a work list is linear", () => {
  const prepare = (size) => () => {
    const pending = new HashSet(numbers, range(size));
    while (pending.size > 0) pending.delete(pending.values().next().value);
  };
  expect(growthOf(prepare, 500)).toBeLessThan(13);
});
