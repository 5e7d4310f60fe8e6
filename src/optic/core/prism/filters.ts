// The steps that stay where they are, and only decide whether there is a focus.
import { type Code, js } from "../../../compile/code.js";
import { OPTIONAL, PRISM } from "../abilities.js";
import { fieldCode, getField } from "../lens/prop.js";
import { type Link, NONE, type OneStep, type Unary } from "../link.js";
import type { Site } from "../run/site.js";

/** A step whose focus is the source, if that `passes`. `passesCode` writes the same test as an expression. */
export const filterStep = (
  name: string,
  abilities: number,
  passes: (source: unknown, link: Link) => unknown,
  passesCode: (site: Site) => Code,
): OneStep => ({
  name,
  abilities,
  removes: false,
  get: (source, link) => (passes(source, link) ? source : NONE),
  set: (_, value) => value,
  emit: (site) => js`
    if (!(${passesCode(site)})) ${site.miss}
    ${site.rest(site.source)}
  `,
});

/** The argument, in a form that can be called with no `this`. */
export const detached = ({ argument }: Site): Code => js`(0, ${argument})`;

/** One case of a tagged union. */
export const variant: OneStep = /* @__PURE__ */ filterStep(
  "variant",
  PRISM,
  (source, link) => getField(source, link) === link.argument,
  (site) => js`${fieldCode(site)} === ${site.argument}`,
);

/** The focus, if it passes a test. */
export const when: OneStep = /* @__PURE__ */ filterStep(
  "when",
  OPTIONAL,
  (source, { argument: test }) => (test as Unary)(source),
  (site) => js`${detached(site)}(${site.source})`,
);

/** The focus, unless it is `null` or `undefined`. */
export const nonNull: OneStep = /* @__PURE__ */ filterStep(
  "nonNull",
  PRISM,
  (source) => source !== undefined && source !== null,
  ({ source }) => js`${source} !== undefined && ${source} !== null`,
);
