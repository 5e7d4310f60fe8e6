import { isRedacted } from "../../shape/normalize.js";
import { put } from "../../value/fields.js";
import { type Properties, isObject } from "../../value/kind.js";
import type { NewtypeShape } from "../../shape/shape.js";
import { sortOf } from "../../value/wording.js";
import { isUnchanged } from "../parse/unchanged.js";
import { refuseSecondTransform } from "./second-transform.js";

/** The dictionary `D` of a base, in which `empty`, `concat` and the members named in `Maker` give the newtype `A`. */
export type Lifted<D, A, Maker> = {
  readonly [K in keyof D]: K extends Maker | "empty" | "concat"
    ? D[K] extends (...args: infer Args) => unknown
      ? (...args: Args) => A
      : A
    : D[K];
};

/** A newtype's `lift`. */
export function lift(
  shape: NewtypeShape,
  make: (value: unknown) => unknown,
  dictionary: unknown,
  makers: readonly PropertyKey[],
): Properties {
  if (!isObject(dictionary)) throw new TypeError(`${shape.name}.lift takes a dictionary, not ${sortOf(dictionary)}`);
  const remake = (value: unknown): unknown => {
    const made = make(value);
    if (!isUnchanged(value, made)) refuseSecondTransform(shape, "lift", made);
    return made;
  };
  const lifted = { ...dictionary };
  for (const key of new Set([...["empty", "concat"].filter((name) => name in dictionary), ...makers])) {
    if (!(key in dictionary)) throw new TypeError(`${shape.name}.lift found no ${String(key)} in the dictionary`);
    const member = dictionary[key];
    const checked = (...args: unknown[]) => remake((member as (...args: unknown[]) => unknown)(...args));
    put(lifted, key, typeof member === "function" ? checked : remake(member));
  }
  if ("show" in dictionary && isRedacted(shape)) lifted.show = () => `${shape.name}(<redacted>)`;
  return lifted;
}
