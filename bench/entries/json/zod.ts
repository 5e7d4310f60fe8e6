import { jsonEntry } from "./work.js";
import { Order, Orders } from "./zod-schema.js";

export default jsonEntry({
  encode: (order) => Order.encode(order as never),
  decode: (json) => Order.parse(json),
  encodeAll: (orders) => Orders.encode(orders as never),
  decodeAll: (json) => Orders.parse(json),
});
