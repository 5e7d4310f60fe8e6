import { z } from "zod";
import { jsonEntry } from "./work.js";
import { Order, Orders } from "./zod-schema.js";

const one = z.compile(Order, { strict: true });
const all = z.compile(Orders, { strict: true });

// Zod compiles only the decoding direction.
export default jsonEntry({ decode: (json) => one.parse(json), decodeAll: (json) => all.parse(json) });
