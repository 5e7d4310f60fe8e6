// The definition of parsing: for each kind of shape, the function that parses its values.
import { cached } from "../../shape/cached.js";
import type { Core, NormalData, NormalFields, NormalMap, NormalTuple } from "../../shape/normal.js";
import { isRedacted, normalOf, slotAt } from "../../shape/normalize.js";
import type { Field, Shape } from "../../shape/shape.js";
import { isOfSort } from "../../shape/sort.js";
import { expectation, oneOf } from "../../shape/wording.js";
import { put, readField } from "../../value/fields.js";
import type { Fields } from "../../value/kind.js";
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

/** Parses the parts of a value that is known to be an `A`. */
type PartsParser<A> = (walk: ParseWalk, source: A) => unknown;

/** Refuses a value of the wrong sort for `core`. Any other goes to `parseParts`, or else is taken as it is. */
function ofSort(core: Core, parseParts?: PartsParser<never>): Parse {
  // The cast says what `isOfSort` will have found.
  const parts = parseParts && { visit: parseParts as Parse };
  return (walk, value) => {
    try {
      if (!isOfSort(core, value)) return wrongSort(core.shape as Shape, value);
      return parts ? walk.enter(parts, value) : value;
    } catch (error) {
      return unreadable(error);
    }
  };
}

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

function parserFor(shape: Shape): Parse {
  if (shape.kind === "lazy") {
    const plan = planOf(shape.get());
    const barren = (value: unknown) => wrongSort(shape.get(), value);
    return (walk, value) => walk.once(plan, value, barren);
  }
  const normal = normalOf(shape);
  switch (normal.kind) {
    case "leaf":
    case "literal":
    case "unknown":
    case "never":
    case "instance":
      return ofSort(normal);
    case "array":
      return ofSort(normal, arrayParser(normal.element));
    case "tuple":
      return ofSort(normal, tupleParser(normal));
    case "set":
      return ofSort(normal, setParser(normal.element));
    case "map":
      return ofSort(normal, mapParser(normal));
    case "struct":
    case "record":
      return ofSort(normal, objectParser(normal));
    case "data":
      return ofSort(normal, variantParser(normal));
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
