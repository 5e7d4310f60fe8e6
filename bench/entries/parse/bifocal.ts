import { data, type Description, newtype, parse, t } from "bifocal";
import { other, outcome } from "./described.js";
import { isEmail, isQuantity, parseEntry } from "./work.js";

const orderOf = (email: Description<string>, quantity: Description<number>) =>
  t.struct({
    id: t.number,
    status: t.literal("open", "paid", "sent"),
    customer: t.struct({ name: t.string, email }),
    lines: t.array(
      data("Line", {
        Product: { sku: t.string, quantity, price: t.number },
        Discount: { code: t.string, percent: t.number },
        Shipping: { carrier: t.string, price: t.number, insured: t.boolean },
      }),
    ),
    note: t.optional(t.string),
  });

const Order = orderOf(t.string, t.number);
const Checked = orderOf(
  newtype("Email", t.string, { check: isEmail }),
  newtype("Quantity", t.number, { check: isQuantity }),
);
const Thread = t.struct({
  id: t.number,
  text: t.string,
  replies: t.array(t.lazy(() => Thread)),
});

export default parseEntry({
  other,
  order: (input) => outcome(parse(Order, input)),
  checked: (input) => outcome(parse(Checked, input)),
  comments: (input) => outcome(parse(Thread, input)),
});
