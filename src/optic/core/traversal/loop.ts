// The code of a step with any number of foci.
import { type Code, js } from "../../../compile/code.js";
import { copyCode, finish, noneIn, type Site } from "../run/site.js";

/** The items as an array. */
export const listed = (items: Iterable<unknown>): unknown[] => (Array.isArray(items) ? items : [...items]);

/**
 * A loop over the step's items. Where `isDirect` holds, the source is an array and the items are its elements, so the
 * loop needs neither `items` nor `rebuild`.
 */
export function manyFoci(site: Site, isDirect: Code = js`false`): Code {
  const { program, writes, removes, link, source, focus, result } = site;
  const stepItems = js`${link}.step.items(${source}, ${link})`;
  if (!writes) {
    return js`
      for (const ${focus} of ${isDirect} ? ${source} : ${stepItems}) {
        ${site.rest(js`continue;`)}
      }
    `;
  }
  const direct = program.fresh("direct");
  const items = program.fresh("items");
  const values = program.fresh("values");
  const index = program.fresh("index");
  const removed = program.fresh("removed");
  const keep = js`{ if (${removed} > 0) ${values}[${index} - ${removed}] = ${focus}; continue; }`;
  return js`
    const ${direct} = ${isDirect};
    const ${items} = ${direct} ? ${source} : ${program.bind(listed, "listed")}(${stepItems});
    let ${values} = null;
    let ${removed} = 0;
    for (let ${index} = 0; ${index} < ${items}.length; ${index}++) {
      const ${focus} = ${items}[${index}];
      ${site.rest(removes ? keep : js`continue;`)}
      ${values} ??= ${direct} ? ${copyCode(site)} : [...${items}];
      ${removes ? js`if (${result} === ${noneIn(site)} && ${direct}) ${removed}++; else` : []}
      ${values}[${index} - ${removed}] = ${result};
    }
    if (${values} === null) ${site.miss}
    if (${removed} > 0) ${values}.length -= ${removed};
    ${finish(site, js`${direct} ? ${values} : ${link}.step.rebuild(${source}, ${values}, ${link}, ${items})`)}
  `;
}
