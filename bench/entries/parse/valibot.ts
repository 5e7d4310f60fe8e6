import * as v from "valibot";
import { isEmail, isQuantity, parseEntry } from "./work.js";

const orderOf = (email: v.GenericSchema<string>, quantity: v.GenericSchema<number>) =>
  v.object({
    id: v.number(),
    status: v.picklist(["open", "paid", "sent"]),
    customer: v.object({ name: v.string(), email }),
    lines: v.array(
      v.variant("tag", [
        v.object({ tag: v.literal("Product"), sku: v.string(), quantity, price: v.number() }),
        v.object({ tag: v.literal("Discount"), code: v.string(), percent: v.number() }),
        v.object({ tag: v.literal("Shipping"), carrier: v.string(), price: v.number(), insured: v.boolean() }),
      ]),
    ),
    note: v.optional(v.string()),
  });

const Order = orderOf(v.string(), v.number());
const Checked = orderOf(v.pipe(v.string(), v.check(isEmail)), v.pipe(v.number(), v.check(isQuantity)));
const Thread: v.GenericSchema = v.object({ id: v.number(), text: v.string(), replies: v.array(v.lazy(() => Thread)) });

const outcome = (result: v.SafeParseResult<v.GenericSchema>): unknown =>
  result.success ? result.output : result.issues[0].path?.map(({ key }) => key);

export default parseEntry({
  other(x, y) {
    const Other = v.object({ [x]: v.number(), list: v.array(v.object({ [y]: v.string() })) });
    return (input) => v.safeParse(Other, input);
  },
  order: (input) => outcome(v.safeParse(Order, input)),
  checked: (input) => outcome(v.safeParse(Checked, input)),
  comments: (input) => outcome(v.safeParse(Thread, input)),
});
