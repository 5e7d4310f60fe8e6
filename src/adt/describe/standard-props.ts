import type { StandardResult } from "../../shape/standard.js";
import type { Plain } from "./plain.js";

/**
 * What the description `D` shows to libraries that take a Standard Schema. It can be looked at before `D`'s type is
 * known. Two of these are compared by their `D`s, so a description fits `Description<A>` whatever its input type is.
 */
export interface DeferredProps<
  // eslint-disable-next-line @typescript-eslint/ban-ts-comment -- only a doc comment reaches the declaration file
  /** @ts-ignore The input type does not vary with `D`, and is meant to be left out of comparisons. */
  out D extends { readonly "~type": unknown },
> {
  /** The version of the standard. */
  readonly version: 1;
  /** `"bifocal"`. */
  readonly vendor: string;
  /** Parses a value, synchronously. */
  readonly validate: (value: unknown) => StandardResult<D["~type"]>;
  /** Carries the types; never there at run time. */
  readonly types?:
    | {
        readonly input: D extends { readonly "~input": infer In } ? In : Plain<D["~type"]>;
        readonly output: D["~type"];
      }
    | undefined;
}

/** What a description of `A` shows to libraries that take a Standard Schema, when nothing but `A` is known of it. */
export type StandardProps<A> = DeferredProps<{ readonly "~type": A }>;
