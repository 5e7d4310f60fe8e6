import { z } from "zod";
import { type Idioms, isEmail, isQuantity } from "./work.js";

const orderOf = (email: z.ZodString, quantity: z.ZodNumber) =>
  z.object({
    id: z.number(),
    status: z.enum(["open", "paid", "sent"]),
    customer: z.object({ name: z.string(), email }),
    lines: z.array(
      z.discriminatedUnion("tag", [
        z.object({ tag: z.literal("Product"), sku: z.string(), quantity, price: z.number() }),
        z.object({ tag: z.literal("Discount"), code: z.string(), percent: z.number() }),
        z.object({ tag: z.literal("Shipping"), carrier: z.string(), price: z.number(), insured: z.boolean() }),
      ]),
    ),
    note: z.string().optional(),
  });

const Thread: z.ZodType = z.object({ id: z.number(), text: z.string(), replies: z.array(z.lazy(() => Thread)) });

const outcome = (result: z.ZodSafeParseResult<unknown>): unknown =>
  result.success ? result.data : result.error.issues[0]?.path;

/** Zod's parsers, with each schema passed through `prepare`. */
export function zodIdioms(prepare: (schema: z.ZodType) => z.ZodType): Idioms {
  const Order = prepare(orderOf(z.string(), z.number()));
  const Checked = prepare(orderOf(z.string().refine(isEmail), z.number().refine(isQuantity)));
  const Comments = prepare(Thread);
  return {
    other(x, y) {
      const Other = prepare(z.object({ [x]: z.number(), list: z.array(z.object({ [y]: z.string() })) }));
      return (input) => Other.safeParse(input);
    },
    order: (input) => outcome(Order.safeParse(input)),
    checked: (input) => outcome(Checked.safeParse(input)),
    comments: (input) => outcome(Comments.safeParse(input)),
  };
}
