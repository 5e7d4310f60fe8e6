import { type Code, js } from "../../../compile/code.js";
import { readEntry, withEntry, withoutEntry } from "../../../value/collections.js";
import { hasOwn, put } from "../../../value/fields.js";
import { isObject, isSpreadable } from "../../../value/kind.js";
import { OPTIONAL } from "../abilities.js";
import { expectObject, fail } from "../errors.js";
import { spreadCode } from "../lens/prop.js";
import { NONE, type OneStep } from "../link.js";
import { callGet, findFocus, noneIn, oneFocus, type Site } from "../run/site.js";

const isPlainRecord = (source: unknown): boolean => isObject(source) && isSpreadable(source);

/**
 * The code of `key` and `entry`, which read a key that is not there as `missing`. It leaves to the step's methods any
 * source that is not a plain object, and any write for which `isStored` does not hold.
 */
export function entryCode(site: Site, missing: Code, isStored: Code): Code {
  const { program, source, argument, result } = site;
  const plain = program.fresh("plain");
  const own = js`${program.bind(hasOwn, "hasOwn")}(${source}, ${argument}) ? ${source}[${argument}] : ${missing}`;
  const get = js`
    const ${plain} = ${program.bind(isPlainRecord, "isPlainRecord")}(${source});
    ${findFocus(site, js`${plain} ? (${own}) : ${callGet(site)}`)}
  `;
  const assign = (made: Code): Code => js`${program.bind(put, "put")}(${made}, ${argument}, ${result});`;
  return oneFocus(site, get, spreadCode(site, js`${plain} && ${isStored}`, assign));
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
  emit: (site) => entryCode(site, noneIn(site), js`true`),
};
