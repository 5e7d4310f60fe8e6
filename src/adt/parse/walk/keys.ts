// The keys of a record, which come from the data.
import type { Shape } from "../../../shape/shape.js";
import { conceal, dataKey, Failure, issuesOf, type PathKey } from "../failure.js";
import { holdsSecret } from "../secrets.js";

/** The step to the entry `name` of a record whose keys have the shape `key`. */
export const stepTo = (key: Shape | undefined, name: string): PathKey =>
  key && holdsSecret(key) ? "<redacted>" : dataKey(name);

/** The `failure` of a key, worded so that it is not taken for a failure of the key's value. */
export const keyFailure = (failure: Failure): Failure =>
  new Failure((secrecy) => {
    const reasons = issuesOf(conceal(failure, secrecy)).map(({ message }) => message);
    return `is not a valid key: ${reasons.join("; ")}`;
  });
