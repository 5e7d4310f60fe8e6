import { discriminate } from "../shape/discriminate.js";
import { partsOf } from "../adt/recursion/parts.js";
import { Rebuild, top, type Walk } from "../adt/recursion/rebuild.js";
import type { Shape } from "../shape/shape.js";
import { Task } from "../shape/task.js";
import type { Applicative } from "../algebra/classes/functor.js";
import type { Kind, TypeLambda } from "../algebra/classes/kind.js";
import type { Monoid } from "../algebra/monoids/monoid.js";
import { traverse } from "../algebra/classes/traverse.js";
import { holders, reachable } from "../codegen/shapes.js";

/** The shape of a generic type, from those of its arguments. */
export type GenericShape = (...parameters: Shape[]) => Shape;

/** A generic type with a mark where each parameter stands. */
interface Marked {
  readonly shape: Shape;
  readonly marks: readonly Shape[];
  /** The shapes with a mark somewhere inside. Nothing else is entered. */
  readonly holding: ReadonlySet<Shape>;
}

const cache = /* @__PURE__ */ new WeakMap<GenericShape, Marked>();

function marked(generic: GenericShape): Marked {
  const known = cache.get(generic);
  if (known) return known;
  const marks = Array.from({ length: generic.length }, (): Shape => ({ kind: "unknown" }));
  const shape = generic(...marks);
  const made = { shape, marks, holding: holders(reachable([shape]), marks) };
  cache.set(generic, made);
  return made;
}

/** The shape that a value has under its wrappers and unions; `undefined` as soon as that is not one of `wanted`. */
function resolve(outer: Shape, value: unknown, wanted: ReadonlySet<Shape>): Shape | undefined {
  let shape: Shape | undefined = outer;
  while (shape && wanted.has(shape)) {
    if (shape.kind === "lazy") shape = shape.get();
    else if (shape.kind === "union") shape = shape.members[discriminate(shape).pick(value)];
    else if (!("inner" in shape)) return shape;
    else if ((shape.kind === "optional" && value === undefined) || (shape.kind === "nullable" && value === null)) break;
    else shape = shape.inner;
  }
  return undefined;
}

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
  const { shape: root, marks, holding } = marked(generic);
  const changes = new Map(
    marks.slice(-functions.length).map((mark, i) => [mark, functions[i] as (a: unknown) => unknown]),
  );
  const walk: Walk = {
    verb: `Walking a value of ${name}`,
    visit(outer, part, trail) {
      const shape = resolve(outer, part, holding);
      const change = shape && changes.get(shape);
      if (change) return change(part);
      const parts = shape && partsOf(shape, part, walk.verb);
      return parts ? new Rebuild(walk, parts, trail) : part;
    },
  };
  return Task.finish(walk.visit(root, value, top)) as never;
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
