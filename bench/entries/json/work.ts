import { type Entry, task } from "../../harness/task.js";
import { seeded, times } from "../random.js";

export type Line =
  | { readonly tag: "Item"; readonly sku: string; readonly quantity: number; readonly cents: bigint }
  | { readonly tag: "Shipping"; readonly carrier: string; readonly arrives: Date; readonly cents: bigint }
  | { readonly tag: "Discount"; readonly code: string; readonly percent: number };

export interface Order {
  readonly id: bigint;
  readonly placed: Date;
  readonly customer: { readonly name: string; readonly email: string; readonly since: Date };
  readonly lines: readonly Line[];
  /** Cents, by region. */
  readonly taxes: ReadonlyMap<string, bigint>;
  readonly paid: boolean;
  readonly note?: string | undefined;
}

/** The one rule that a decoder checks beyond the types. */
export const isEmail = (text: string): boolean => text.includes("@");

function orders(count: number): Order[] {
  const random = seeded(16);
  const date = () => new Date(1_600_000_000_000 + random(2e8) * 997);
  const cents = () => BigInt(random(1e6));
  function line(): Line {
    const kind = random(8);
    if (kind < 6) return { tag: "Item", sku: `SKU-${random(1e5)}`, quantity: 1 + random(9), cents: cents() };
    if (kind < 7) return { tag: "Shipping", carrier: `carrier ${random(9)}`, arrives: date(), cents: cents() };
    return { tag: "Discount", code: `SAVE${random(100)}`, percent: random(400) / 8 };
  }
  return times(count, () => ({
    id: 2n ** 60n + cents(),
    placed: date(),
    customer: { name: `Customer ${random(1e4)}`, email: `buyer${random(1e4)}@example.com`, since: date() },
    lines: times(8, line),
    taxes: new Map(["federal", "state", "city"].map((region) => [region, cents()])),
    paid: random(2) === 0,
    ...(random(2) === 0 && { note: "Leave at the door" }),
  }));
}

/** Format 1 for these orders, by none of the libraries. */
const textOf = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) =>
    typeof part === "bigint" ? String(part) : part instanceof Map ? [...part] : part,
  );

/** Shows each value's class too, so that a decoder cannot pass by handing back its input. */
const typed = (results: unknown[]): string =>
  JSON.stringify(results, function (this: Record<string, unknown>, key, part: unknown) {
    if (this[key] instanceof Date) return { date: part };
    return typeof part === "bigint" ? `${part}n` : part instanceof Map ? { map: [...part] } : part;
  });

/** Comparing all of a document would take far longer than timing it. */
const sampled = (results: unknown[][]): string =>
  typed(results.map((all) => [all.length, all.filter((_, index) => index % 100 === 99)]));

/** This many orders are 10 MB of JSON. */
const ordersInDocument = 12_700;

/** One library's codecs. A decoder checks everything, and throws if the JSON is wrong. */
export interface Idioms {
  readonly encode?: (order: Order) => unknown;
  readonly decode: (json: unknown) => unknown;
  readonly encodeAll?: (orders: readonly Order[]) => unknown;
  readonly decodeAll: (json: unknown) => unknown;
}

/** The entry of a library, once its decoder is seen to refuse wrong JSON. */
export function jsonEntry({ encode, decode, encodeAll, decodeAll }: Idioms): Entry {
  const [sample] = JSON.parse(textOf(orders(1))) as object[];
  for (const wrong of [{ id: "x" }, { placed: "soon" }, { paid: 1 }, { lines: [{ tag: "Gift" }] }]) {
    let isRefused = false;
    try {
      decode({ ...sample, ...wrong });
    } catch {
      isRefused = true;
    }
    if (!isRefused) throw new Error(`The decoder took ${JSON.stringify(wrong)}`);
  }
  const parsed = (count: number) => JSON.parse(textOf(orders(count))) as unknown[];
  return {
    encode: encode && task({ inputs: () => orders(256), run: encode, summary: typed }),
    decode: task({ inputs: () => parsed(256), run: decode, summary: typed }),
    encodeDocument: encodeAll && task({ inputs: () => [orders(ordersInDocument)], run: encodeAll, summary: sampled }),
    decodeDocument: task({ inputs: () => [parsed(ordersInDocument)], run: decodeAll, summary: sampled }),
  };
}
