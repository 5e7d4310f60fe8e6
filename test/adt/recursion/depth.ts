import { cata, data, descendants, everywhere, rewrite, t, transform } from "bifocal";
import { expect } from "vitest";
import { nest } from "../types.js";

/** Runs every scheme on a value that is `deep` levels deep. */
export function checkDepth(deep: number): void {
  const Nat = data("Nat", (self) => ({ Zero: { value: t.number }, Next: { value: self } }));
  const value = nest(deep, Nat.Zero(0), Nat.Next);
  const next = everywhere(Nat, t.number).set(value, 5);
  expect(cata(Nat, next, (n) => (n.tag === "Zero" ? n.value : n.value + 1))).toBe(deep + 5);
  expect(descendants(Nat).toArray(value)).toHaveLength(deep + 1);
  const absorb = (n) => (n.tag === "Next" ? Nat.Zero(n.value.value + 1) : n);
  expect(transform(Nat, value, absorb)).toEqual(Nat.Zero(deep));
  expect(rewrite(Nat, value, absorb)).toEqual(Nat.Zero(deep));
}
