import { Failure, hearsay, refuse, thrown } from "./failure.js";
import { noReason } from "./issue.js";
import { isObject } from "../../value/kind.js";
import type { NewtypeShape } from "../../shape/shape.js";

/** Whether a check's message holds the value. A very short one is in most messages by chance. */
function quotes(message: string, value: unknown): boolean {
  const text = isObject(value) ? "" : String(value);
  return text.length > 3 && message.includes(text);
}

/** A value of a newtype's base in its normal form, or the {@link Failure} that says why the newtype refuses it. */
export function admit({ name, inner, normalize, check }: NewtypeShape, value: unknown): unknown {
  try {
    let normal = normalize ? normalize(value) : value;
    // The value is of the base's newtype too, and normalizing must not have undone that.
    if (inner.kind === "newtype" && !Object.is(normal, value)) normal = admit(inner, normal);
    if (Failure.is(normal)) return normal;
    // From JavaScript, a check may answer anything. A promise above all must not pass for `true`.
    const verdict: unknown = check ? check(normal) : true;
    if (verdict === true) return normal;
    const summary = noReason(name);
    if (typeof verdict !== "string" || verdict === "") return refuse(summary);
    return quotes(verdict, normal) ? hearsay(summary, verdict) : refuse(verdict);
  } catch (error) {
    return thrown(`the check of ${name}`, error);
  }
}
