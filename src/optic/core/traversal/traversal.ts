// The steps with any number of foci, as a profunctor transformer and as a loop.
import type { Applicative } from "../../../algebra/classes/functor.js";
import type { IdentityLambda } from "../../../algebra/classes/identity.js";
import { traverse } from "../../../algebra/classes/traverse.js";
import { js } from "../../../compile/code.js";
import type { Dictionary, Link, ManyStep, Unary } from "../link.js";
import type { Emitter } from "../run/site.js";

/** An applicative with its type constructor erased. */
export type Effect = Applicative<IdentityLambda>;

/** A traversal is `wander`: it visits each item under an effect, and rebuilds the whole from the results. */
export const traversalTransformer = (P: Dictionary, p: unknown, step: ManyStep, link: Link): unknown =>
  P.wander(p, (F: Effect, source, f: Unary) =>
    F.map(traverse(F, step.items(source, link), f), (values) => step.rebuild(source, values, link)),
  );

/** The items as an array, which may be the source itself. */
export const listed = (items: Iterable<unknown>): unknown[] => (Array.isArray(items) ? items : [...items]);

/** The code of any step with many foci. A write copies the items only once one of them has changed. */
export const manyFoci: Emitter = (site) => {
  const { program, link, source, focus, value, miss } = site;
  const rest = site.rest(js`continue;`);
  if (!site.writes) {
    return js`
      for (const ${focus} of ${link}.step.items(${source}, ${link})) {
        ${rest}
      }
    `;
  }
  const items = program.fresh("items");
  const values = program.fresh("values");
  const index = program.fresh("index");
  return js`
    const ${items} = ${program.bind(listed, "listed")}(${link}.step.items(${source}, ${link}));
    let ${values} = null;
    for (let ${index} = 0; ${index} < ${items}.length; ${index}++) {
      const ${focus} = ${items}[${index}];
      ${rest}
      ${values} ??= [...${items}];
      ${values}[${index}] = ${value};
    }
    if (${values} === null) ${miss}
    ${site.finish(js`${link}.step.rebuild(${source}, ${values}, ${link})`)}
  `;
};
