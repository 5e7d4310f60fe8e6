import { data, type Description, type Either, type Issue, newtype, parse, t } from "bifocal";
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

const outcome = (result: Either<readonly Issue[], unknown>): unknown =>
  result.tag === "Right" ? result.value : result.value[0]?.path;

export default parseEntry({
  other(x, y) {
    const Other = t.struct({ [x]: t.number, list: t.array(t.struct({ [y]: t.string })) });
    return (input) => parse(Other, input);
  },
  order: (input) => outcome(parse(Order, input)),
  checked: (input) => outcome(parse(Checked, input)),
  comments: (input) => outcome(parse(Thread, input)),
});
