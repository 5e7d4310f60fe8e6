import { data, type Either, type Infer, newtype, t } from "bifocal";
import { codec } from "bifocal/json";
import { isEmail, jsonEntry } from "./work.js";

const Order = t.struct({
  id: t.bigint,
  placed: t.date,
  customer: t.struct({ name: t.string, email: newtype("Email", t.string, { check: isEmail }), since: t.date }),
  lines: t.array(
    data("Line", {
      Item: { sku: t.string, quantity: t.number, cents: t.bigint },
      Shipping: { carrier: t.string, arrives: t.date, cents: t.bigint },
      Discount: { code: t.string, percent: t.number },
    }),
  ),
  taxes: t.map(t.string, t.bigint),
  paid: t.boolean,
  note: t.optional(t.string),
});
type Order = Infer<typeof Order>;

// An application has many codecs, and what they share must not be tuned to one.
for (let n = 0; n < 20; n++) {
  const other = codec(t.struct({ [`at${n}`]: t.date, [`ids${n}`]: t.set(t.bigint), [`size${n}`]: t.number }));
  const value = { [`at${n}`]: new Date(n), [`ids${n}`]: new Set([BigInt(n)]), [`size${n}`]: n };
  for (let i = 0; i < 2000; i++) other.decode(other.encode(value));
}

function orThrow(result: Either<unknown, unknown>): unknown {
  if (result.tag === "Left") throw new TypeError("Not an order");
  return result.value;
}

const one = codec(Order);
const all = codec(t.array(Order));

export default jsonEntry({
  encode: (order) => one.encode(order as Order),
  decode: (json) => orThrow(one.decode(json)),
  encodeAll: (orders) => all.encode(orders as Order[]),
  decodeAll: (json) => orThrow(all.decode(json)),
});
