import fc from "fast-check";
import { admit } from "../adt/parse/admit.js";
import { checkOptions, shapeOf } from "../adt/describe/describe.js";
import type { Describable, Infer } from "../adt/describe/description.js";
import { Failure } from "../adt/parse/failure.js";
import { isOptional } from "../shape/fits.js";
import { type Bag, put } from "../shape/objects.js";
import { Parser } from "../adt/parse/parser.js";
import type { Field, Shape, TupleShape } from "../shape/shape.js";
import { lengthsOf } from "../shape/tuple.js";
import { expectation } from "../shape/wording.js";
import { leaves, strings } from "./leaves.js";

/** The settings of {@link arbitrary}. */
export interface ArbitraryOptions {
  /** How many times a recursive type may recur: 4 unless given. */
  readonly maxDepth?: number;
  /**
   * Your own values for some parts, as pairs of a description and an arbitrary. They are parsed by that description.
   * Another library's schema needs a pair, and so does a newtype whose check random values seldom pass.
   */
  readonly overrides?: readonly (readonly [Describable, fc.Arbitrary<unknown>])[];
}

/** The values of a type, or `undefined` where it has none that are shallow enough. */
type Some = fc.Arbitrary<unknown> | undefined;

/** How many values in a row may be refused before a filter is taken to be hopeless. Else fast-check would hang. */
const patience = 10_000;

function passing(shape: Shape, values: fc.Arbitrary<unknown>, parse: (value: unknown) => unknown) {
  let refused = 0;
  return values.map(parse).filter((result) => {
    refused = Failure.is(result) ? refused + 1 : 0;
    if (refused < patience) return refused === 0;
    refused = 0;
    throw new Error(
      `${patience} random values in a row were not ${expectation(shape)}: give fitting ones in overrides`,
    );
  });
}

const all = (parts: readonly Some[]) =>
  parts.every((part) => !!part) ? fc.tuple(...(parts as fc.Arbitrary<unknown>[])) : undefined;

const list = (element: Some) => (element ? fc.array(element, { maxLength: 4 }) : fc.tuple());

/** Builds the arbitraries of one description. `depth` is how many more times a lazy shape may be entered. */
class Builder {
  readonly #overrides: ReadonlyMap<Shape, fc.Arbitrary<unknown>>;
  readonly #built = new Map<Shape, Map<number, Some>>();

  constructor(overrides: ReadonlyMap<Shape, fc.Arbitrary<unknown>>) {
    this.#overrides = overrides;
  }

