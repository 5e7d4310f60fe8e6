import type { Pair } from "../algebra/classes/pair.js";
import { fromStep } from "../optic/core/chain.js";
import type { Optic } from "../optic/types/optic.js";
import { prop } from "../optic/core/lens/prop.js";
import type { FieldKind } from "../optic/types/writable.js";
import type { Held } from "../optic/types/route.js";

/** The pair `S` with a `B` in one slot. */
export type WithSlot<S, Slot, B> = { [Name in keyof S]: Name extends Slot ? B : S[Name] };

/**
 * Focuses on the first element of a pair. It is `prop(0)` as a standalone lens, and a write may change the element's
 * type.
 *
 * @example
 * ```ts
 * import { fst } from "bifocal";
 *
 * fst<[number, boolean], string>().modify([1, true], String); // => ["1", true]
 * ```
 */
export const fst = <S extends Pair<unknown, unknown>, B = S[0]>(): Optic<
  FieldKind<S, 0>,
  S,
  WithSlot<S, "0", B>,
  S[0],
  B,
  Held<S, [0]>[]
> => fromStep(prop, undefined, 0);

/**
 * Focuses on the second element of a pair. See {@link fst}.
 *
 * @example
 * ```ts
 * import { snd } from "bifocal";
 *
 * snd<[string, number]>().set(["a", 1], 2); // => ["a", 2]
 * ```
 */
export const snd = <S extends Pair<unknown, unknown>, B = S[1]>(): Optic<
  FieldKind<S, 1>,
  S,
  WithSlot<S, "1", B>,
  S[1],
  B,
  Held<S, [1]>[]
> => fromStep(prop, undefined, 1);
