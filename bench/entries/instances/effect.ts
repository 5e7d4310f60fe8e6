import { equals } from "effect/Equal";
import { hash } from "effect/Hash";
import { untypedEntry } from "./work.js";

const entry = untypedEntry({ equals, hash });

// Effect remembers the answer for each pair, so it is given new ones.
export default {
  ...entry,
  equals: entry.equals && { ...entry.equals, fresh: true },
  unknown: entry.unknown && { ...entry.unknown, fresh: true },
};
