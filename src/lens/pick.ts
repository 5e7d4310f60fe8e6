import { LENS } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { expectObject, fail } from "../optic/core/errors.js";
import { spreadKeys, withNextField } from "../optic/core/lens/fields.js";
import { NONE, type OneStep } from "../optic/core/link.js";
import type { Omitting, Picking } from "../optic/types/picking.js";
import { hasOwn, put, readField } from "../value/fields.js";
import { type Properties, isObject } from "../value/kind.js";
import { typeOf } from "../value/wording.js";

/** The value of a field as `prop` sees it, or `NONE` if there is no such field. */
function field(source: Properties, key: PropertyKey): unknown {
  const value = readField(source, key);
  return value !== undefined || hasOwn(source, key) ? value : NONE;
}

/** The lens onto the fields that `listKeys` lists, given the objects involved. */
function someFields<O>(name: string, listKeys: (...objects: Properties[]) => Iterable<PropertyKey>): O {
  return fromStep({
    name,
    abilities: LENS,
    get(source: Properties, link) {
      expectObject(source, link);
      const part: Properties = {};
      for (const key of listKeys(source)) {
        const value = field(source, key);
        if (value !== NONE) put(part, key, value);
      }
      return part;
    },
    set(source: Properties, part, link) {
      if (!isObject(part)) fail(link, `expected an object to write, found ${typeOf(part)}`);
      let made: object = source;
      for (const key of listKeys(source, part)) {
        const value = field(part, key);
        if (!Object.is(value, field(source, key))) made = withNextField(source, made, key, value, link);
      }
      return made;
    },
  } satisfies OneStep);
}

/**
 * Focuses on some fields of an object, as an object of their own. If the object that you write lacks one of the fields,
 * that field is removed.
 *
 * @example
 * ```ts
 * import { optic, pick } from "bifocal";
 *
 * const position = optic<{ x: number; y: number; name: string }>().compose(pick("x", "y"));
 * position.modify({ x: 1, y: 2, name: "a" }, ({ x, y }) => ({ x: y, y: x })); // => { x: 2, y: 1, name: "a" }
 * ```
 */
export function pick<S, P extends keyof S, Keys extends readonly P[] = P[], Ready = true>(
  ...keys: Keys
): Picking<Ready, S, Keys> {
  return someFields("pick", () => keys);
}

/**
 * Focuses on all the own fields of an object except `keys`, as an object of their own. A write leaves the omitted
 * fields as they are.
 *
 * @example
 * ```ts
 * import { omit, optic } from "bifocal";
 *
 * const editable = optic<{ id: number; title: string }>().compose(omit("id"));
 * editable.set({ id: 7, title: "old" }, { title: "new" }); // => { id: 7, title: "new" }
 * ```
 */
export function omit<S, P extends keyof S, Keys extends readonly P[] = P[], Ready = true>(
  ...keys: Keys
): Omitting<Ready, S, Keys> {
  const omitted = new Set(keys.map((key) => (typeof key === "number" ? String(key) : key)));
  return someFields(
    "omit",
    (...objects) => new Set(objects.flatMap(spreadKeys).filter((key) => !omitted.has(key as P))),
  );
}
