// The steps that stay where they are, and only decide whether there is a focus.
import { type Code, js } from "../../../compile/code.js";
import { OPTIONAL, PRISM } from "../abilities.js";
import { checkPresent, getField } from "../lens/prop.js";
import { type Link, NONE, type OneStep, type Unary } from "../link.js";
import { oneFocus, type Site } from "../run/site.js";

/** A step whose focus is the source, if that `passes`. `check` writes statements that leave if it does not. */
export const filterStep = (
  name: string,
  abilities: number,
  passes: (source: unknown, link: Link) => unknown,
  check: (site: Site) => Code,
): OneStep => ({
  name,
  abilities,
  removes: false,
  get: (source, link) => (passes(source, link) ? source : NONE),
  set: (_, value) => value,
  emit(site) {
    const get = js`
      ${check(site)}
      const ${site.focus} = ${site.source};
    `;
    return oneFocus(site, get, js`${site.result} = ${site.value};`);
  },
});

/** One case of a tagged union. */
export const variant: OneStep = /* @__PURE__ */ filterStep(
  "variant",
  PRISM,
  (source, link) => getField(source, link) === link.argument,
  (site) => js`
    ${checkPresent(site)}
    if (${site.source}[${site.field}] !== ${site.argument}) ${site.miss}
  `,
);

/** The focus, if it passes a test. */
export const when: OneStep = /* @__PURE__ */ filterStep(
  "when",
  OPTIONAL,
  (source, { argument: test }) => (test as Unary)(source),
  ({ source, argument, miss }) => js`if (!${argument}(${source})) ${miss}`,
);

/** The focus, unless it is `null` or `undefined`. */
export const nonNull: OneStep = /* @__PURE__ */ filterStep(
  "nonNull",
  PRISM,
  (source) => source !== undefined && source !== null,
  ({ source, miss }) => js`if (${source} === undefined || ${source} === null) ${miss}`,
);
