import type ts from "typescript";
import { placeAt } from "../../compiler/compiler.js";
import { type Place, type Problem, suggestion } from "../../problem.js";

/** What can be derived, by the names that `@derive` takes. */
export const classes = ["Eq", "Ord", "Show", "Hash", "Functor", "Foldable", "Traversable", "Bifunctor"] as const;

/** One of {@link classes}. */
export type Class = (typeof classes)[number];

/** What the `@derive` tags of a type or a field say. */
export interface Tags {
  /** Set if they ask for instances. With none named, they ask for all that the type can have. */
  derive?: { readonly place: Place; readonly classes: Class[] };
  ignore?: true;
  redact?: true;
  own?: { readonly place: Place; readonly name: string };
  readonly problems: Problem[];
}

const comment = /\/\/.*|\/\*[^]*?\*\//g;
const tag = /`[^`]*`|(?<=[\s*])@derive(?![\w-])((?:(?!\*\/|\s@).)*)/g;
const item = /(?:with\s+)?[^\s,()]+/g;

/** Reads the doc comments before a node from the text, which every version of TypeScript gives alike. */
export function tagsOf(node: ts.Node): Tags {
  const tags: Tags = { problems: [] };
  const file = node.getSourceFile();
  const trivia = file.text.slice(node.pos, node.getStart());
  if (!trivia.includes("@derive")) return tags;
  for (const doc of trivia.matchAll(comment)) {
    if (!doc[0].startsWith("/**")) continue;
    for (const { 1: text, index } of doc[0].matchAll(tag)) {
      if (text === undefined) continue;
      const start = node.pos + doc.index + index;
      const items = [...text.replace(/\*+$/, "").matchAll(item)];
      if (items.length === 0) tags.derive ??= { place: placeAt(file, start), classes: [] };
      for (const found of items) add(tags, found[0], placeAt(file, start + "@derive".length + found.index));
    }
  }
  return tags;
}

function add(tags: Tags, word: string, place: Place): void {
  const name = /^with\s+(.*)/.exec(word)?.[1];
  const known = classes.find((each) => each === word);
  if (name) tags.own = { place, name };
  else if (word === "ignore" || word === "redact") tags[word] = true;
  else if (known) (tags.derive ??= { place, classes: [] }).classes.push(known);
  else {
    const guess = suggestion(word, [...classes, "ignore", "redact"]);
    const choices = ` It takes ${classes.join(", ")}, ignore, redact, or "with" and the name of your own instance.`;
    tags.problems.push({ place, message: `@derive does not know "${word}".${guess || choices}` });
  }
}
