// A check writes its own messages, and may put a secret in one. Nothing can prove that it has not, so this looks for the
// usual ways: the whole secret or a word out of it, in any case, outside the text that the check's source spells out.
import type { NewtypeShape } from "../../shape/shape.js";
import { sourceOf } from "../../value/built-in.js";
import { isRecord } from "../../value/content.js";
import { isDate, isObject, isPlain, kindOf, typedArrayName } from "../../value/kind.js";
import { declaredNames, secretsIn } from "./secrets.js";

/** Text as short as this is in many messages by chance, so it counts only where it stands alone. */
const short = 3;

/** How many parts of a secret are listed, and how many comparisons are made, before the answer is taken to be yes. */
const maxParts = 1_000_000;
const maxComparisons = 10_000_000;

/** What a message might show of an object: its parts, and the ways in which it is turned into text. */
function shownOf(value: object, names: ReadonlySet<unknown>): unknown[] {
  if (isDate(value)) return [String(value), value.toJSON(), value.getTime()];
  if (kindOf(value) === "ArrayBuffer") return [new Uint8Array(value as ArrayBuffer)];
  if (Array.isArray(value)) return value;
  const items = Symbol.iterator in value ? Array.from(value as Iterable<unknown>) : [];
  if (typedArrayName(value)) {
    const spelt = (digit: (byte: number) => string): string => items.map(Number).map(digit).join("");
    return [items, spelt((byte) => byte.toString(16).padStart(2, "0")), spelt((byte) => String.fromCharCode(byte))];
  }
  const keys = Reflect.ownKeys(value).filter((key) => key !== "stack" || isPlain(value));
  const values = keys.map((key): unknown => Reflect.get(value, key));
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the default text is left out below
  const text = isPlain(value) ? "" : String(value).replace(/^\[object .*\]$/, "");
  return [items, keys.filter((key) => !names.has(key)), values, text];
}

/** Each piece of text in `secrets`, in lower case; or `undefined` if some cannot be seen. */
function textsOf(secrets: readonly unknown[], names: ReadonlySet<unknown>): string[] | undefined {
  const texts = new Set<string>();
  const parts = new Set(secrets);
  for (const part of parts) {
    const isHidden = kindOf(part) === "object" && !isRecord(part);
    if (isHidden || parts.size > maxParts) return undefined;
    if (isObject(part)) for (const shown of shownOf(part, names)) parts.add(shown);
    else if (part !== undefined && part !== null) texts.add((part as string).toString().trim().toLowerCase());
  }
  texts.delete("");
  return [...texts];
}

/** `text` with a mark at both ends of each word and number. */
const delimited = (text: string): string => text.replace(/\d+|[a-z]+/g, "\0$&\0");

/** Says which of a check's messages and keys would give away a secret that the check saw. */
export class Censor {
  readonly #source: string;
  readonly #names: ReadonlySet<unknown> = new Set();
  readonly #secrets: readonly string[] | undefined;
  readonly #answers = new Map<string, boolean>();

  /** `values` are what the newtype's functions saw. Their redacted parts are the secrets, or else `isAllSecret`. */
  constructor(shape: NewtypeShape, values: readonly unknown[], isAllSecret: boolean) {
    this.#source = sourceOf(shape.check).toLowerCase();
    try {
      this.#names = declaredNames(shape);
      this.#secrets = textsOf(isAllSecret ? values : values.flatMap((value) => secretsIn(shape, value)), this.#names);
    } catch {
      // A getter or a `t.lazy` threw, so not all is known.
      this.#secrets = undefined;
    }
  }

  allowsMessage(message: string): boolean {
    const answer = this.#answers.get(message) ?? !this.#reveals(message.toLowerCase());
    this.#answers.set(message, answer);
    return answer;
  }

  allowsKey(key: PropertyKey): boolean {
    const text = String(key);
    const isPosition = typeof key === "number" && text.length <= short;
    return isPosition || this.#names.has(key) || this.allowsMessage(text);
  }

  #reveals(message: string): boolean {
    const secrets = this.#secrets;
    if (!secrets || secrets.length * this.#answers.size > maxComparisons) return !this.#source.includes(message);
    const isInSecret = (text: string): boolean => secrets.some((secret) => secret.includes(text));
    const inserted = this.#source
      .split(/["'`}]|\$\{/)
      .filter((fixed) => fixed.length > short && message.includes(fixed) && !isInSecret(fixed))
      .reduce((rest, fixed) => rest.split(fixed).join("\n"), message);
    // The second line is for numbers that were written in groups of digits.
    const text = `${inserted}\n${inserted.replace(/(\d)[\s,.'](?=\d{3})/g, "$1")}`;
    const marked = delimited(text);
    const words = text.split(/[\s!-/:-@[-`{-~]/).filter((word) => word.length > short);
    return (
      secrets.some((secret) => (secret.length > short ? text.includes(secret) : marked.includes(delimited(secret)))) ||
      words.some(isInSecret)
    );
  }
}
