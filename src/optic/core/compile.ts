// The fast path: a chain as the code that a person would have written. Keys, tags and functions reach that code as
// variables, so no text of the user's is ever part of it; V8 treats a constant key as it does a literal one.
//
// In that code `v` is the value in hand and `c` the context. Each step opens a block, in which `s` is its whole. Where
// a step finds or changes nothing, neither do those around it, so it leaves them all at once: for the next item of the
// nearest loop, or with `o` as the answer.
import { evaluate } from "../../compile/evaluate.js";
import type { Action } from "./actions.js";
import { writer } from "./carriers.js";
import { clone } from "./copy.js";
import { unexpected } from "./errors.js";
import { type Link, NONE, type Pass } from "./link.js";
import { each, prop, variant } from "./steps.js";
import { applyStep } from "./transformer.js";

/** A function of its own that does `action` through `links`, or `undefined` where code cannot be generated. */
export function compile(links: readonly Link[], action: Action): Pass | undefined {
  const [carrier, , atFocus] = action;
  const writes = carrier === writer;
  const scope: Record<string, unknown> = { N: NONE, E: unexpected, C: clone };
  let count = 0;
  const bind = (value: unknown, name = `_${count++}`): string => ((scope[name] = value), name);

  const from = (i: number, leave: string): string => {
    // This is `Object.is(s, v)`, which V8 would make a call; this way only zeros and the like pay for that.
    const unlessSame = `if(s===v?s||Object.is(s,v):s!==s&&v!==v)${leave}`;
    const link = links[i];
    if (!link) return writes ? `{let s=v;${atFocus}${unlessSame}}` : atFocus;
    const { step } = link;
    const l = bind(link);
    const k = bind(link.key);

    if ("run" in step) {
      const call = `v=${bind(applyStep(link, carrier, compile(links.slice(i + 1), action)))}(v,c);`;
      return writes ? `{let s=v;${call}${unlessSame}}` : `${call}if(v!==N)return v;`;
    }
    const rest = from(i + 1, "items" in step ? "continue;" : leave);
    if ("items" in step) {
      // `x` holds the items, and `m` their copy once one has changed. With `p` they are the whole, so the copy is too.
      return writes
        ? `{let s=v,x=${l}.step.items(v,${l}),p=${step === each}&&x===s,m,i=0;for(x=p?x:[...x];i<x.length;i++){v=x[i];${rest}(m??=p?C(s,${l}):[...x])[i]=v}v=m?p?m:${l}.step.rebuild(s,m,${l}):s;${unlessSame}}`
        : `for(v of ${l}.step.items(v,${l})){${rest}}`;
    }
    if (step === variant) return `if((v??E(v,${l}))[${bind(link.discriminant ?? "tag")}]!==${k})${leave}${rest}`;
    const get = step === prop ? `v=(v??E(v,${l}))[${k}];` : `v=${l}.step.get(v,${l});if(v===N)${leave}`;
    // `p` says that the whole is a plain object. Once V8 has read its `constructor`, it knows the rest for nothing.
    return writes
      ? `{let s=v;${get}let p=${step === prop}&&s.constructor===Object&&Object.getPrototypeOf(s)===Object.prototype;${rest}if(p)(s={...s})[${k}]=v,v=s;else{v=${l}.step.set(s,v,${l});${unlessSame}}}`
      : get + rest;
  };

  return evaluate<Pass>(
    `return(v,c)=>{let o=${writes ? "v" : "N"};${from(0, "return o;")}return ${writes ? "v" : "N"}}`,
    scope,
  );
}
