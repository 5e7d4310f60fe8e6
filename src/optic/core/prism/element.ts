// The steps to one element of an array.
import { type Code, js } from "../../../compile/code.js";
import { shallowCopy } from "../../../value/copy.js";
import { OPTIONAL } from "../abilities.js";
import { expectArray, fail } from "../errors.js";
import { type Link, NONE, type OneStep, type Unary } from "../link.js";
import { oneFocus, type Site } from "../run/site.js";

/** A step to the element that `indexIn` finds. It finds none if that gives an index outside the array. */
export interface IndexStep extends OneStep {
  readonly indexIn: (items: readonly unknown[], argument: never) => number;
}

/** A copy of `items` with `value` at `index`, or without that element if `value` is `NONE`. */
function writeElement(items: unknown[], index: number, value: unknown, link: Link): unknown[] {
  const made = shallowCopy(items, fail, link);
  if (value === NONE) made.splice(index, 1);
  else made[index] = value;
  return made;
}

/** The code of a step to the element at the index that `locate` gives. */
function elementCode(site: Site, locate: Code): Code {
  const { program, link, source, focus, value, result, miss } = site;
  const index = program.fresh("index");
  const get = js`
    ${program.bind(expectArray, "expectArray")}(${source}, ${link});
    const ${index} = ${locate};
    if (${index} < 0 || ${index} >= ${source}.length) ${miss}
    const ${focus} = ${source}[${index}];
  `;
  const write = program.bind(writeElement, "writeElement");
  return oneFocus(site, get, js`${result} = ${write}(${source}, ${index}, ${value}, ${link});`);
}

const element = (name: string, indexIn: IndexStep["indexIn"]): IndexStep => ({
  name,
  abilities: OPTIONAL,
  removes: true,
  indexIn,
  get(source, link) {
    const items = expectArray(source, link);
    const index = indexIn(items, link.argument as never);
    return index >= 0 && index < items.length ? items[index] : NONE;
  },
  set: (items: unknown[], value, link) => writeElement(items, indexIn(items, link.argument as never), value, link),
  emit: (site) => elementCode(site, js`${site.program.bind(indexIn, "indexIn")}(${site.source}, ${site.argument})`),
});

/** The element at an index. */
export const at: IndexStep = /* @__PURE__ */ element("at", (items, index: number) =>
  index < 0 ? index + items.length : index,
);

/** The first element that passes a test. */
export const find: IndexStep = /* @__PURE__ */ element("find", (items, test: Unary) =>
  items.findIndex((item) => test(item)),
);
