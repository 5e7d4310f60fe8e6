import { Descent, type Quarry } from "../adt/recursion/descent.js";
import { cached } from "../shape/cached.js";
import { pickMember } from "../shape/discriminate.js";
import { holders, reachable } from "../shape/graph.js";
import type { Shape } from "../shape/shape.js";
import type { Applicative } from "../algebra/classes/functor.js";
import { identity } from "../algebra/classes/identity.js";
import type { Kind, TypeLambda } from "../algebra/classes/kind.js";
import type { Monoid } from "../algebra/monoids/monoid.js";
import { traverse } from "../algebra/classes/traverse.js";

/** The shape of a generic type, from those of its arguments. */
export type GenericShape = (...parameters: Shape[]) => Shape;

/** A generic type with a mark where each parameter stands. */
interface Marked {
  readonly shape: Shape;
  readonly marks: readonly Shape[];
  /** The search for the marks. It enters only the shapes that have one somewhere inside. */
  readonly quarry: Quarry;
}

const marked = /* @__PURE__ */ cached((generic: GenericShape): Marked => {
  const marks = Array.from({ length: generic.length }, (): Shape => ({ kind: "unknown" }));
  const shape = generic(...marks);
  const holding = holders(reachable([shape]), marks);
  const unmarked: Shape = { kind: "unknown" };
  const quarry: Quarry = {
    seekAt(bare) {
      const isMark = marks.includes(bare.shape);
      return () => isMark;
    },
    enters: (bare) => holding.has(bare.shape),
    memberFor: (union, value) => union.members[pickMember(union, value)] ?? unmarked,
  };
  return { shape, marks, quarry };
});

/**
 * Applies the functions, in declared order, to the values of a generic type's last parameters, one for each. Any depth
 * will do, and what does not change is shared. The generated file declares the type of the result.
 */
export function mapParameters(
  name: string,
  generic: GenericShape,
  value: unknown,
  ...functions: ((a: never) => unknown)[]
): never {
  const { shape: root, marks, quarry } = marked(generic);
  const changes = new Map(
    marks.slice(-functions.length).map((mark, i) => [mark, functions[i] as (a: unknown) => unknown]),
  );
  const change = (part: unknown, mark: Shape): unknown => (changes.get(mark) ?? identity)(part);
  const descent = new Descent(`Walking a value of ${name}`, quarry, change, false);
  return descent.finish(descent.search(root, value)) as never;
}

/** Maps each value of a generic type's last parameter into a monoid, and combines the results in declared order. */
export function foldParameter<M>(
  name: string,
  generic: GenericShape,
  monoid: Monoid<M>,
  value: unknown,
  f: (a: never) => M,
): M {
  let total = monoid.empty;
  mapParameters(name, generic, value, (a) => ((total = monoid.concat(total, f(a))), a));
  return total;
}

/** Runs `f` on each value of a generic type's last parameter, and rebuilds the whole inside the combined effect. */
export function traverseParameter<F extends TypeLambda>(
  name: string,
  generic: GenericShape,
  applicative: Applicative<F>,
  value: unknown,
  f: (a: never) => unknown,
): never {
  const found: never[] = [];
  mapParameters(name, generic, value, (a) => (found.push(a), a));
  const results = traverse<F, never, unknown, unknown>(applicative, found, f as (a: never) => Kind<F, unknown>);
  return applicative.map<unknown[], unknown>(results, (values) => {
    let next = 0;
    return mapParameters(name, generic, value, () => values[next++]);
  }) as never;
}
