// The definition of an optic: each step as a profunctor transformer, and a chain as their composition.
import { type Either, Left, Right } from "../algebra/either.js";
import type { Applicative } from "../algebra/functor.js";
import type { IdentityLambda } from "../algebra/identity.js";
import type { Pair } from "../algebra/pair.js";
import { traverse } from "../algebra/traverse.js";
import { BUILD, GET, SINGLE, WRITE } from "./abilities.js";
import { type Carrier, type Dictionary, type Link, type ManyStep, NONE, type OneStep, type Pass } from "./link.js";

/** An applicative with its type constructor erased. */
export type Effect = Applicative<IdentityLambda>;

/** Asks no more of `P` than the step's kind needs: `first` only to keep the source, `right` only to miss. */
function one(P: Dictionary, p: unknown, link: Link<OneStep>): unknown {
  const { step } = link;
  const keepsSource = (step.abilities & (WRITE | BUILD)) === WRITE;
  const enter = (focus: unknown, source: unknown): unknown => (keepsSource ? [focus, source] : focus);
  const leave = (result: Pair<unknown, unknown>): unknown =>
    keepsSource ? step.set(result[1], result[0], link) : step.set(undefined, result, link);
  if (keepsSource) p = P.first(p);
  if ((step.abilities & (GET | SINGLE)) !== SINGLE) {
    return P.dimap(p, (source) => enter(step.get(source, link), source), leave);
  }
  return P.dimap(
    P.right(p),
    (source) => {
      const focus = step.get(source, link);
      return focus === NONE ? Left(source) : Right(enter(focus, source));
    },
    (result: Either<unknown, never>) => (result.tag === "Left" ? result.value : leave(result.value)),
  );
}

const many = (P: Dictionary, p: unknown, link: Link<ManyStep>): unknown =>
  P.wander(p, (F: Effect, source, f: Pass) =>
    F.map(traverse(F, link.step.items(source, link), f), (values) => link.step.rebuild(source, values, link)),
  );

/** Applies the transformer of one step at `P`. */
export function applyStep(link: Link, P: Dictionary | Carrier, p: unknown): unknown {
  if ("run" in link.step) return link.step.run(P, p);
  const direct = "~one" in P;
  if ("items" in link.step) {
    return direct ? P["~many"](p as Pass, link as Link<ManyStep>) : many(P, p, link as Link<ManyStep>);
  }
  return direct ? P["~one"](p as Pass, link as Link<OneStep>) : one(P, p, link as Link<OneStep>);
}

/** Applies the transformer of the whole chain that ends in `last`. */
export function applyChain(last: Link | undefined, P: Dictionary | Carrier, p: unknown): unknown {
  for (; last; last = last.parent) p = applyStep(last, P, p);
  return p;
}
