import { member } from "../../compile/quote.js";
import { define } from "../../value/fields.js";
import { isObject } from "../../value/kind.js";

/** One problem in the data that was parsed. */
export interface Issue {
  /** The keys that lead to the problem. For a Set it is the position; for a Map, the position and `"key"` or `"value"`. */
  readonly path: readonly PropertyKey[];
  /** What is wrong there. */
  readonly message: string;
}

/**
 * Formats an issue as one line: its path, then its message. A path of more than 40 keys is shortened.
 *
 * @example
 * ```ts
 * import { formatIssue } from "bifocal";
 *
 * formatIssue({ path: ["users", 0, "age"], message: "is missing" }); // => "users[0].age: is missing"
 * ```
 */
export function formatIssue({ path, message }: Issue): string {
  const spell = (keys: readonly PropertyKey[]) =>
    keys.map((key) => (typeof key === "string" ? member(key) : `[${String(key)}]`)).join("");
  const place =
    path.length > 40 ? `${spell(path.slice(0, 20))} …${path.length - 40} more… ${spell(path.slice(-20))}` : spell(path);
  return place ? `${place.replace(/^\./, "")}: ${message}` : message;
}

/** The message of a failed check that gives no reason. */
export const noReason = (typeName: string): string => `is not a valid ${typeName}`;

/** Registered, so that two copies of the package know each other's errors. */
const mark = /* @__PURE__ */ Symbol.for("bifocal.ParseError");

/**
 * Thrown by `assert` and by a newtype's `make` when the value is not valid.
 *
 * @example
 * ```ts
 * import { Either, newtype, ParseError, t } from "bifocal";
 *
 * const Age = newtype("Age", t.number, { check: (years) => years >= 0 || "is negative" });
 * const { value: error } = Either.tryCatch(() => Age.assert(-1));
 * error instanceof ParseError && error.issues; // => [{ path: [], message: "is negative" }]
 * ```
 */
export class ParseError extends TypeError {
  /** `"ParseError"`. */
  override readonly name: string = "ParseError";
  /** Everything that is wrong. The message lists the first ten. */
  readonly issues: readonly Issue[];

  /** Makes `instanceof` hold for an error from another copy of the package, such as its CommonJS build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ParseError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return isObject(value) && mark in value;
  }

  /** An error that says why something is not a valid `typeName`. */
  constructor(typeName: string, issues: readonly Issue[]) {
    const more = issues.length > 10 ? `; and ${issues.length - 10} more` : "";
    const reasons = issues.slice(0, 10).map(formatIssue).join("; ") + more;
    super(`Not a valid ${typeName}${reasons === noReason(typeName) ? "" : `: ${reasons}`}`);
    this.issues = issues;
    define(this, mark, true, false);
  }
}
