import { isEmail, jsonEntry, type Line, type Order } from "./work.js";

function encodeLine(line: Line): unknown {
  switch (line.tag) {
    case "Item":
      return { tag: "Item", sku: line.sku, quantity: line.quantity, cents: line.cents.toString() };
    case "Shipping":
      return {
        tag: "Shipping",
        carrier: line.carrier,
        arrives: line.arrives.toISOString(),
        cents: line.cents.toString(),
      };
    case "Discount":
      return { tag: "Discount", code: line.code, percent: line.percent };
  }
}

function encode({ id, placed, customer, lines, taxes, paid, note }: Order): unknown {
  const pairs: [string, string][] = [];
  for (const [region, cents] of taxes) pairs.push([region, cents.toString()]);
  const json: Record<string, unknown> = {
    id: id.toString(),
    placed: placed.toISOString(),
    customer: { name: customer.name, email: customer.email, since: customer.since.toISOString() },
    lines: lines.map(encodeLine),
    taxes: pairs,
    paid,
  };
  if (note !== undefined) json["note"] = note;
  return json;
}

function refuse(): never {
  throw new TypeError("Not an order");
}

const object = (json: unknown) => (typeof json === "object" && json ? (json as Record<string, unknown>) : refuse());
const array = (json: unknown): unknown[] => (Array.isArray(json) ? json : refuse());
const string = (json: unknown): string => (typeof json === "string" ? json : refuse());
const number = (json: unknown): number => (typeof json === "number" ? json : refuse());

/** `BigInt` alone would take "" and "0x10". */
const bigint = (json: unknown): bigint => (/^-?\d+$/.test(string(json)) ? BigInt(json as string) : refuse());

function date(json: unknown): Date {
  const made = new Date(string(json));
  return Number.isNaN(made.getTime()) ? refuse() : made;
}

function decodeLine(json: unknown): Line {
  const line = object(json);
  switch (line["tag"]) {
    case "Item":
      return {
        tag: "Item",
        sku: string(line["sku"]),
        quantity: number(line["quantity"]),
        cents: bigint(line["cents"]),
      };
    case "Shipping":
      return {
        tag: "Shipping",
        carrier: string(line["carrier"]),
        arrives: date(line["arrives"]),
        cents: bigint(line["cents"]),
      };
    case "Discount":
      return { tag: "Discount", code: string(line["code"]), percent: number(line["percent"]) };
    default:
      return refuse();
  }
}

function decode(json: unknown): Order {
  const { id, placed, customer: buyer, lines, taxes: pairs, paid, note } = object(json);
  const { name, email, since } = object(buyer);
  const taxes = new Map<string, bigint>();
  for (const pair of array(pairs)) taxes.set(string(array(pair)[0]), bigint((pair as unknown[])[1]));
  const order: { -readonly [K in keyof Order]: Order[K] } = {
    id: bigint(id),
    placed: date(placed),
    customer: { name: string(name), email: isEmail(string(email)) ? (email as string) : refuse(), since: date(since) },
    lines: array(lines).map(decodeLine),
    taxes,
    paid: typeof paid === "boolean" ? paid : refuse(),
  };
  if (note !== undefined) order.note = string(note);
  return order;
}

export default jsonEntry({
  encode,
  decode,
  encodeAll: (orders) => orders.map(encode),
  decodeAll: (json) => array(json).map(decode),
});
