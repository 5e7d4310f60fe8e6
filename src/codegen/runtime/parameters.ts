import { discriminate } from "../../adt/discriminate.js";
import { copyWith, type Parts, partsOf, shapeAt } from "../../adt/recursion/parts.js";
import type { Shape } from "../../adt/shape.js";
import { Loop, Task } from "../../adt/task.js";
import type { Applicative } from "../../algebra/functor.js";
import type { Kind, TypeLambda } from "../../algebra/kind.js";
import type { Monoid } from "../../algebra/monoid.js";
import { traverse } from "../../algebra/traverse.js";
import { holders, reachable } from "../shapes.js";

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

interface Walk {
  readonly verb: string;
  /** The values that have been entered and not yet left. */
  readonly above: Set<object>;
  /** What takes the place of a value: a result, or the task that gives it. */
  readonly visit: (shape: Shape, value: unknown) => unknown;
}

/** Visits the parts of one value, and copies it if any of them changes. */
class Rebuild extends Loop {
  readonly #walk: Walk;
  readonly #parts: Parts;
  #changed: unknown[] | undefined;

  constructor(walk: Walk, parts: Parts) {
    super(parts.values.length);
    if (walk.above.has(parts.whole)) throw new TypeError(`${walk.verb} found a cycle: it holds itself`);
    walk.above.add(parts.whole);
    this.#walk = walk;
    this.#parts = parts;
  }

  protected visit(index: number): unknown {
    return this.#walk.visit(shapeAt(this.#parts, index), this.#parts.values[index]);
  }

  protected take(index: number, result: unknown): void {
    const { values } = this.#parts;
    if (!Object.is(result, values[index])) (this.#changed ??= values.slice())[index] = result;
  }

  protected end(): unknown {
    this.#walk.above.delete(this.#parts.whole);
    return this.#changed ? copyWith(this.#parts, this.#changed, this.#walk.verb) : this.#parts.whole;
  }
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
    above: new Set(),
    visit(outer, part) {
      const shape = resolve(outer, part, holding);
      const change = shape && changes.get(shape);
      if (change) return change(part);
      const parts = shape && partsOf(shape, part, walk.verb);
      return parts ? new Rebuild(walk, parts) : part;
    },
  };
  return Task.finish(walk.visit(root, value)) as never;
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
