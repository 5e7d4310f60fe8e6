// The definition of an optic: each step as a profunctor transformer, and a chain as their composition.
import { type Either, Left, Right } from "../../algebra/sums/either.js";
import type { Applicative } from "../../algebra/classes/functor.js";
import type { IdentityLambda } from "../../algebra/classes/identity.js";
import type { Pair } from "../../algebra/classes/pair.js";
import { traverse } from "../../algebra/classes/traverse.js";
import { BUILD, GET, SINGLE, WRITE } from "./abilities.js";
import { type Carrier, type Dictionary, type Link, type ManyStep, NONE, type OneStep, type Pass } from "./link.js";

/** An applicative with its type constructor erased. */
export type Effect = Applicative<IdentityLambda>;

/** Asks no more of `P` than the step's kind needs: `first` only to keep the source, `right` only to miss. */
function one(P: Dictionary, p: unknown, link: Link<OneStep>): unknown {
  const { step } = link;
  const keepsSource = (step.abilities & (WRITE | BUILD)) === WRITE;
  const mayMiss = (step.abilities & (GET | SINGLE)) === SINGLE;
  const found = P.dimap(
    keepsSource ? P.first(p) : p,
    (pair: Pair<unknown, unknown>) => (keepsSource ? pair : pair[0]),
    (result: Pair<unknown, unknown>) =>
      keepsSource ? step.set(result[1], result[0], link) : step.set(undefined, result, link),
  );
  return P.dimap(
    mayMiss ? P.right(found) : found,
    (source) => {
      const focus = step.get(source, link);
      return mayMiss ? (focus === NONE ? Left(source) : Right([focus, source])) : [focus, source];
    },
    (result: Either<unknown, unknown>) => (mayMiss ? result.value : result),
  );
}

const many = (P: Dictionary, p: unknown, link: Link<ManyStep>): unknown =>
  P.wander(p, (F: Effect, source, f: Pass) =>
    F.map(traverse(F, link.step.items(source, link), f), (values) => link.step.rebuild(source, values, link)),
  );

/** Applies the transformer of one step at `P`. */
export function applyStep(link: Link, P: Dictionary | Carrier, p: unknown): unknown {
  if ("run" in link.step) return link.step.run(P, p);
  // A dictionary that is no carrier has no direct operations, and a carrier needs no others.
  return "items" in link.step
    ? ((P as Partial<Carrier>)["~many"]?.(p as Pass, link as Link<ManyStep>) ??
        many(P as Dictionary, p, link as Link<ManyStep>))
    : ((P as Partial<Carrier>)["~one"]?.(p as Pass, link as Link<OneStep>) ??
        one(P as Dictionary, p, link as Link<OneStep>));
}

/** Applies the transformer of the whole chain that ends in `last`. */
export function applyChain(last: Link | undefined, P: Dictionary | Carrier, p: unknown): unknown {
  for (; last; last = last.parent) p = applyStep(last, P, p);
  return p;
}
