import { type Code, js } from "../../../compile/code.js";
import { hasOwn, isInherited, readField } from "../../../value/fields.js";
import { type Properties, isSpreadable } from "../../../value/kind.js";
import { withField, withoutField } from "../../../value/write.js";
import { LENS } from "../abilities.js";
import { expectObject, fail, unexpected } from "../errors.js";
import { type Link, NONE, type OneStep } from "../link.js";
import { callSet, noneIn, oneFocus, type Site } from "../run/site.js";

/** The link's field of the source, which may be a primitive such as a string. */
export const getField = (source: unknown, link: Link): unknown =>
  ((source ?? unexpected(source, link)) as Properties)[link.field as PropertyKey];

/** {@link getField} as an expression. */
export const fieldCode = ({ program, source, link, field }: Site): Code =>
  js`(${source} ?? ${program.bind(unexpected, "unexpected")}(${source}, ${link}))[${field}]`;

/** A copy of the source with `value` in the link's field, or without that field if `value` is `NONE`. */
export function setField(source: object, value: unknown, link: Link): unknown {
  const field = link.field as PropertyKey;
  if (value !== NONE) return withField(expectObject(source, link), field, value, fail, link);
  return hasOwn(source, field) ? withoutField(expectObject(source, link), field, fail, link) : source;
}

/** Statements that make the result by a spread and `assign` if `isPlain` holds, and otherwise by calling `set`. */
export function spreadCode(site: Site, isPlain: Code, assign: (made: Code) => Code): Code {
  const { program, source, result } = site;
  const made = program.fresh("made");
  // Once it has met several shapes, a computed key inside the literal is three times as slow as an assignment.
  return js`
    if (${isPlain}${site.removes ? js` && ${result} !== ${noneIn(site)}` : []}) {
      const ${made} = { ...${source} };
      ${assign(made)}
      ${result} = ${made};
    } else {
      ${callSet(site)}
    }
  `;
}

/** A field. A class's getter and setter serve as one. */
export const prop: OneStep = {
  name: "prop",
  abilities: LENS,
  removes: true,
  get: getField,
  set: setField,
  emit(site) {
    const { program, source, field, focus, result } = site;
    const plain = program.fresh("plain");
    // Straight after reading a field, V8 knows the object's shape, and so its prototype at no cost.
    const get = js`
      const ${focus} = ${fieldCode(site)};
      ${site.writes ? js`const ${plain} = ${program.bind(isSpreadable, "isSpreadable")}(${source});` : []}
    `;
    return oneFocus(
      site,
      get,
      spreadCode(site, plain, (made) => js`${made}[${field}] = ${result};`),
    );
  },
};

/** A field whose name every object inherits, such as `constructor`. It counts only as an own key. */
const ownProp: OneStep = {
  name: "prop",
  abilities: LENS,
  removes: true,
  get: (source, link) => readField(expectObject(source, link), link.field as PropertyKey),
  set: setField,
};

/** The step for the field `name`. */
export const fieldStep = (name: PropertyKey): OneStep => (isInherited(name) ? ownProp : prop);
