import { other, outcome } from "./described.js";
import { parseEntry } from "./work.js";

type Parser = (input: unknown) => Parameters<typeof outcome>[0];

// The suite has `bifocal derive` write this file just before, so the compiler cannot know it.
const file = "../../generated/parse/model.derived.js";
const { parseOrder, parseComment } = (await import(file)) as Record<"parseOrder" | "parseComment", Parser>;

export default parseEntry({
  other,
  order: (input) => outcome(parseOrder(input)),
  comments: (input) => outcome(parseComment(input)),
});
