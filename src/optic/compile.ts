// The fast path: a chain as the code that a person would have written. Keys, tags and functions reach that code as
// variables, so no text of the user's is ever part of it; V8 treats a constant key as it does a literal one.
//
// In that code `v` is the value in hand and `c` the context. A writer opens a block for each step, in which `s` is the
// whole, `a` its old focus, and `p` whether the whole is a plain object.
import { evaluate } from "../compile/evaluate.js";
import type { Action } from "./actions.js";
import { writer } from "./carriers.js";
import { clone } from "./copy.js";
import { unexpected } from "./errors.js";
import { type Link, NONE, type Pass } from "./link.js";
import { each, prop, variant } from "./steps.js";
import { applyStep } from "./transformer.js";

/** `Object.is(a, v)`, which V8 would make a call; this way only zeros and the like pay for that. */
const SAME = "(a===v?a||Object.is(a,v):a!==a&&v!==v)";

/** A function of its own that does `action` through `links`, or `undefined` where code cannot be generated. */
export function compile(links: readonly Link[], action: Action): Pass | undefined {
  const [carrier, , atFocus] = action;
  const writes = carrier === writer;
  const scope: Record<string, unknown> = { N: NONE, E: unexpected, C: clone };
  let count = 0;
  const bind = (value: unknown, name = `_${count++}`): string => ((scope[name] = value), name);

  const from = (i: number): string => {
    const link = links[i];
    if (!link) return atFocus;
    const { step, key } = link;
    const l = bind(link);
    const k = bind(key);

    if ("get" in step) {
      const field = step === prop;
      const get = field
        ? `(v??E(v,${l}))[${k}]`
        : step === variant
          ? `(v??E(v,${l}))[${bind(link.discriminant ?? "tag")}]===${k}?v:N`
          : `${l}.step.get(v,${l})`;
      // Right after the load V8 knows the object's shape, and the prototype check costs nothing.
      return writes
        ? `{let s=v,a=v=${get},p=${field}&&Object.getPrototypeOf(s)===Object.prototype;if(v!==N){${from(i + 1)}v=${SAME}?s:p?((s={...s})[${k}]=v,s):${l}.step.set(s,v,${l})}else v=s}`
        : `v=${get};if(v!==N){${from(i + 1)}}`;
    }

    // The rest of the chain becomes a second function: an array's loop calls it, and any other step is given it.
    const rest = compile(links.slice(i + 1), action) as Pass;
    const call = `v=${bind(applyStep(link, carrier, rest))}(v,c);`;
    const loop = `let s=v,m;for(let i=0;i<s.length;i++){let a=s[i];v=${bind(rest)}(a,c);`;
    const isArray = `if(${step === each}&&Array.isArray(v))`;
    return writes
      ? `${isArray}{${loop}if(!${SAME})(m??=C(s,${l}))[i]=v}v=m??s}else ${call}`
      : `${isArray}{${loop}if(v!==N)return v}return N}${call}return v;`;
  };

  return evaluate<Pass>(`return(v,c)=>{${from(0)}return ${writes ? "v" : "N"}}`, scope);
}
