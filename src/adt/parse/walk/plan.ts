// The definition of parsing: for each kind of shape, the function that parses its values.
import { cached } from "../../../shape/cached.js";
import { typeOfLeaf } from "../../../shape/leaves/tables.js";
import type {
  Core,
  NormalCollection,
  NormalData,
  NormalFields,
  NormalLeaf,
  NormalMap,
  NormalRecord,
  NormalStruct,
  NormalTuple,
} from "../../../shape/normal.js";
import { isRedacted, normalOf, slotAt } from "../../../shape/normalize.js";
import type { CustomShape, NewtypeShape, Shape } from "../../../shape/shape.js";
import { isOfSort } from "../../../shape/sort.js";
import { paused } from "../../../shape/walk.js";
import { expectation, oneOf } from "../../../shape/wording.js";
import { put, readField } from "../../../value/fields.js";
import { type Properties, isPlain, kindOf } from "../../../value/kind.js";
import { admit } from "../admit.js";
import { isConversion } from "../conversion.js";
import { defaultOf } from "../default.js";
import { isPrimitiveLeaf } from "./accepted.js";
import { mapOf, restParser } from "./entries.js";
import { conceal, Failure, sortFailure, refuse, Secrecy, under, unreadable } from "../failure.js";
import { parseForeign } from "../foreign.js";
import { parseElements, parseFields, type PlanAt, type PlannedField, progressOf } from "./parts.js";
import { isSmall } from "./small.js";
import { unionParser } from "./union.js";
import type { Parse, ParseWalk, ParsePlan, ParsePlanner } from "./walk.js";

/** A fault in a description is no issue of the data. This gets past every `catch`, and throws when it is reported. */
const faultOf = (error: unknown): Failure =>
  new Failure(() => {
    throw error;
  });

/** The plan of a shape. It is made when it is first used, so a type may be recursive, huge or endless. */
export const planOf: ParsePlanner = /* @__PURE__ */ cached((shape: Shape) => {
  const plan: ParsePlan = {
    visit(walk, value) {
      try {
        plan.visit = parserFor(shape, planOf);
      } catch (error) {
        return faultOf(error);
      }
      return plan.visit(walk, value);
    },
  };
  return plan;
});

/** Parses the parts of a value that is known to be an `A`. */
type PartsParser<A> = (walk: ParseWalk, source: A) => unknown;

function wrongSort(core: Core, value: unknown): Failure {
  if (core.kind === "record" && kindOf(value) === "object") {
    return refuse("expected an object with its data in its own keys, got one with private state");
  }
  return sortFailure(() => expectation(core.shape), value, core.kind === "literal");
}

/** Refuses a value of the wrong sort for `core`. Any other goes to `parseParts`, or else is taken as it is. */
function ofSort(core: Core, parseParts?: PartsParser<never>): Parse {
  const { shape } = core;
  // The cast says what `isOfSort` will have found.
  const parts = parseParts && { visit: parseParts as Parse };
  return (walk, value) => {
    try {
      if (!isOfSort(core, value)) return wrongSort(core, value);
      if (!parts) return value;
      walk.entered++;
      return walk.enter(parts, value);
    } catch (error) {
      return unreadable(error, shape);
    }
  };
}

/** Most values are primitives, and this finds their leaf's test once and not for each. */
function leafParser(core: NormalLeaf): Parse {
  const parse = ofSort(core);
  if (!isPrimitiveLeaf(core)) return parse;
  const { shape } = core;
  const leaf = typeOfLeaf(shape);
  return (walk, value) => (leaf.test(value, shape) ? value : parse(walk, value));
}

/** `next` of what `parse` gives, unless that is a failure. */
function andThen<A>(parse: PartsParser<A>, next: (parsed: never, source: A) => unknown): PartsParser<A> {
  const unlessFailed = (result: unknown, source: A) => (Failure.is(result) ? result : next(result as never, source));
  return (walk, source) => {
    const outcome = parse(walk, source);
    return outcome === paused ? walk.resume((result) => unlessFailed(result, source)) : unlessFailed(outcome, source);
  };
}

/** The fields of a struct or a variant, each with its plan. */
export const plannedFields = ({ fields }: NormalFields, planner: ParsePlanner): PlannedField[] =>
  fields.map(({ name, inherited, shape }) => ({ name, inherited, plan: planner(shape) }));

function objectParser(normal: NormalStruct | NormalRecord, planner: ParsePlanner): PartsParser<Properties> {
  const { shape, rest } = normal;
  const fields = plannedFields(normal, planner);
  if (!rest) return (walk, source) => parseFields(progressOf(walk, shape, source, {}), fields);
  const parseRest = restParser(normal, rest, planner);
  return (walk, source) => {
    const progress = progressOf(walk, shape, source, {});
    return walk.after(parseFields(progress, fields), () => parseRest(progress));
  };
}

/** The failure for a `tag` that no variant has. */
export function unknownTag({ discriminant, variants }: NormalData, tag: unknown): Failure {
  const expected = (): string => oneOf(variants.map((variant) => variant.tag));
  return under(discriminant, sortFailure(expected, tag, true));
}

function variantParser(data: NormalData, planner: ParsePlanner): PartsParser<Properties> {
  const { shape, discriminant, variants, byTag } = data;
  const fieldLists = variants.map((variant) => plannedFields(variant, planner));
  return (walk, source) => {
    const tag = readField(source, discriminant);
    const variant = byTag.get(tag);
    if (!variant) return unknownTag(data, tag);
    const fields = fieldLists[variant.index] as PlannedField[];
    const parsed: Properties = {};
    put(parsed, discriminant, variant.tag);
    return fields.length > 0 ? parseFields(progressOf(walk, shape, source, parsed), fields) : Object.freeze(parsed);
  };
}

