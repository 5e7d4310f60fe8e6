import type ts from "typescript";
import { placeAt } from "../../compiler/compiler.js";
import { type SourcePosition, type Problem, suggestion } from "../../problem.js";

/** What can be derived, by the names that `@derive` takes. */
export const derivables = [
  "Eq",
  "Ord",
  "Show",
  "Hash",
  "Parse",
  "Functor",
  "Foldable",
  "Traversable",
  "Bifunctor",
] as const;

/** One of {@link derivables}. */
export type Derivable = (typeof derivables)[number];

const treatments = ["ignore", "redact", "reference"] as const;

/** What a tag can ask to be done with a field or a type. */
export type Treatment = (typeof treatments)[number];

/** A field that the tag of its type names, as `parent` in `@derive ignore parent`. */
export interface ListedField {
  readonly name: string;
  readonly treatment: Treatment;
  readonly place: SourcePosition;
}

/** What the `@derive` tags of a type or a field say. */
export interface Tags {
  /** Set if they ask for instances. With none named, they ask for all that the type can have. */
  derive?: { readonly place: SourcePosition; readonly derivables: Derivable[] };
  own?: { readonly place: SourcePosition; readonly name: string };
  /** What is done with the type or the field as a whole. */
  readonly treatments: Set<Treatment>;
  readonly fields: ListedField[];
  readonly problems: Problem[];
}

interface Word {
  readonly text: string;
  readonly place: SourcePosition;
}

const comment = /\/\/.*|\/\*[^]*?\*\//g;
const tag = /`[^`]*`|(?<=[\s*])@derive(?![\w-])((?:(?!\*\/|\s@).)*)/g;
const item = /"[^"]*"|(?:with\s+)?[^\s,()]+/g;

const isOneOf = <A extends string>(words: readonly A[], text: string): text is A => words.includes(text as A);
const instanceNamedBy = (text: string): string | undefined => /^with\s+(.*)/.exec(text)?.[1];
const isKeyword = (text: string): boolean =>
  isOneOf(derivables, text) || isOneOf(treatments, text) || instanceNamedBy(text) !== undefined;

/** Reads the doc comments before a node from the text, which every version of TypeScript gives alike. */
export function tagsOf(node: ts.Node): Tags {
  const tags: Tags = { treatments: new Set(), fields: [], problems: [] };
  const file = node.getSourceFile();
  const trivia = file.text.slice(node.pos, node.getStart());
  if (!trivia.includes("@derive")) return tags;
  for (const doc of trivia.matchAll(comment)) {
    if (!doc[0].startsWith("/**")) continue;
    for (const { 1: text, index } of doc[0].matchAll(tag)) {
      if (text === undefined) continue;
      const start = node.pos + doc.index + index;
      const words = [...text.replace(/\*+$/, "").matchAll(item)].map((found) => ({
        text: found[0],
        place: placeAt(file, start + "@derive".length + found.index),
      }));
      if (words.length === 0) tags.derive ??= { place: placeAt(file, start), derivables: [] };
      addWords(tags, words);
    }
  }
  return tags;
}

function addWords(tags: Tags, words: readonly Word[]): void {
  /** The treatment whose fields are being listed. */
  let listing: Treatment | undefined;
  words.forEach(({ text, place }, index) => {
    if (listing && !isKeyword(text)) {
      tags.fields.push({ name: text.replace(/^"(.*)"$/, "$1"), treatment: listing, place });
      tags.derive ??= { place, derivables: [] };
      return;
    }
    const next = words[index + 1];
    const instance = instanceNamedBy(text);
    listing = undefined;
    if (instance) tags.own = { place, name: instance };
    else if (isOneOf(derivables, text)) (tags.derive ??= { place, derivables: [] }).derivables.push(text);
    else if (!isOneOf(treatments, text)) tags.problems.push({ place, message: unknownWord(text) });
    else if (next && !isKeyword(next.text)) listing = text;
    else tags.treatments.add(text);
  });
}

function unknownWord(word: string): string {
  const known = [...derivables, ...treatments];
  const choices = ` It takes ${known.join(", ")}, or "with" and the name of your own instance.`;
  return `@derive does not know "${word}".${suggestion(word, known) || choices}`;
}

/** Whether tags change how their own type or field is derived. */
export const changesAnything = ({ own, treatments: asked }: Tags): boolean => own !== undefined || asked.size > 0;
