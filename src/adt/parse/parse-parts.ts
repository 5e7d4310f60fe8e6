import { Failure, mismatch, type Part, refuse, unreadable } from "./failure.js";
import { fieldsOf } from "../../shape/fits.js";
import { type Bag, fieldOf, hasField, put } from "../../shape/objects.js";
import type { CollectionShape, DataShape, Field, MapShape, Shape, TupleShape } from "../../shape/shape.js";
import { after, Loop } from "../../shape/task.js";
import { lengthsOf, slotOf } from "../../shape/tuple.js";
import { oneOf } from "../../shape/wording.js";

/** What parses each part. */
export interface Visitor {
  /** The parsed value, a {@link Failure}, or the task that gives one. `depth` counts the steps into parts so far. */
  visit(shape: Shape, value: unknown, depth: number): unknown;
}

/** Parses the parts of `source` in turn, and gathers all their failures. */
abstract class Gather extends Loop {
  protected readonly source: object;
  readonly #visitor: Visitor;
  readonly #depth: number;
  #failures: Part[] | undefined;

  constructor(visitor: Visitor, source: object, depth: number, length: number) {
    super(length);
    this.source = source;
    this.#visitor = visitor;
    this.#depth = depth;
  }

  /** A getter that throws is an issue at its own key, and its neighbours are still parsed. */
  protected visitAt(key: PropertyKey, shape: Shape): unknown {
    let value: unknown;
    try {
      value = fieldOf(this.source as Bag, key);
    } catch (error) {
      return unreadable(error);
    }
    return this.#visitor.visit(shape, value, this.#depth);
  }

  protected fail(key: PropertyKey, failure: Failure): void {
    (this.#failures ??= []).push([key, failure]);
  }

  protected unlessFailed(parsed: object): unknown {
    return this.#failures ? new Failure(this.#failures) : parsed;
  }
}

class Elements extends Gather {
  readonly #shape: CollectionShape | TupleShape;
  readonly #parsed: unknown[];

  constructor(visitor: Visitor, shape: CollectionShape | TupleShape, source: readonly unknown[], depth: number) {
    super(visitor, source, depth, source.length);
    this.#shape = shape;
    this.#parsed = Array<unknown>(source.length);
  }

  protected visit(index: number): unknown {
    const shape = this.#shape;
    return this.visitAt(index, shape.kind === "tuple" ? slotOf(shape, index, this.#parsed.length) : shape.element);
  }

  protected take(index: number, result: unknown): void {
    if (Failure.is(result)) this.fail(index, result);
    else this.#parsed[index] = result;
  }

  protected end(): unknown {
    return this.unlessFailed(this.#parsed);
  }
}

class Fields extends Gather {
  readonly #fields: readonly Field[];
  readonly #parsed: Bag;

  constructor(visitor: Visitor, fields: readonly Field[], source: Bag, depth: number, parsed: Bag = {}) {
    super(visitor, source, depth, fields.length);
    this.#fields = fields;
    this.#parsed = parsed;
  }

  protected visit(index: number): unknown {
    const { name, shape } = this.#fields[index] as Field;
    return this.visitAt(name, shape);
  }

  protected take(index: number, result: unknown): void {
    const { name } = this.#fields[index] as Field;
    if (Failure.is(result)) this.fail(name, hasField(this.source, name) ? result : refuse("is missing"));
    else if (result !== undefined || hasField(this.source, name)) put(this.#parsed, name, result);
  }

  protected end(): unknown {
    return this.unlessFailed(this.#parsed);
  }
}

function variant(visitor: Visitor, shape: DataShape, source: Bag, depth: number): unknown {
  const tag = fieldOf(source, shape.discriminant);
  const found = shape.variants.find((candidate) => candidate.tag === tag);
  if (!found) {
    const expected = () => oneOf(shape.variants.map((candidate) => candidate.tag));
    return new Failure([[shape.discriminant, mismatch(expected, tag, true)]]);
  }
  const parsed: Bag = {};
  put(parsed, shape.discriminant, tag);
  return found.fields.length ? new Fields(visitor, found.fields, source, depth, parsed) : Object.freeze(parsed);
}

function tuple(visitor: Visitor, shape: TupleShape, source: readonly unknown[], depth: number): unknown {
  const [least, most] = lengthsOf(shape);
  if (source.length >= least && source.length <= most) return new Elements(visitor, shape, source, depth);
  const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  return refuse(`expected an array of length ${wanted}, got one of length ${source.length}`);
}

function map(visitor: Visitor, shape: MapShape, source: ReadonlyMap<unknown, unknown>, depth: number): unknown {
  const fields = (["key", "value"] as const).map((name) => ({ name, shape: shape[name] }));
  const entries = Array.from(source, ([key, value]) => ({ key, value }));
  return after(
    new Elements(visitor, { kind: "array", element: { kind: "struct", fields } }, entries, depth),
    (result) => {
      if (Failure.is(result)) return result;
      const parsed = new Map<unknown, unknown>();
      const repeats: Part[] = [];
      (result as typeof entries).forEach(({ key, value }, index) => {
        if (parsed.has(key))
          repeats.push([index, new Failure([["key", refuse("repeats an earlier key once normalized")]])]);
        parsed.set(key, value);
      });
      return repeats.length ? new Failure(repeats) : parsed;
    },
  );
}

const toSet = (members: unknown) => (Failure.is(members) ? members : new Set(members as unknown[]));

/** Parses the parts, which lie at `depth`, of a value that is known to be of the right sort for `shape`. */
export function parseParts(visitor: Visitor, shape: Shape, value: unknown, depth: number): unknown {
  // The casts say what `isOfSort` has found.
  switch (shape.kind) {
    case "array":
      return new Elements(visitor, shape, value as unknown[], depth);
    case "tuple":
      return tuple(visitor, shape, value as unknown[], depth);
    case "struct":
    case "record":
      return new Fields(visitor, fieldsOf(shape, value as Bag), value as Bag, depth);
    case "data":
      return variant(visitor, shape, value as Bag, depth);
    case "set":
      return after(new Elements(visitor, shape, [...(value as Set<unknown>)], depth), toSet);
    case "map":
      return map(visitor, shape, value as Map<unknown, unknown>, depth);
    default:
      return value;
  }
}
