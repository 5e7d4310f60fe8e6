// The definition of parsing: for each kind of shape, the function that parses its values.
import { cached } from "../../shape/cached.js";
import { typeOfLeaf } from "../../shape/leaves/tables.js";
import type { NormalData, NormalFields, NormalMap, NormalTuple } from "../../shape/normal.js";
import { isRedacted, normalOf, slotAt } from "../../shape/normalize.js";
import type { Field, Shape } from "../../shape/shape.js";
import { expectation, oneOf } from "../../shape/wording.js";
import { put, readField } from "../../value/fields.js";
import { type Fields, isHashed, isMap, isSet, isStruct } from "../../value/kind.js";
import { admit } from "./admit.js";
import { conceal, Failure, mismatch, refuse, Secrecy, under, unreadable } from "./failure.js";
import { parseForeign } from "./foreign.js";
import { mapOf, parseElements, parseFields, type PlannedField } from "./parts.js";
import { unionParser } from "./union.js";
import type { Parse, ParseWalk, Plan } from "./walk.js";

/** The plan of a shape. It is made when it is first used, so a type may be recursive, huge or endless. */
export const planOf: (shape: Shape) => Plan = /* @__PURE__ */ cached((shape) => {
  const plan: Plan = {
    visit(walk, value) {
      plan.visit = parserFor(shape);
      return plan.visit(walk, value);
    },
  };
  return plan;
});

const wrongSort = (shape: Shape, value: unknown): Failure =>
  mismatch(() => expectation(shape), value, shape.kind === "literal");

/** Gives the values that pass `test` to `parse`, or else takes them as they are. */
function tested(shape: Shape, test: (value: unknown) => boolean, parse?: Parse): Parse {
  const parts = parse && { visit: parse };
  return (walk, value) => {
    try {
      if (!test(value)) return wrongSort(shape, value);
      return parts ? walk.enter(parts, value) : value;
    } catch (error) {
      return unreadable(error);
    }
  };
}

/** As {@link tested}, for a type with parts. */
const composite = <A>(shape: Shape, test: (value: unknown) => value is A, parse: PartsParser<A>): Parse =>
  tested(shape, test, parse as Parse);

type PartsParser<A> = (walk: ParseWalk, source: A) => unknown;

/** `next` of what `parse` gives, unless that is a failure. */
function andThen<A>(parse: PartsParser<A>, next: (parsed: never) => unknown): PartsParser<A> {
  const unlessFailed = (result: unknown) => (Failure.is(result) ? result : next(result as never));
  return (walk, source) => walk.after(parse(walk, source), unlessFailed);
}

const planned = ({ name, shape }: Field): PlannedField => ({ name, plan: planOf(shape) });

function objectParser({ fields, names, rest }: NormalFields): PartsParser<Fields> {
  const declared = fields.map(planned);
  if (!rest) return (walk, source) => parseFields(walk, declared, source, {});
  const plan = planOf(rest);
  return (walk, source) => {
    const all = [...declared];
    for (const name of Object.keys(source)) if (!names.has(name)) all.push({ name, plan });
    return parseFields(walk, all, source, {});
  };
}

function variantParser({ discriminant, variants }: NormalData): PartsParser<Fields> {
  const byTag = new Map<unknown, PlannedField[]>(variants.map(({ tag, fields }) => [tag, fields.map(planned)]));
  const expected = () => oneOf(variants.map(({ tag }) => tag));
  return (walk, source) => {
    const tag = readField(source, discriminant);
    const fields = byTag.get(tag);
    if (!fields) return under(discriminant, mismatch(expected, tag, true));
    const parsed: Fields = {};
    put(parsed, discriminant, tag);
    return fields.length > 0 ? parseFields(walk, fields, source, parsed) : Object.freeze(parsed);
  };
}

function arrayParser(element: Shape): PartsParser<unknown[]> {
  const plan = planOf(element);
  const planAt = () => plan;
  return (walk, source) => parseElements(walk, planAt, source);
}

function tupleParser(tuple: NormalTuple): PartsParser<unknown[]> {
  const { least, most } = tuple;
  const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  return (walk, source) => {
    const { length } = source;
    if (length < least || length > most) {
      return refuse(`expected an array of length ${wanted}, got one of length ${length}`);
    }
    return parseElements(walk, (index) => planOf(slotAt(tuple, index, length)), source);
  };
}

function setParser(element: Shape): PartsParser<Set<unknown>> {
  const parse = andThen(arrayParser(element), (members: unknown[]) => new Set(members));
  return (walk, source) => parse(walk, [...source]);
}

/** An entry is parsed as a struct, which gives its issues the keys "key" and "value". */
function mapParser(map: NormalMap): PartsParser<Map<unknown, unknown>> {
  const fields = (["key", "value"] as const).map((name) => ({ name, shape: map[name] }));
  const parse = andThen(arrayParser({ kind: "struct", fields }), mapOf);
  return (walk, source) =>
    parse(
      walk,
      Array.from(source, ([key, value]) => ({ key, value })),
    );
}

function parserOfInner({ inner }: { readonly inner: Shape }): Parse {
  const plan = planOf(inner);
  return (walk, value) => plan.visit(walk, value);
}

function redacting(parse: Parse): Parse {
  const concealed = (result: unknown) => (Failure.is(result) ? conceal(result, Secrecy.redacted) : result);
  return (walk, value) => walk.after(parse(walk, value), concealed);
}

const isArray = (value: unknown): value is unknown[] => Array.isArray(value);
const isBuiltInSet = (value: unknown): value is Set<unknown> => isSet(value) && !isHashed(value);
const isBuiltInMap = (value: unknown): value is Map<unknown, unknown> => isMap(value) && !isHashed(value);

function parserFor(shape: Shape): Parse {
  if (shape.kind === "lazy") {
    const plan = planOf(shape.get());
    const barren = (value: unknown) => wrongSort(shape.get(), value);
    return (walk, value) => walk.once(plan, value, barren);
  }
  const normal = normalOf(shape);
  switch (normal.kind) {
    case "leaf": {
      const type = typeOfLeaf(normal.shape);
      return tested(shape, (value) => type.test(value, normal.shape));
    }
    case "literal":
      return tested(shape, (value) => normal.positions.has(value));
    case "unknown":
      return (_, value) => value;
    case "never":
      return tested(shape, () => false);
    case "instance":
      return tested(shape, normal.shape.test);
    case "array":
      return composite(shape, isArray, arrayParser(normal.element));
    case "tuple":
      return composite(shape, isArray, tupleParser(normal));
    case "set":
      return composite(shape, isBuiltInSet, setParser(normal.element));
    case "map":
      return composite(shape, isBuiltInMap, mapParser(normal));
    case "struct":
    case "record":
      return composite(shape, isStruct, objectParser(normal));
    case "data":
      return composite(shape, isStruct, variantParser(normal));
    case "union":
      return unionParser(normal.shape, planOf);
    case "nullish": {
      const plan = planOf(normal.inner);
      return (walk, value) => (value === normal.absent ? value : plan.visit(walk, value));
    }
    case "default": {
      const plan = planOf(normal.inner);
      return (walk, value) => (value === undefined ? normal.shape.value : plan.visit(walk, value));
    }
    case "foreign":
      return (_, value) => parseForeign(normal.schema, value);
    case "newtype": {
      const parse = andThen(parserOfInner(normal), (base) => admit(normal.shape, base));
      return isRedacted(shape) ? redacting(parse) : parse;
    }
    case "redact":
      return redacting(parserOfInner(normal));
    case "ignore":
    case "custom":
      return parserOfInner(normal);
  }
}
