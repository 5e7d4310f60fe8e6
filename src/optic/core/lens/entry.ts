import { js } from "../../../compile/code.js";
import { LENS } from "../abilities.js";
import { NONE, type OneStep } from "../link.js";
import { entryCode, key } from "../prism/key.js";

/** An entry of a Map or a record, or `undefined`. Writing `undefined` deletes it. */
export const entry: OneStep = {
  name: "entry",
  abilities: LENS,
  removes: true,
  get(source, link) {
    const value = key.get(source, link);
    return value === NONE ? undefined : value;
  },
  set(source, value, link) {
    if (value !== undefined && value !== NONE) return key.set(source, value, link);
    return key.get(source, link) === NONE ? source : key.set(source, NONE, link);
  },
  emit: (site) => entryCode(site, js`undefined`, js`${site.result} !== undefined`),
};