/** The plan of each element of an array, a tuple or a Set. */
export function elementPlans(normal: NormalCollection | NormalTuple, planner: ParsePlanner): PlanAt {
  if (normal.kind === "tuple") return (index, length) => planner(slotAt(normal, index, length));
  const plan = planner(normal.element);
  return () => plan;
}

function elementsParser(shape: Shape, planAt: PlanAt): PartsParser<unknown[]> {
  return (walk, source) => parseElements(progressOf(walk, shape, source, Array<unknown>(source.length)), planAt);
}

function tupleParser(tuple: NormalTuple, planner: ParsePlanner): PartsParser<unknown[]> {
  const { least, most } = tuple;
  const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  const parse = elementsParser(tuple.shape, elementPlans(tuple, planner));
  return (walk, source) => {
    const { length } = source;
    if (length >= least && length <= most) return parse(walk, source);
    const got = (secrecy: number): string => (secrecy < Secrecy.suspect ? `, got one of length ${length}` : "");
    return new Failure((secrecy) => `expected an array of length ${wanted}${got(secrecy)}`);
  };
}

function setParser(set: NormalCollection, planner: ParsePlanner): PartsParser<Set<unknown>> {
  const parse = andThen(elementsParser(set.shape, elementPlans(set, planner)), (members: []) => new Set(members));
  return (walk, source) => parse(walk, [...source]);
}

/** An entry is parsed as a struct, which gives its issues the keys "key" and "value". */
function mapParser(map: NormalMap, planner: ParsePlanner): PartsParser<Map<unknown, unknown>> {
  const fields = (["key", "value"] as const).map((name) => ({ name, inherited: false, plan: planner(map[name]) }));
  const entry: ParsePlan = {
    visit: (walk, pair) => parseFields(progressOf(walk, map.shape, pair as Properties, {}), fields),
  };
  const parse = andThen(
    elementsParser(map.shape, () => entry),
    mapOf,
  );
  return (walk, source) => {
    const entries = Array.from(source, ([key, value]) => ({ key, value }));
    return parse(walk, entries);
  };
}

/** The result of a redacted part, from that of what it holds. */
export const concealed = (result: unknown): unknown =>
  Failure.is(result) ? conceal(result, Secrecy.redacted) : result;

function redacting(parse: Parse): Parse {
  return (walk, value) => walk.after(parse(walk, value), concealed);
}

function newtypeParser(shape: NewtypeShape, parseInner: Parse): Parse {
  if (!isConversion(shape)) return andThen(parseInner, (base) => admit(shape, base));
  if (!shape.raw) return andThen(parseInner, shape.convert);
  return (_, value) => {
    try {
      return shape.convert(value as never, value);
    } catch (error) {
      return unreadable(error, shape);
    }
  };
}

/** An instance of a guarded class is checked as its `inner` and then kept, since a copy would be a plain object. */
function customParser(shape: CustomShape, parseInner: Parse): Parse {
  const { guard } = shape;
  if (!guard) return parseInner;
  const parse = andThen(parseInner, (parsed, input) => (isPlain(input) ? parsed : input));
  return (walk, value) => {
    try {
      return guard.test(value) ? parse(walk, value) : sortFailure(() => `an instance of ${guard.name}`, value);
    } catch (error) {
      return unreadable(error, shape);
    }
  };
}

/** The parser of `shape`, whose parts are parsed by the plans that `planner` gives. */
export function parserFor(shape: Shape, planner: ParsePlanner): Parse {
  const parserOf = (part: Shape): Parse => {
    const plan = planner(part);
    return (walk, value) => plan.visit(walk, value);
  };
  const normal = normalOf(shape);
  if (shape.kind === "lazy") {
    if (isSmall(shape)) return parserOf(normal.shape);
    const plan = planner(normal.shape);
    return (walk, value) => walk.once(normal.shape, plan, value, walk.depth);
  }
  switch (normal.kind) {
    case "leaf":
      return leafParser(normal);
    case "literal":
    case "unknown":
    case "never":
    case "instance":
      return ofSort(normal);
    case "array":
      return ofSort(normal, elementsParser(shape, elementPlans(normal, planner)));
    case "tuple":
      return ofSort(normal, tupleParser(normal, planner));
    case "set":
      return ofSort(normal, setParser(normal, planner));
    case "map":
      return ofSort(normal, mapParser(normal, planner));
    case "struct":
    case "record":
      return ofSort(normal, objectParser(normal, planner));
    case "data":
      return ofSort(normal, variantParser(normal, planner));
    case "union":
      return unionParser(normal.shape, planner);
    case "nullish": {
      const plan = planner(normal.inner);
      return (walk, value) => (value === normal.absent ? value : plan.visit(walk, value));
    }
    case "default": {
      const plan = planner(normal.inner);
      return (walk, value) => (value === undefined ? defaultOf(normal.shape) : plan.visit(walk, value));
    }
    case "foreign":
      return (_, value) => parseForeign(normal.schema, value);
    case "newtype": {
      const parse = newtypeParser(normal.shape, parserOf(normal.inner));
      return isRedacted(shape) ? redacting(parse) : parse;
    }
    case "redact":
      return redacting(parserOf(normal.inner));
    case "ignore":
      return parserOf(normal.inner);
    case "custom":
      return customParser(normal.shape, parserOf(normal.inner));
  }
}
