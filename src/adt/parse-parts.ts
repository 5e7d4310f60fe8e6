import { Failure, mismatch, type Part, refuse, thrown } from "./failure.js";
import { type Bag, fieldOf, hasField, put } from "./objects.js";
import type { DataShape, Field, MapShape, Shape, StructShape } from "./shape.js";
import { Later, type Work } from "./trampoline.js";
import { lengthsOf, slotOf } from "./tuple.js";
import { oneOf } from "./wording.js";

/** Parses one part: its result, or the work that gives it. */
type Visit = (shape: Shape, value: unknown) => unknown;

/** A getter that throws is an issue at its own key, and its neighbours are still parsed. */
function visitAt(visit: Visit, shape: Shape, source: object, key: PropertyKey): unknown {
  let value: unknown;
  try {
    value = fieldOf(source as Bag, key);
  } catch (error) {
    return thrown("reading it", error);
  }
  return visit(shape, value);
}

function* elements(visit: Visit, source: readonly unknown[], shapeAt: (index: number) => Shape): Work {
  const parsed: unknown[] = [];
  const failures: Part[] = [];
  for (let index = 0, { length } = source; index < length; index++) {
    const result = yield visitAt(visit, shapeAt(index), source, index);
    if (Failure.is(result)) failures.push([index, result]);
    else parsed.push(result);
  }
  return failures.length ? new Failure(failures) : parsed;
}

function* fields(visit: Visit, source: Bag, declared: readonly Field[], parsed: Bag): Work {
  let failures: Part[] | undefined;
  for (let index = 0; index < declared.length; index++) {
    const { name, shape } = declared[index] as Field;
    const present = hasField(source, name);
    const result = yield visitAt(visit, shape, source, name);
    if (Failure.is(result)) (failures ??= []).push([name, present ? result : refuse("is missing")]);
    else if (present || result !== undefined) put(parsed, name, result);
  }
  return failures ? new Failure(failures) : parsed;
}

/** The declared fields, then one for each other key that `rest` describes. */
export function fieldsOf({ fields: declared, rest }: Omit<StructShape, "kind">, source: object): readonly Field[] {
  if (!rest) return declared;
  const others = Object.keys(source).filter((key) => !declared.some(({ name }) => name === key));
  return [...declared, ...others.map((name) => ({ name, shape: rest }))];
}

function variant(visit: Visit, { discriminant, variants }: DataShape, source: Bag): unknown {
  const tag = fieldOf(source, discriminant);
  const found = variants.find((candidate) => candidate.tag === tag);
  if (!found) {
    const expected = () => oneOf(variants.map((candidate) => candidate.tag));
    return new Failure([[discriminant, mismatch(expected, tag, true)]]);
  }
  const parsed = { [discriminant]: tag };
  return found.fields.length ? new Later(fields(visit, source, found.fields, parsed)) : Object.freeze(parsed);
}

function* set(visit: Visit, element: Shape, source: ReadonlySet<unknown>): Work {
  const result = yield new Later(elements(visit, [...source], () => element));
  return Failure.is(result) ? result : new Set(result as unknown[]);
}

function* map(visit: Visit, shape: MapShape, source: ReadonlyMap<unknown, unknown>): Work {
  const entry: Shape = {
    kind: "struct",
    fields: [
      { name: "key", shape: shape.key },
      { name: "value", shape: shape.value },
    ],
  };
  const entries = Array.from(source, ([key, value]) => ({ key, value }));
  const result = yield new Later(elements(visit, entries, () => entry));
  if (Failure.is(result)) return result;
  const parsed = new Map<unknown, unknown>();
  const failures: Part[] = [];
  (result as typeof entries).forEach(({ key, value }, index) => {
    if (parsed.has(key))
      failures.push([index, new Failure([["key", refuse("repeats an earlier key once normalized")]])]);
    parsed.set(key, value);
  });
  return failures.length ? new Failure(failures) : parsed;
}

/** Parses the parts of a value that is known to be of the right sort for `shape`. */
export function parseParts(shape: Shape, value: unknown, visit: Visit): unknown {
  // The casts say what `isOfSort` has found.
  switch (shape.kind) {
    case "array":
      return new Later(elements(visit, value as unknown[], () => shape.element));
    case "tuple": {
      const { length } = value as unknown[];
      const [least, most] = lengthsOf(shape);
      if (length >= least && length <= most) {
        return new Later(elements(visit, value as unknown[], (index) => slotOf(shape, index, length)));
      }
      const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
      return refuse(`expected an array of length ${wanted}, got one of length ${length}`);
    }
    case "struct":
      return new Later(fields(visit, value as Bag, fieldsOf(shape, value as Bag), {}));
    case "record":
      return new Later(fields(visit, value as Bag, fieldsOf({ fields: [], rest: shape.element }, value as Bag), {}));
    case "data":
      return variant(visit, shape, value as Bag);
    case "set":
      return new Later(set(visit, shape.element, value as Set<unknown>));
    case "map":
      return new Later(map(visit, shape, value as Map<unknown, unknown>));
    default:
      return value;
  }
}
