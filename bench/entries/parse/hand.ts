// What a careful person would write: it checks each type, copies the declared fields, and says where the first issue is.
import type { Comment, Line, Order } from "./model.js";
import { isEmail, isQuantity, parseEntry } from "./work.js";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The line, or the name of its first wrong field. */
function parseLine(input: unknown, isChecked: boolean): Line | string {
  if (!isObject(input)) return "";
  switch (input.tag) {
    case "Product": {
      const { sku, quantity, price } = input;
      if (typeof sku !== "string") return "sku";
      if (typeof quantity !== "number" || (isChecked && !isQuantity(quantity))) return "quantity";
      return typeof price === "number" ? { tag: "Product", sku, quantity, price } : "price";
    }
    case "Discount": {
      const { code, percent } = input;
      if (typeof code !== "string") return "code";
      return typeof percent === "number" ? { tag: "Discount", code, percent } : "percent";
    }
    case "Shipping": {
      const { carrier, price, insured } = input;
      if (typeof carrier !== "string") return "carrier";
      if (typeof price !== "number") return "price";
      return typeof insured === "boolean" ? { tag: "Shipping", carrier, price, insured } : "insured";
    }
    default:
      return "tag";
  }
}

function parseOrder(input: unknown, isChecked: boolean): Order | PropertyKey[] {
  if (!isObject(input)) return [];
  const { id, status, customer, lines, note } = input;
  if (typeof id !== "number") return ["id"];
  if (status !== "open" && status !== "paid" && status !== "sent") return ["status"];
  if (!isObject(customer)) return ["customer"];
  const { name, email } = customer;
  if (typeof name !== "string") return ["customer", "name"];
  if (typeof email !== "string" || (isChecked && !isEmail(email))) return ["customer", "email"];
  if (!Array.isArray(lines)) return ["lines"];
  const parsedLines = new Array<Line>(lines.length);
  for (let i = 0; i < lines.length; i++) {
    const line = parseLine(lines[i], isChecked);
    if (typeof line === "string") return ["lines", i, line];
    parsedLines[i] = line;
  }
  const order: Order = { id, status, customer: { name, email }, lines: parsedLines };
  if (typeof note === "string") order.note = note;
  else if (note !== undefined) return ["note"];
  return order;
}

function parseComment(input: unknown): Comment | undefined {
  if (!isObject(input)) return undefined;
  const { id, text, replies } = input;
  if (typeof id !== "number" || typeof text !== "string" || !Array.isArray(replies)) return undefined;
  const parsedReplies = new Array<Comment>(replies.length);
  for (let i = 0; i < replies.length; i++) {
    const reply = parseComment(replies[i]);
    if (!reply) return undefined;
    parsedReplies[i] = reply;
  }
  return { id, text, replies: parsedReplies };
}

export default parseEntry({
  order: (input) => parseOrder(input, false),
  checked: (input) => parseOrder(input, true),
  comments: parseComment,
});
