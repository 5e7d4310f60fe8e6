import { type Code, js } from "../../../compile/code.js";
import { readEntry, withEntry, withoutEntry } from "../../../value/collections.js";
import { OPTIONAL } from "../abilities.js";
import { expectObject, fail } from "../errors.js";
import { canSpread, spreadCode } from "../lens/prop.js";
import { NONE, type OneStep } from "../link.js";
import { callGet, findFocus, oneFocus, type Site } from "../run/site.js";

/** Whether `source` is a plain object that has `key`, so that the key can be read, and assigned on a spread. */
const isInPlainRecord = (source: unknown, key: PropertyKey): boolean =>
  canSpread(source) && Object.hasOwn(source, key) && key != "__proto__";

/** The code of `key` and `entry`. It leaves all but a record's own key to the step, and all writes but `isStored`. */
export function entryCode(site: Site, isStored: Code = js`true`): Code {
  const { program, source, argument } = site;
  const plain = program.fresh("plain");
  const get = js`
    const ${plain} = ${program.bind(isInPlainRecord, "isInPlainRecord")}(${source}, ${argument});
    ${findFocus(site, js`${plain} ? ${source}[${argument}] : ${callGet(site)}`)}
  `;
  return oneFocus(site, get, spreadCode(site, js`${plain} && ${isStored}`, argument));
}

/** An entry of a Map or a record, if it is there. */
export const key: OneStep = {
  name: "key",
  abilities: OPTIONAL,
  removes: true,
  get: (source, link) => readEntry(expectObject(source, link), link.argument, NONE),
  set: (source: object, value, link) =>
    value === NONE
      ? withoutEntry(source, link.argument, fail, link)
      : withEntry(source, link.argument, value, fail, link),
  emit: entryCode,
};
