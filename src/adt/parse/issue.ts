import { member } from "../../compile/quote.js";

/** One thing that is wrong with some data. */
export interface Issue {
  /** The keys that lead to it. A Set's member has its position; a Map's entry its position, then `"key"` or `"value"`. */
  readonly path: readonly PropertyKey[];
  /** What is wrong there. */
  readonly message: string;
}

/**
 * An issue as one line of text.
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

/** Thrown in place of a newtype's value that would fail its check. */
export class ParseError extends TypeError {
  /** `"ParseError"`. */
  override readonly name: string = "ParseError";
  /** Everything that is wrong. The message lists the first ten. */
  readonly issues: readonly Issue[];

  /** An error that says why something is not a valid `typeName`. */
  constructor(typeName: string, issues: readonly Issue[]) {
    const more = issues.length > 10 ? `; and ${issues.length - 10} more` : "";
    const reasons = issues.slice(0, 10).map(formatIssue).join("; ") + more;
    super(`Not a valid ${typeName}${reasons === noReason(typeName) ? "" : `: ${reasons}`}`);
    this.issues = issues;
  }
}
