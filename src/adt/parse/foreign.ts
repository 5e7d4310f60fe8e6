import { dataKey, Failure, hearsay, type FailedPart, refuse, thrown, under } from "./failure.js";
import type { StandardIssue, StandardSchema } from "../../shape/standard.js";
import { isPromise } from "../../value/kind.js";

function failureOf({ message, path = [] }: StandardIssue, summary: string): Failure {
  return Array.from(path).reduceRight(
    (failure, step) => under(dataKey(typeof step === "object" ? step.key : step), failure),
    hearsay(summary, message),
  );
}

/** What another library's schema makes of `value`: the parsed value or a {@link Failure}. */
export function parseForeign(schema: StandardSchema, value: unknown): unknown {
  const standard = schema["~standard"];
  const subject = `its ${standard.vendor} schema`;
  try {
    const result = standard.validate(value);
    if (isPromise(result)) {
      // Nobody waits for it, so it must not end as an unhandled rejection.
      result.catch(() => undefined);
      return refuse(`${subject} answered with a promise, and only a synchronous schema can be used`);
    }
    if (!result.issues) return result.value;
    const summary = `is refused by ${subject}`;
    const parts = Array.from(result.issues, (issue): FailedPart => [undefined, failureOf(issue, summary)]);
    return parts.length ? new Failure(parts) : refuse(summary);
  } catch (error) {
    return thrown(subject, error);
  }
}
