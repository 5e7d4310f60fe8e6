import { checkWhole } from "../count.js";
import { identity } from "../classes/identity.js";
import type { Monoid } from "./monoid.js";

const halves = /* @__PURE__ */ Symbol("halves");

/** A composition remembers its halves, so that one loop can run a nest of any depth. */
type Endo<A> = ((a: A) => A) & { [halves]?: readonly [Endo<A>, Endo<A>] };

function compose<A>(outer: Endo<A>, inner: Endo<A>): Endo<A> {
  const composed: Endo<A> = (a) => {
    const pending = [outer, inner];
    for (let f = pending.pop(); f; f = pending.pop()) {
      const parts = f[halves];
      if (parts) pending.push(parts[0], parts[1]);
      else a = f(a);
    }
    return a;
  };
  composed[halves] = [outer, inner];
  return composed;
}

/**
 * Composes functions from a type to itself: `concat(f, g)` is `(a) => f(g(a))`, at any depth. Its `dualMonoid` runs
 * them from left to right.
 *
 * @example
 * ```ts
 * import { endoMonoid } from "bifocal/fold";
 *
 * endoMonoid<number>().concat((n) => n + 1, (n) => n * 10)(2); // => 21
 * ```
 */
export function endoMonoid<A>(): Monoid<(a: A) => A> {
  return { empty: identity, concat: compose };
}

/**
 * The function that applies `f` `count` times.
 *
 * @example
 * ```ts
 * import { applyN } from "bifocal/fold";
 *
 * applyN((n: number) => n * 2, 10)(1); // => 1024
 * ```
 */
export function applyN<A>(f: (a: A) => A, count: number): (a: A) => A {
  checkWhole("applyN: the count", count);
  return (a) => {
    for (let done = 0; done < count; done++) a = f(a);
    return a;
  };
}
