import fc from "fast-check";
import { admit } from "../adt/parse/admit.js";
import { Failure } from "../adt/parse/failure.js";
import { tryParse } from "../adt/parse/parser.js";
import { samplesOfLeaf } from "../shape/leaves/tables.js";
import type { Normal, NormalFields, NormalTuple } from "../shape/normal.js";
import { normalOf } from "../shape/normalize.js";
import type { InstanceShape, Shape } from "../shape/shape.js";
import { expectation } from "../shape/wording.js";
import { put } from "../value/fields.js";
import type { Properties } from "../value/kind.js";
import { anyValues, listOf, makeSampler } from "./sampler.js";

/** The values of a type, or `undefined` where it has none that are shallow enough. */
type Some<A = unknown> = fc.Arbitrary<A> | undefined;

const rejected = /* @__PURE__ */ Symbol("rejected");

/** How many values in a row may be rejected before a filter is taken to be hopeless. Else fast-check would hang. */
const patience = 10_000;

/** What `convert` makes of `values`, where that is not {@link rejected}. */
function passing(shape: Shape, values: fc.Arbitrary<unknown>, convert: (value: unknown) => unknown): Some {
  let inARow = 0;
  return values.map(convert).filter((result) => {
    inARow = result === rejected ? inARow + 1 : 0;
    if (inARow < patience) return inARow === 0;
    inARow = 0;
    throw new Error(
      `${patience} random values in a row were not ${expectation(shape)}: give fitting ones in overrides`,
    );
  });
}

const unlessFailed = (parsed: unknown): unknown => (Failure.is(parsed) ? rejected : parsed);

const list = <A>(element: Some<A>): fc.Arbitrary<A[]> => (element ? listOf(element) : fc.tuple());

const needsOverride = (what: string): TypeError =>
  new TypeError(`arbitrary cannot tell ${what}: give values in overrides`);

const anyKey: Shape = { kind: "string" };

/** Builds the arbitraries of one description. `depth` is how many more times a lazy shape may be entered. */
export class Builder {
  readonly #overrides: ReadonlyMap<Shape, fc.Arbitrary<unknown>>;
  readonly #built = new Map<Shape, Map<number, Some>>();
  readonly #sampler = makeSampler();

  constructor(overrides: ReadonlyMap<Shape, fc.Arbitrary<unknown>>) {
    this.#overrides = overrides;
  }

  /** The values of `shape`. */
  of(shape: Shape, depth: number): Some {
    const built = this.#built.get(shape) ?? new Map<number, Some>();
    this.#built.set(shape, built);
    if (!built.has(depth)) built.set(depth, this.#build(shape, depth));
    return built.get(depth);
  }

  #build(shape: Shape, depth: number): Some {
    const own = this.#overrides.get(shape);
    if (own) return passing(shape, own, (value) => unlessFailed(tryParse(shape, value)));
    if (shape.kind === "lazy") return depth > 0 ? this.of(shape.get(), depth - 1) : undefined;
    return this.#ofNormal(normalOf(shape), depth);
  }

  #ofNormal(normal: Normal, depth: number): Some {
    switch (normal.kind) {
      case "leaf":
        return samplesOfLeaf(normal.shape)(this.#sampler, normal.shape);
      case "literal":
        return normal.values.length > 0 ? fc.constantFrom(...normal.values) : undefined;
      case "unknown":
        return anyValues();
      case "never":
        return undefined;
      case "instance":
        return this.#instance(normal.shape, depth);
      case "array":
        return list(this.of(normal.element, depth));
      case "set":
        return list(this.of(normal.element, depth)).map((members) => new Set(members));
      case "map":
        return list(this.#all([normal.key, normal.value], depth)).map(
          (pairs) => new Map(pairs as [unknown, unknown][]),
        );
      case "tuple":
        return this.#tuple(normal, depth);
      case "record":
      case "struct":
        return this.#object(normal, depth);
      case "data":
        return this.#choice(normal.variants, depth, (variant, at) =>
          this.#object({ ...variant, fields: [variant.tagField, ...variant.fields] }, at),
        );
      case "union":
        return this.#choice(normal.members, depth, (member, at) => this.of(member, at));
      case "nullish": {
        const inner = this.of(normal.inner, depth);
        return inner ? fc.option(inner, { nil: normal.absent }) : fc.constant(normal.absent);
      }
      case "default":
        return this.of(normal.inner, depth)?.map((value) => (value === undefined ? normal.shape.value : value));
      case "newtype": {
        const inner = this.of(normal.inner, depth);
        return inner && passing(normal.shape, inner, (value) => unlessFailed(admit(normal.shape, value)));
      }
      case "foreign":
        throw needsOverride(expectation(normal.shape));
      case "custom":
        if (normal.shape.guard) throw needsOverride(`how to make a ${normal.shape.guard.name}`);
        return this.of(normal.inner, depth);
      case "ignore":
      case "redact":
        return this.of(normal.inner, depth);
    }
  }

  /** A value of each shape. It stops at the first that has none, since a type that branches may have no end. */
  #all(shapes: readonly Shape[], depth: number): Some<unknown[]> {
    const parts: fc.Arbitrary<unknown>[] = [];
    for (const shape of shapes) {
      const part = this.of(shape, depth);
      if (!part) return undefined;
      parts.push(part);
    }
    return fc.tuple(...parts);
  }

  /** Shrinking goes to the first alternative, so those that do not recur come first. */
  #choice<Case>(cases: readonly Case[], depth: number, build: (one: Case, depth: number) => Some): Some {
    const ordered = [...new Set([...cases.filter((one) => build(one, 0)), ...cases])];
    const alternatives = ordered.flatMap((one) => build(one, depth) ?? []);
    return alternatives.length > 0 ? fc.oneof({ withCrossShrink: true }, ...alternatives) : undefined;
  }

  #instance(shape: InstanceShape, depth: number): Some {
    const { as, name } = shape;
    if (!as) throw needsOverride(`how to make a ${name}, since its t.instance has no as`);
    const plain = this.of(as.shape, depth);
    return (
      plain &&
      passing(shape, plain, (value) => {
        try {
          return as.from(value as never);
        } catch {
          return rejected;
        }
      })
    );
  }

  #object({ fields, names, rest, key = anyKey }: NormalFields, depth: number): Some {
    const shapes = fields.map(({ shape }) => shape);
    const declared = this.#all(shapes, depth);
    if (!declared) return undefined;
    const others = list(rest && this.#all([key, rest], depth));
    const writesUndefined = fields.some(({ optional }) => optional) ? fc.boolean() : fc.constant(true);
    return fc.tuple(declared, others, writesUndefined).map(([values, entries, writesAll]) => {
      const made: Properties = {};
      fields.forEach(({ name, optional }, index) => {
        if (values[index] !== undefined || writesAll || !optional) put(made, name, values[index]);
      });
      for (const [name, value] of entries as [string, unknown][]) if (!names.has(name)) put(made, name, value);
      return made;
    });
  }

  #tuple({ slots, rest, trailing, least }: NormalTuple, depth: number): Some {
    const first = this.#all(slots, depth);
    const last = first && this.#all(trailing, depth);
    if (!first || !last) return undefined;
    return fc.tuple(first, list(rest && this.of(rest, depth)), last).map((sections) => {
      const made = sections.flat();
      while (made.length > least && made.length <= slots.length && made[made.length - 1] === undefined) made.pop();
      return made;
    });
  }
}
