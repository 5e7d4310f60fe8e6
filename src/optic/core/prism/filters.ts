// The steps that stay where they are, and only decide whether there is a focus.
import { type Code, js, noCode } from "../../../compile/code.js";
import type { Properties } from "../../../value/kind.js";
import { OPTIONAL, PRISM } from "../abilities.js";
import { unexpected } from "../errors.js";
import { fieldCode } from "../lens/prop.js";
import { type Link, NONE, type OneStep, type Unary } from "../link.js";
import { findFocus, noneIn, oneFocus, type Site } from "../run/site.js";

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
  // With a variable of its own for the focus, V8 specialises the later steps to the shapes that pass.
  emit: (site) => oneFocus(site, findFocus(site, js`${passesCode(site)} ? ${site.source} : ${noneIn(site)}`), noCode),
});

/** The argument, in a form that can be called with no `this`. */
export const detached = ({ argument }: Site): Code => js`(0, ${argument})`;

/** The discriminant of the source. V8 reads a field twice as fast by a name in the code as by a key in a variable. */
export function getTag(source: unknown, link: Link): unknown {
  const tagged = (source ?? unexpected(source, link)) as Properties;
  const { field } = link;
  if (field === "tag") return tagged.tag;
  if (field === "type") return tagged.type;
  if (field === "kind") return tagged.kind;
  return field === "_tag" ? tagged._tag : tagged[field as PropertyKey];
}

/** One case of a tagged union. */
export const variant: OneStep = /* @__PURE__ */ filterStep(
  "variant",
  PRISM,
  (source, link) => getTag(source, link) === link.argument,
  (site) => js`${fieldCode(site)} === ${site.argument}`,
);

/** Whether the source passes the test that is the link's argument. */
export const passesTest = (source: unknown, { argument: test }: Link): unknown => (test as Unary)(source);

/** The focus, if it passes a test. */
export const when: OneStep = /* @__PURE__ */ filterStep(
  "when",
  OPTIONAL,
  passesTest,
  (site) => js`${detached(site)}(${site.source})`,
);

/** The focus, unless it is `null` or `undefined`. */
export const nonNull: OneStep = /* @__PURE__ */ filterStep(
  "nonNull",
  PRISM,
  (source) => source !== undefined && source !== null,
  ({ source }) => js`${source} !== undefined && ${source} !== null`,
);
