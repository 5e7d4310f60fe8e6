// The trees and the rows that every library of equality, order, hashing or printing is given.
import { type Entry, task } from "../../harness/task.js";
import { seeded, times } from "../random.js";
import type { Expr } from "./model.js";

const NAMES = ["x", "y", "rate", "total", "width", "offset"];

/** A full tree of 63 nodes. The leaf numbered `odd`, if any, is unlike that of any other tree. */
export function tree(seed: number, odd = -1): Expr {
  const random = seeded(Math.imul(seed + 1, 0x9e3779b1));
  let leaves = 0;
  const node = (depth: number): Expr => {
    const [kind, value] = [random(2), random(1000)];
    if (depth > 0) return { tag: kind ? "Add" : "Mul", left: node(depth - 1), right: node(depth - 1) };
    if (leaves++ === odd) return { tag: "Num", value: 1000 + value };
    return kind ? { tag: "Num", value } : { tag: "Var", name: NAMES[value % NAMES.length] ?? "" };
  };
  return node(5);
}

const trees = (): Expr[] => times(64, (seed) => tree(seed));

/** No pair shares a node. Three in four are equal; the others differ in one leaf, on either side. */
const pairs = (): [Expr, Expr][] =>
  times(64, (i) => [tree(i, i % 8 === 0 ? i / 2 : -1), tree(i, i % 8 === 4 ? i / 2 : -1)]);

/** Hashes differ from library to library, but which trees share one must not: every eighth repeats the one before. */
const repeating = (): Expr[] => times(64, (i) => tree(i % 8 === 7 ? i - 1 : i));
const sharing = (hashes: unknown[]): number[] => hashes.map((hash) => hashes.indexOf(hash));

/** Reads the text, so that the cost of joining its pieces is not put off until after the timing. */
export const flat = (text: string): string => (text.charCodeAt(text.length >> 1) ? text : "");

/** Evaluates JSON, or what `show` prints, back to a tree. */
function evaluate(text: string): unknown {
  const constructors = {
    Num: (value: number) => ({ tag: "Num", value }),
    Var: (fields: object) => ({ tag: "Var", ...fields }),
    Add: (fields: object) => ({ tag: "Add", ...fields }),
    Mul: (fields: object) => ({ tag: "Mul", ...fields }),
  };
  return new Function(...Object.keys(constructors), `return ${text}`)(...Object.values(constructors));
}

/** The functions that a library has for an `A`. */
export interface Instances<A> {
  readonly equals?: (x: A, y: A) => boolean;
  readonly compare?: (x: A, y: A) => number;
  readonly hash?: (x: A) => unknown;
  readonly show?: (x: A) => string;
}

/** The nth of twenty other types has the fields `id<n>`, `names<n>` and `inner<n>`. */
function runOthers(other: (n: number) => Instances<never>): void {
  for (let n = 0; n < 20; n++) {
    const value = () => ({ [`id${n}`]: n, [`names${n}`]: ["a", "b"], [`inner${n}`]: { tag: "On", [`at${n}`]: n } });
    const { equals, compare, hash, show } = other(n) as Instances<unknown>;
    for (let i = 0; i < 300; i++) {
      const [x, y] = [value(), value()];
      for (const use of [equals, compare]) use?.(x, y);
      for (const use of [hash, show]) use?.(x);
    }
  }
}

/** The entry of a library. `other` gives its functions for another type, where they share code with these. */
export function instancesEntry(instances: Instances<Expr>, other?: (n: number) => Instances<never>): Entry {
  if (other) runOthers(other);
  const { equals, compare, hash, show } = instances;
  return {
    equals: equals && task({ inputs: pairs, run: (pair) => equals(pair[0], pair[1]) }),
    compare: compare && task({ inputs: pairs, run: (pair) => compare(pair[0], pair[1]) }),
    hash: hash && task({ inputs: repeating, fresh: true, run: hash, summary: sharing }),
    show: show && task({ inputs: trees, run: (x) => flat(show(x)), summary: (texts: string[]) => texts.map(evaluate) }),
  };
}

/** An order with eight tagged lines. The line numbered `odd`, if any, is unlike that of any other order. */
function order(seed: number, odd: number): unknown {
  const random = seeded(seed + 1);
  const line = (index: number): unknown => {
    const cents = random(10_000) + (index === odd ? 10_000 : 0);
    return random(4) > 0
      ? { tag: "Product", sku: `sku-${random(500)}`, quantity: 1 + random(9), cents }
      : { tag: "Discount", code: `code-${random(20)}`, cents };
  };
  const customer = { name: `customer ${seed}`, email: `customer${seed}@example.com`, member: random(2) === 0 };
  return { id: `order-${seed}`, customer, lines: times(8, line), note: random(2) ? "leave at the door" : null };
}

/** As with the trees, three pairs in four are equal. */
const orderPairs = (): unknown[][] => times(64, (i) => [order(i, -1), order(i, i % 4 === 0 ? (i / 4) % 8 : -1)]);

/** The row for an equality that takes values of any type. */
export function unknownEntry({ equals }: Instances<unknown>): Entry {
  if (!equals) return {};
  runOthers(() => ({ equals }));
  return { unknown: task({ inputs: orderPairs, run: (pair) => equals(pair[0], pair[1]) }) };
}

/** The entry of a library whose functions take a value of any type. */
export const untypedEntry = (instances: Instances<unknown>): Entry => ({
  ...instancesEntry(instances, () => instances),
  ...unknownEntry(instances),
});
