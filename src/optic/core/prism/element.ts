// The steps to one element of an array.
import { type Code, js } from "../../../compile/code.js";
import { copyPlainArray, shallowCopy } from "../../../value/copy.js";
import { isPlainArray } from "../../../value/kind.js";
import { OPTIONAL } from "../abilities.js";
import { expectArray, fail } from "../errors.js";
import { type Link, NONE, type OneStep, type Unary } from "../link.js";
import { copyCode, noneIn, oneFocus, type Site } from "../run/site.js";
import { detached } from "./filters.js";

/** The element at `index`, or `NONE` if that is outside the array. */
export const elementAt = (items: unknown[], index: number): unknown =>
  index >= 0 && index < items.length ? items[index] : NONE;

/** A copy of `items` with `value` at `index`, or without that element if `value` is `NONE`. */
export function withElement(items: unknown[], index: number, value: unknown, link: Link): unknown[] {
  const made = shallowCopy(items, fail, link);
  if (value === NONE) made.splice(index, 1);
  else made[index] = value;
  return made;
}

/** A step to the element at `indexIn`. `indexCode` writes statements that declare the same index. */
const element = (
  name: string,
  indexIn: Required<OneStep>["indexIn"],
  indexCode: (site: Site, index: Code) => Code,
): OneStep => ({
  name,
  abilities: OPTIONAL,
  removes: true,
  get: (items: unknown[], link) => elementAt(items, indexIn(expectArray(items, link), link.argument)),
  set: (items: unknown[], value, link) => withElement(items, indexIn(items, link.argument), value, link),
  emit(site) {
    const { program, link, source, focus, result, miss } = site;
    const index = program.fresh("index");
    const plain = program.fresh("plain");
    // As in `prop`, the prototype is tested straight after the read, where that costs nothing.
    const get = js`
      if (!Array.isArray(${source})) ${program.bind(expectArray, "expectArray")}(${source}, ${link});
      ${indexCode(site, index)}
      if (${index} < 0 || ${index} >= ${source}.length) ${miss}
      const ${focus} = ${source}[${index}];
      ${site.writes ? js`const ${plain} = ${program.bind(isPlainArray, "isPlainArray")}(${source});` : []}
    `;
    const made = program.fresh("made");
    const plainCopy = js`${program.bind(copyPlainArray, "copyPlainArray")}(${source}, ${site.refusal})`;
    const set = js`
      const ${made} = ${plain} ? ${plainCopy} : ${copyCode(site)};
      ${site.removes ? js`if (${result} === ${noneIn(site)}) ${made}.splice(${index}, 1); else` : []}
      ${made}[${index}] = ${result};
      ${result} = ${made};
    `;
    return oneFocus(site, get, set);
  },
  indexIn,
});

/** The element at an index. A negative one counts from the end. */
export const at: OneStep = /* @__PURE__ */ element(
  "at",
  (items, index) => (index as number) + ((index as number) < 0 ? items.length : 0),
  ({ source, argument }, index) => js`const ${index} = ${argument} + (${argument} < 0 ? ${source}.length : 0);`,
);

/** The first element that passes a test. */
export const find: OneStep = /* @__PURE__ */ element(
  "find",
  (items, test) => {
    let index = 0;
    while (index < items.length && !(test as Unary)(items[index])) index++;
    return index;
  },
  (site, index) => js`
    let ${index} = 0;
    while (${index} < ${site.source}.length && !${detached(site)}(${site.source}[${index}])) ${index}++;
  `,
);
