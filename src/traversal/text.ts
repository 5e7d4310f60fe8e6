import { TRAVERSAL } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { unexpected } from "../optic/core/errors.js";
import type { Traversal } from "../optic/types/kinds.js";
import { type ManyStep, NONE } from "../optic/core/link.js";

/** The step to each match of `pattern`. */
const matches = (name: string, pattern: RegExp): ManyStep => ({
  name,
  abilities: TRAVERSAL,
  removes: true,
  *items(text, link) {
    if (typeof text !== "string") return unexpected(text, link, "a string");
    for (const [match] of text.matchAll(pattern)) yield match;
  },
  rebuild(text: string, values) {
    const replacements = values.values();
    return text.replace(pattern, () => {
      const value: unknown = replacements.next().value;
      return value === NONE ? "" : (value as string);
    });
  },
});

const charsStep = /* @__PURE__ */ matches("chars", /./gsu);
const wordsStep = /* @__PURE__ */ matches("words", /\S+/gu);

/**
 * Focuses on each character of a string, by Unicode code point. The laws hold if you replace each with one character.
 *
 * @example
 * ```ts
 * import { chars } from "bifocal";
 *
 * chars().when((c) => c === "-").remove("1-2-3"); // => "123"
 * ```
 */
export const chars = (): Traversal<string, string> => fromStep(charsStep);

/**
 * Focuses on each word of a string, that is, each run of characters other than white space. A write keeps the white
 * space. The laws hold if you replace each word with one word.
 *
 * @example
 * ```ts
 * import { words } from "bifocal";
 *
 * words().modify("two  words", (word) => word.toUpperCase()); // => "TWO  WORDS"
 * ```
 */
export const words = (): Traversal<string, string> => fromStep(wordsStep);
