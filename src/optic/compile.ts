// The fast path: a chain as the code that a person would have written. Keys, tags and functions reach that code as
// variables, so no text of the user's is ever part of it; V8 treats a constant key as it does a literal one.
import { evaluate } from "../compile/evaluate.js";
import type { Action } from "./actions.js";
import { writer } from "./carriers.js";
import { clone } from "./copy.js";
import { unexpected } from "./errors.js";
import { type Link, NONE, type Pass } from "./link.js";
import { each, prop, variant } from "./steps.js";
import { applyStep } from "./transformer.js";

/** A function of its own that does `action` through `links`, or `undefined` where code cannot be generated. */
export function compile(links: readonly Link[], action: Action): Pass | undefined {
  const writes = action.carrier === writer;
  const scope: Record<string, unknown> = { N: NONE, E: unexpected, C: clone };

  // `v0` is the whole and `v1` the focus of the first step. A writer leaves its result in the same variable.
  const from = (i: number): string => {
    const link = links[i];
    const whole = `v${i}`;
    if (!link) return action.source(whole);
    const { step, key } = link;
    const focus = `v${i + 1}`;
    scope[`l${i}`] = link;
    scope[`s${i}`] = step;
    scope[`k${i}`] = key;
    const entered = `(${whole}??E(${whole},l${i}))`;
    const changed = `if(!Object.is(w${i},${focus}))`;

    if (step === variant) {
      scope[`d${i}`] = link.discriminant ?? "tag";
      return `if(${entered}[d${i}]===k${i}){let ${focus}=${whole};${from(i + 1)}${whole}=${focus}}`;
    }
    if ("get" in step) {
      const inline = step === prop && !((key as PropertyKey) in Object.prototype);
      const start = `let ${focus}=${inline ? `${entered}[k${i}]` : `s${i}.get(${whole},l${i})`},w${i}=${focus}`;
      const set = `s${i}.set(${whole},${focus},l${i})`;
      if (!inline) return `${start};if(${focus}!==N){${from(i + 1)}${writes ? `${changed}${whole}=${set}` : ""}}`;
      // Right after the load V8 knows the object's shape, and the prototype check costs nothing.
      return writes
        ? `${start},p${i}=Object.getPrototypeOf(${whole})===Object.prototype;${from(i + 1)}${changed}${whole}=p${i}?{...${whole},[k${i}]:${focus}}:${set};`
        : `${start};${from(i + 1)}`;
    }

    // Any other step is an opaque call around the rest of the chain, which is compiled on first need.
    let rest: Pass | undefined;
    scope[`o${i}`] = applyStep(link, action.carrier, (source: unknown, context: unknown) =>
      (rest ??= specialise(links.slice(i + 1), action))(source, context),
    );
    const call = writes ? `${whole}=o${i}(${whole},c);` : `{let r=o${i}(${whole},c);if(r!==N)return r}`;
    if (step !== each) return call;
    const keep = writes ? `${changed}(m${i}??=C(${whole},l${i}))[i]=${focus}` : "";
    return `if(Array.isArray(${whole})){let m${i};for(let i=0;i<${whole}.length;i++){let ${focus}=${whole}[i],w${i}=${focus};${from(i + 1)}${keep}}${whole}=m${i}??${whole}}else ${call}`;
  };

  return evaluate<Pass>(`return(v0,c)=>{${from(0)}return ${writes ? "v0" : "N"}}`, scope);
}

/** The compiled chain, or else the same chain at the action's carrier. */
export const specialise = (links: readonly Link[], action: Action): Pass =>
  compile(links, action) ??
  (links.reduceRight<unknown>((p, link) => applyStep(link, action.carrier, p), action.atFocus) as Pass);
