import { type Code, js } from "../../../compile/code.js";
import { readEntry, withEntry, withoutEntry } from "../../../value/collections.js";
import { hasOwn } from "../../../value/fields.js";
import { isObject, isSpreadable } from "../../../value/kind.js";
import { OPTIONAL } from "../abilities.js";
import { expectObject, fail } from "../errors.js";
import { NONE, type OneStep } from "../link.js";
import { none, oneFocus, setQuickly, type Site } from "../run/site.js";

const isPlainRecord = (source: unknown): boolean => isObject(source) && isSpreadable(source);

/** Statements that read an own key of a plain object, and leave all else to the step's `get`. They declare `plain`. */
export function getOwnKey({ program, link, source, argument, focus }: Site, plain: Code): Code {
  return js`
    const ${plain} = ${program.bind(isPlainRecord, "isPlainRecord")}(${source});
    const ${focus} = ${plain} && ${program.bind(hasOwn, "hasOwn")}(${source}, ${argument})
      ? ${source}[${argument}]
      : ${link}.step.get(${source}, ${link});
  `;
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
  emit(site) {
    const { program, source, argument, focus, value, miss } = site;
    const plain = program.fresh("plain");
    const get = js`
      ${getOwnKey(site, plain)}
      if (${focus} === ${none(site)}) ${miss}
    `;
    return oneFocus(site, get, setQuickly(site, plain, js`{ ...${source}, [${argument}]: ${value} }`));
  },
};
