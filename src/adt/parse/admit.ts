import type { NormalNewtype } from "../../shape/normal.js";
import { unwrap } from "../../shape/normalize.js";
import type { CheckIssue, NewtypeShape } from "../../shape/shape.js";
import { isObject, isPromise } from "../../value/kind.js";
import { Censor } from "./censor.js";
import { Failure, type Part, Secrecy, thrown, under } from "./failure.js";
import { noReason } from "./issue.js";
import { holdsSecret } from "./secrets.js";

const isKey = (key: unknown): key is PropertyKey => ["string", "number", "symbol"].includes(typeof key);

/** One complaint of a check. From JavaScript it may be anything, and what cannot be understood gives no reason. */
function complaintOf(verdict: unknown): Required<CheckIssue> {
  const { path, message } = isObject(verdict) ? verdict : { path: undefined, message: verdict };
  const keys: unknown[] = Array.isArray(path) ? path : [path];
  return { path: keys.every(isKey) ? keys : [], message: typeof message === "string" ? message : "" };
}

/** The failure for the `complaints` of a newtype's check. `seen` is the value before and after it was normalized. */
function failureOf(shape: NewtypeShape, complaints: readonly unknown[], seen: readonly unknown[]): Failure {
  const censors: Censor[] = [];
  const censorAt = (secrecy: number): Censor | undefined => {
    const isAllSecret = secrecy >= Secrecy.suspect;
    if (!isAllSecret && !holdsSecret(shape)) return undefined;
    return (censors[secrecy] ??= new Censor(shape, seen, isAllSecret));
  };
  const partOf = ({ path, message }: Required<CheckIssue>): Part => {
    const wording = (secrecy: number): string =>
      message === "" || censorAt(secrecy)?.allowsMessage(message) === false ? noReason(shape.name) : message;
    const placed = path.reduceRight(
      (failure, key) => under((secrecy) => (censorAt(secrecy)?.allowsKey(key) === false ? undefined : key), failure),
      new Failure(wording),
    );
    return [undefined, placed];
  };
  return new Failure(Array.from(complaints, complaintOf).map(partOf));
}

/** What follows from a `verdict` other than `true`. A promise above all must not pass for that. */
function judge(shape: NewtypeShape, verdict: unknown, value: unknown, normal: unknown): unknown {
  // Nobody waits for it, so it must not end as an unhandled rejection.
  if (isPromise(verdict)) verdict.catch(() => undefined);
  const complaints: readonly unknown[] = Array.isArray(verdict) ? verdict : [verdict];
  return complaints.length === 0 ? normal : failureOf(shape, complaints, [value, normal]);
}

/** A value that has been normalized must still pass any newtype that its base is. */
function readmit({ inner }: NewtypeShape, normal: unknown): unknown {
  const base = unwrap(inner).wrappers.find((wrapper): wrapper is NormalNewtype => wrapper.kind === "newtype");
  return base ? admit(base.shape, normal) : normal;
}

/** A value of a newtype's base in its normal form, or the {@link Failure} that says why the newtype refuses it. */
export function admit(shape: NewtypeShape, value: unknown): unknown {
  const { normalize, check } = shape;
  try {
    let normal = normalize ? normalize(value) : value;
    if (!Object.is(normal, value)) {
      normal = readmit(shape, normal);
      if (Failure.is(normal)) return normal;
    }
    const verdict: unknown = check ? check(normal) : true;
    return verdict === true ? normal : judge(shape, verdict, value, normal);
  } catch (error) {
    return thrown(`the check of ${shape.name}`, error, shape);
  }
}
