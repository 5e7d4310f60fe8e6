// Prisms onto the content of one case of a tagged union.
import { type Code, js } from "../compile/code.js";
import { PRISM } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { fieldCode, getField } from "../optic/core/lens/prop.js";
import { type Link, NONE, type OneStep, type Unary } from "../optic/core/link.js";
import { finish, noneIn, oneFocus, type Site } from "../optic/core/run/site.js";
import type { Properties } from "../value/kind.js";

/** What the prism of a case focuses on: nothing, its field `value`, or an object of all its fields but the tag. */
export type CaseContent = "nothing" | "value" | "fields";

/** The argument of a case's step. The link's field is the discriminant. */
interface Case {
  readonly name: string;
  readonly tag: unknown;
  readonly build: Unary;
}

/** A way to read a value, and the same as code. */
interface Reading {
  read(source: Properties, link: Link): unknown;
  code(site: Site): Code;
}

/** A missing value is an error. */
const requiredTag: Reading = { read: getField, code: fieldCode };

/** A missing value is no case at all. */
const optionalTag: Reading = {
  read: (source: Properties | undefined, { field }) => source?.[field as PropertyKey],
  code: ({ source, field }) => js`${source}?.[${field}]`,
};

const contents: Record<CaseContent, Reading> = {
  nothing: { read: () => undefined, code: ({ focus }) => js`const ${focus} = undefined;` },
  value: { read: (source) => source.value, code: ({ source, focus }) => js`const ${focus} = ${source}.value;` },
  fields: {
    read(source, { field }) {
      const { [field as string]: _tag, ...fields } = source;
      return fields;
    },
    code: ({ program, source, field, focus }) =>
      js`const { [${field}]: ${program.fresh("tag")}, ...${focus} } = ${source};`,
  },
};

const caseStep = (tag: Reading, content: Reading): OneStep => ({
  name: "case",
  abilities: PRISM,
  removes: false,
  get: (source: Properties, link) =>
    tag.read(source, link) === (link.argument as Case).tag ? content.read(source, link) : NONE,
  set: (_, value, { argument }) => (value === NONE ? NONE : (argument as Case).build(value)),
  emit(site) {
    const { argument, result, miss } = site;
    const get = js`
      if (${tag.code(site)} !== ${argument}.tag) ${miss}
      ${content.code(site)}
    `;
    const built = js`${argument}.build(${result})`;
    return oneFocus(
      site,
      get,
      finish(site, site.removes ? js`${result} === ${noneIn(site)} ? ${result} : ${built}` : built),
    );
  },
  text: ({ argument }) => `${(argument as Case).name}()`,
});

const sumStep = /* @__PURE__ */ (() => caseStep(requiredTag, contents.value))();

const dataSteps = /* @__PURE__ */ (() => ({
  nothing: caseStep(optionalTag, contents.nothing),
  value: caseStep(optionalTag, contents.value),
  fields: caseStep(optionalTag, contents.fields),
}))();

/** The prism onto the `value` of one case of Maybe or Either. It reads as `name()` in a path. */
export const sumPrism = <O>(name: string, tag: string, build: (value: never) => unknown): O =>
  fromStep(sumStep, { name, tag, build }, "tag");

/** The prism onto the content of the case whose field `discriminant` holds `tag`. `build` makes that case. */
export const dataPrism = <O>(
  discriminant: string,
  tag: unknown,
  content: CaseContent,
  build: (content: never) => unknown,
): O => fromStep(dataSteps[content], { name: String(tag), tag, build }, discriminant);
