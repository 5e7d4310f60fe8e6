import { shown } from "../algebra/count.js";
import { Unfoldr } from "./unfoldr.js";

function checkText(caller: string, text: string): void {
  if (typeof text !== "string") throw new TypeError(`${caller}: expected a string, but got ${shown(text)}.`);
}

/** The characters of a text, as code points: a surrogate pair is never split. */
export function textChars(text: string): Unfoldr<string> {
  checkText("textChars", text);
  return Unfoldr.from(text);
}

/**
 * The words of a text: what lies between its white space.
 *
 * @example
 * ```ts
 * import { textWords } from "bifocal/fold";
 *
 * textWords(" to be,\n or not ").toArray(); // => ["to", "be,", "or", "not"]
 * ```
 */
export function textWords(text: string): Unfoldr<string> {
  checkText("textWords", text);
  return Unfoldr.defer(() => text.matchAll(/\S+/g)).map(([word]) => word);
}

/**
 * Drops the white space at both ends of a text, given as a string or as its characters. Each run of it inside becomes
 * one space, or one `\n` if it held a line break.
 *
 * @example
 * ```ts
 * import { trimWhitespace } from "bifocal/fold";
 *
 * trimWhitespace("  to \t be \r\n\r\n or ").toArray().join(""); // => "to be\nor"
 * ```
 */
export function trimWhitespace(characters: Iterable<string>): Unfoldr<string> {
  const source = Unfoldr.from(characters);
  return Unfoldr.defer(() => {
    let begun = false;
    let gap = "";
    return source.flatMap((character) => {
      if (/^\s+$/.test(character)) {
        if (begun) gap = /[\n\r\u2028\u2029]/.test(character) ? "\n" : gap || " ";
        return [];
      }
      const kept = gap ? [gap, character] : [character];
      begun = true;
      gap = "";
      return kept;
    });
  });
}
