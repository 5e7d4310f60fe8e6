import type { NormalNewtype } from "../../shape/normal.js";
import { unwrap } from "../../shape/normalize.js";
import type { CheckIssue, NewtypeShape } from "../../shape/shape.js";
import { isObject, isPromise } from "../../value/kind.js";
import { Censor } from "./censor.js";
import { Failure, type FailedPart, Secrecy, thrown, under } from "./failure.js";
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
  const partOf = ({ path, message }: Required<CheckIssue>): FailedPart => {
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
export function judge(shape: NewtypeShape, verdict: unknown, value: unknown, normal: unknown): unknown {
  // Nobody waits for it, so it must not end as an unhandled rejection.
  if (isPromise(verdict)) verdict.catch(() => undefined);
  const complaints: readonly unknown[] = Array.isArray(verdict) ? verdict : [verdict];
  return complaints.length === 0 ? normal : failureOf(shape, complaints, [value, normal]);
}

/** The failure for an exception out of a newtype's `normalize` or `check`. */
export const checkThrew = (shape: NewtypeShape, error: unknown): Failure =>
  thrown(`the check of ${shape.name}`, error, shape);

/** The newtype that the base of `shape` is, if it is one. A value must still pass it once `shape` has normalized it. */
export const baseNewtype = ({ inner }: NewtypeShape): NewtypeShape | undefined =>
  unwrap(inner).wrappers.find((wrapper): wrapper is NormalNewtype => wrapper.kind === "newtype")?.shape;

/** A value of a newtype's base in its normal form, or the {@link Failure} that says why the newtype refuses it. */
export function admit(shape: NewtypeShape, value: unknown): unknown {
  const { normalize, check } = shape;
  try {
    let normal = normalize ? normalize(value) : value;
    const base = Object.is(normal, value) ? undefined : baseNewtype(shape);
    if (base) {
      normal = admit(base, normal);
      if (Failure.is(normal)) return normal;
    }
    const verdict: unknown = check ? check(normal) : true;
    return verdict === true ? normal : judge(shape, verdict, value, normal);
  } catch (error) {
    return checkThrew(shape, error);
  }
}
