import { type Entry, task } from "../../harness/task.js";
import { seeded, times } from "../random.js";
import type { Comment, Line, Order } from "./model.js";

type Random = (bound: number) => number;

function line(random: Random): Line {
  const [kind, price] = [random(4), random(10_000) / 100];
  if (kind === 0) return { tag: "Discount", code: `SAVE${random(50)}`, percent: random(50) };
  if (kind === 1) return { tag: "Shipping", carrier: `carrier ${random(5)}`, price, insured: random(2) === 0 };
  return { tag: "Product", sku: `sku-${random(1000)}`, quantity: 1 + random(9), price };
}

const order = (random: Random, id: number): Order => ({
  id,
  status: (["open", "paid", "sent"] as const)[random(3)] ?? "open",
  customer: { name: `customer ${random(100)}`, email: `desk${random(100)}@example.com` },
  lines: times(8, () => line(random)),
  ...(random(4) === 0 && { note: "leave at the door" }),
});

const comment = (random: Random, depth: number): Comment => ({
  id: random(1e6),
  text: `comment ${random(100)}`,
  replies: times(depth > 0 ? 1 + random(3) : 0, () => comment(random, depth - 1)),
});

/** Inputs as a server has them: fresh from `JSON.parse`. */
function received(make: (random: Random, index: number) => unknown): unknown[] {
  const random = seeded(12);
  return times(256, (index): unknown => JSON.parse(JSON.stringify(make(random, index))));
}

function wrongOrder(random: Random, id: number): unknown {
  const { lines, ...rest } = order(random, id);
  const wrong = random(8);
  return { ...rest, lines: lines.map((each, i) => (i === wrong ? { tag: "Discount", code: 5, percent: 5 } : each)) };
}

/** What the checked order demands besides its types. */
export const isEmail = (text: string): boolean => text.includes("@");
export const isQuantity = (count: number): boolean => Number.isInteger(count) && count > 0;

/** One library's parsers. Each gives a copy of a valid input, and otherwise the path of its first issue. */
export interface Idioms {
  /** Builds the parser of an object with a number under `x`, and an array of objects with a string under `y`. */
  readonly other?: (x: string, y: string) => (input: unknown) => unknown;
  readonly order: (input: unknown) => unknown;
  /** The same, with `isEmail` and `isQuantity`. */
  readonly checked?: (input: unknown) => unknown;
  readonly comments?: (input: unknown) => unknown;
}

/** The entry of a library, after twenty other parsers have run. */
export function parseEntry({ other, order: parseOrder, checked, comments }: Idioms): Entry {
  for (let n = 0; other && n < 20; n++) {
    const [x, y] = [`x${n}`, `y${n}`];
    const use = other(x, y);
    for (let i = 0; i < 2000; i++) use({ [x]: i, list: [{ [y]: "a" }, { [y]: "b" }] });
  }
  return {
    order: task({ inputs: () => received(order), run: parseOrder }),
    ...(checked && { checked: task({ inputs: () => received(order), run: checked }) }),
    ...(comments && { comments: task({ inputs: () => received((random) => comment(random, 3)), run: comments }) }),
    wrong: task({ inputs: () => received(wrongOrder), run: parseOrder }),
  };
}