  of(shape: Shape, depth: number): Some {
    const built = this.#built.get(shape) ?? new Map<number, Some>();
    this.#built.set(shape, built);
    if (!built.has(depth)) {
      const own = this.#overrides.get(shape);
      built.set(depth, own ? passing(shape, own, (value) => Parser.run(shape, value)) : this.#build(shape, depth));
    }
    return built.get(depth);
  }

  #build(shape: Shape, depth: number): Some {
    switch (shape.kind) {
      case "lazy":
        return depth > 0 ? this.of(shape.get(), depth - 1) : undefined;
      case "array":
        return list(this.of(shape.element, depth));
      case "set":
        return list(this.of(shape.element, depth)).map((members) => new Set(members));
      case "map":
        return list(all([this.of(shape.key, depth), this.of(shape.value, depth)])).map(
          (entries) => new Map(entries as [unknown, unknown][]),
        );
      case "record":
        return this.#object([], depth, {}, shape.element);
      case "struct":
        return this.#object(shape.fields, depth, {}, shape.rest);
      case "tuple":
        return this.#tuple(shape, depth);
      case "data":
        return this.#choice(shape.variants, depth, ({ tag, fields }, at) =>
          this.#object(fields, at, { [shape.discriminant]: tag }),
        );
      case "union":
        return this.#choice(shape.members, depth, (member, at) => this.of(member, at));
      case "optional":
      case "nullable": {
        const [inner, nil] = [this.of(shape.inner, depth), shape.kind === "optional" ? undefined : null];
        return inner ? fc.option(inner, { nil }) : fc.constant(nil);
      }
      case "newtype": {
        const inner = this.of(shape.inner, depth);
        return inner && passing(shape, inner, (value) => admit(shape, value));
      }
      case "custom":
        if (shape.schema) throw new TypeError(`arbitrary cannot tell ${expectation(shape)}: give values in overrides`);
        return this.of(shape.inner, depth);
      case "ignore":
      case "redact":
        return this.of(shape.inner, depth);
      default:
        return leaves(shape);
    }
  }

  /** Shrinking goes to the first alternative, so those that do not recur come first. */
  #choice<C>(cases: readonly C[], depth: number, build: (one: C, depth: number) => Some): Some {
    const ordered = [...new Set([...cases.filter((one) => build(one, 0)), ...cases])];
    const alternatives = ordered.flatMap((one) => build(one, depth) ?? []);
    return alternatives.length ? fc.oneof({ withCrossShrink: true }, ...alternatives) : undefined;
  }

  #object(fields: readonly Field[], depth: number, head: Bag, rest?: Shape): Some {
    const entries = all(fields.map(({ shape }) => this.of(shape, depth)));
    const others = list(rest && all([strings(), this.of(rest, depth)]));
    const spelt = fields.some(({ shape }) => isOptional(shape)) ? fc.boolean() : fc.constant(true);
    if (!entries) return undefined;
    return fc.tuple(entries, others, spelt).map(([values, more, spellsUndefined]) => {
      const made = { ...head };
      fields.forEach(({ name, shape }, index) => {
        if (values[index] !== undefined || spellsUndefined || !isOptional(shape)) put(made, name, values[index]);
      });
      for (const [key, value] of more as [string, unknown][]) {
        if (!fields.some(({ name }) => name === key)) put(made, key, value);
      }
      return made;
    });
  }

  #tuple(shape: TupleShape, depth: number): Some {
    const { slots, rest, trailing = [] } = shape;
    const [first, last] = [slots, trailing].map((shapes) => all(shapes.map((slot) => this.of(slot, depth))));
    if (!first || !last) return undefined;
    const [least] = lengthsOf(shape);
    return fc.tuple(first, list(rest && this.of(rest, depth)), last).map((sections) => {
      const made = sections.flat();
      while (made.length > least && made.length <= slots.length && made.at(-1) === undefined) made.pop();
      return made;
    });
  }
}

/**
 * A fast-check arbitrary of the described type, which shrinks. Every newtype in a value passes its check.
 *
 * @example
 * ```ts
 * import { data, t } from "bifocal";
 * import { arbitrary } from "bifocal/laws";
 * import fc from "fast-check";
 *
 * const Expr = data("Expr", (self) => ({ Num: { value: t.number }, Neg: { value: self } }));
 * fc.assert(fc.property(arbitrary(Expr), (e) => Expr.parse(e).tag === "Right"));
 * ```
 */
export function arbitrary<D extends Describable>(
  description: D,
  options: ArbitraryOptions = {},
): fc.Arbitrary<Infer<D>> {
  const shape = shapeOf(description, "The first argument of arbitrary");
  checkOptions(options, { maxDepth: "number", overrides: "object" }, "The second argument of arbitrary");
  const { maxDepth = 4, overrides = [] } = options;
  if (!Number.isInteger(maxDepth) || maxDepth < 0) throw new RangeError(`maxDepth must be a count, not ${maxDepth}`);
  const builder = new Builder(
    new Map(overrides.map(([part, own]) => [shapeOf(part, "The first of an override"), own])),
  );
  // A type whose smallest value lies deeper than was asked for still gets that value.
  for (let depth = maxDepth; depth <= maxDepth + 32; depth++) {
    const values = builder.of(shape, depth);
    if (values) return values as fc.Arbitrary<Infer<D>>;
  }
  throw new TypeError(`arbitrary found no finite value of ${expectation(shape)}: it needs a case that does not recur`);
}
