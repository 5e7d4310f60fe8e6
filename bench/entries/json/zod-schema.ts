import { z } from "zod";
import { isEmail } from "./work.js";

const date = z.codec(z.iso.datetime({ offset: true }), z.date(), {
  decode: (text) => new Date(text),
  encode: (value) => value.toISOString(),
});

const bigint = z.codec(z.string().regex(/^-?\d+$/), z.bigint(), {
  decode: (text) => BigInt(text),
  encode: (value) => value.toString(),
});

const taxes = z.codec(z.array(z.tuple([z.string(), bigint])), z.instanceof(Map<string, bigint>), {
  decode: (pairs) => new Map(pairs),
  encode: (map) => [...map],
});

export const Order = z.object({
  id: bigint,
  placed: date,
  customer: z.object({ name: z.string(), email: z.string().refine(isEmail), since: date }),
  lines: z.array(
    z.discriminatedUnion("tag", [
      z.object({ tag: z.literal("Item"), sku: z.string(), quantity: z.number(), cents: bigint }),
      z.object({ tag: z.literal("Shipping"), carrier: z.string(), arrives: date, cents: bigint }),
      z.object({ tag: z.literal("Discount"), code: z.string(), percent: z.number() }),
    ]),
  ),
  taxes,
  paid: z.boolean(),
  note: z.string().optional(),
});

export const Orders = z.array(Order);
