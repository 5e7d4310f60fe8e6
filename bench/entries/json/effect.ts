import { Schema } from "effect";
import { isEmail, jsonEntry } from "./work.js";

const Order = Schema.Struct({
  id: Schema.BigInt,
  placed: Schema.Date,
  customer: Schema.Struct({
    name: Schema.String,
    email: Schema.String.check(Schema.makeFilter(isEmail)),
    since: Schema.Date,
  }),
  lines: Schema.Array(
    Schema.Union([
      Schema.Struct({ tag: Schema.Literal("Item"), sku: Schema.String, quantity: Schema.Finite, cents: Schema.BigInt }),
      Schema.Struct({
        tag: Schema.Literal("Shipping"),
        carrier: Schema.String,
        arrives: Schema.Date,
        cents: Schema.BigInt,
      }),
      Schema.Struct({ tag: Schema.Literal("Discount"), code: Schema.String, percent: Schema.Finite }),
    ]),
  ),
  taxes: Schema.ReadonlyMap(Schema.String, Schema.BigInt),
  paid: Schema.Boolean,
  note: Schema.optionalKey(Schema.String),
});

const one = Schema.toCodecJson(Order);
const all = Schema.toCodecJson(Schema.Array(Order));

export default jsonEntry({
  encode: Schema.encodeUnknownSync(one),
  decode: Schema.decodeUnknownSync(one),
  encodeAll: Schema.encodeUnknownSync(all),
  decodeAll: Schema.decodeUnknownSync(all),
});
