import { type Code, js } from "../../../compile/code.js";
import { hasOwn, isInherited } from "../../../value/fields.js";
import { type Fields, isSpreadable } from "../../../value/kind.js";
import { withField, withoutField } from "../../../value/write.js";
import { LENS } from "../abilities.js";
import { expectObject, fail, unexpected } from "../errors.js";
import { type Link, NONE, type OneStep } from "../link.js";
import { oneFocus, setQuickly, type Site } from "../run/site.js";

/** The link's field of the source, which may be a primitive such as a string. */
export const getField = (source: unknown, link: Link): unknown =>
  ((source ?? unexpected(source, link)) as Fields)[link.field as PropertyKey];

/** The check that {@link getField} makes, as a statement. */
export const checkPresent = ({ program, source, link }: Site): Code =>
  js`if (${source} === undefined || ${source} === null) ${program.bind(unexpected, "unexpected")}(${source}, ${link});`;

/** A copy of `source` with `value` at `key`, or without that key if `value` is `NONE`. */
export const writeField = (source: object, key: PropertyKey, value: unknown, link: Link): object =>
  value === NONE ? withoutField(source, key, fail, link) : withField(source, key, value, fail, link);

function setField(source: object, value: unknown, link: Link): unknown {
  const field = link.field as PropertyKey;
  if (value === NONE && !hasOwn(source, field)) return source;
  return writeField(expectObject(source, link), field, value, link);
}

/** A field. A class's getter and setter serve as one. */
export const prop: OneStep = {
  name: "prop",
  abilities: LENS,
  removes: true,
  get: getField,
  set: setField,
  emit(site) {
    const { program, source, field, focus, value } = site;
    // Straight after reading a field, V8 knows the object's shape, and so its prototype at no cost.
    const plain = program.fresh("plain");
    const get = js`
      ${checkPresent(site)}
      const ${focus} = ${source}[${field}];
      ${site.writes ? js`const ${plain} = ${program.bind(isSpreadable, "isSpreadable")}(${source});` : []}
    `;
    return oneFocus(site, get, setQuickly(site, plain, js`{ ...${source}, [${field}]: ${value} }`));
  },
};

/** A field whose name every object inherits, such as `constructor`. It counts only as an own key. */
const ownProp: OneStep = {
  name: "prop",
  abilities: LENS,
  removes: true,
  get: (source, link) =>
    hasOwn(expectObject(source, link), link.field as PropertyKey) ? getField(source, link) : undefined,
  set: setField,
};

/** The step for the field `name`. */
export const fieldStep = (name: PropertyKey): OneStep => (isInherited(name) ? ownProp : prop);
