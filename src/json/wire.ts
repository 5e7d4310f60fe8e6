// Decoding is parsing. The wire shape of a type describes its JSON, with conversions that turn what has been parsed into
// the type's own values. So the decoder has the parser's issues, redaction, depth and compiled code.
import { admit } from "../adt/parse/admit.js";
import type { Conversion } from "../adt/parse/conversion.js";
import { type Failure, refuse, under } from "../adt/parse/failure.js";
import { cached } from "../shape/cached.js";
import { reachable } from "../shape/graph.js";
import { isRefusal } from "../shape/leaves/refusal.js";
import { jsonOfLeaf } from "../shape/leaves/tables.js";
import type {
  Normal,
  NormalData,
  NormalLeaf,
  NormalLiteral,
  NormalNewtype,
  NormalNullish,
  NormalTuple,
  NormalUnion,
} from "../shape/normal.js";
import { normalOf } from "../shape/normalize.js";
import type { DefaultShape, Field, Literal, Shape } from "../shape/shape.js";
import { expectation } from "../shape/wording.js";
import type { Properties } from "../value/kind.js";
import { encoderOf } from "./encode/encoder.js";
import { EncodeError, EncodeWalk } from "./encode/walk.js";
import { encodeLiteral, isEncodable } from "./json.js";
import { isKeptWhole } from "./look-alikes.js";
import { byPosition, type Position } from "./position.js";
import { standInFor } from "./stand-ins.js";

/** A conversion in a wire shape. */
export interface Decoding extends Conversion {
  /** What it gives the values of. */
  readonly source: Normal;
  /** Whether those values differ from their JSON. */
  readonly recodes: boolean;
}

/** A default in a wire shape. Its `value` is not JSON, but a value of its `source`. */
export interface WireDefault extends DefaultShape {
  readonly source: DefaultShape;
}

/** Whether a part of a wire shape is a {@link Decoding}. */
export const isDecoding = (shape: Shape): shape is Decoding => "recodes" in shape;

type Traits = Partial<Pick<Decoding, "name" | "raw" | "recodes" | "redact">>;

/** Parts are getters, here and below, so that a type of any depth is translated one level at a time. */
function decoding(source: Normal, inner: () => Shape, convert: Decoding["convert"], traits: Traits = {}): Decoding {
  const { name, raw = false, recodes = true, redact = false } = traits;
  let known: Shape | undefined;
  return {
    kind: "newtype",
    get name() {
      return name ?? expectation(this.inner);
    },
    get inner() {
      known ??= inner();
      return known;
    },
    source,
    convert,
    raw,
    recodes,
    redact,
  };
}

/** What the JSON that fits the schema of a leaf looks like, for telling the members of a union apart. */
function lookOf({ type, items, properties }: Properties): Shape {
  if (type === "array") return { kind: "array", element: lookOf(items as Properties) };
  if (type !== "object") return { kind: type === "string" || type === "boolean" ? type : "number" };
  const fields = Object.entries(properties as Properties).map(([name, part]) => ({
    name,
    shape: lookOf(part as Properties),
  }));
  return { kind: "struct", fields };
}

function leafWire(normal: NormalLeaf): Shape {
  const { shape } = normal;
  // Every string and every boolean is JSON.
  if (shape.kind === "string" || shape.kind === "boolean") return shape;
  const leaf = jsonOfLeaf(shape);
  const convert = (json: unknown): unknown => {
    const value = leaf.decode(json, shape);
    return isRefusal(value) ? refuse(value.message) : value;
  };
  // A leaf with no encoding has no JSON to look like, and none that could differ from a value.
  const hasEncoding = leaf.sort(shape) !== undefined;
  const look = (): Shape => (leaf.verbatim ? shape : hasEncoding ? lookOf(leaf.schema(shape)) : { kind: "never" });
  return decoding(normal, look, convert, { raw: true, recodes: hasEncoding && !leaf.verbatim });
}

/** From each encoding to its literal, or `undefined` if each literal is its own encoding. */
function recoded(literals: readonly Literal[], position: Position): Map<Literal, Literal> | undefined {
  const isVerbatim = literals.every((value) => isEncodable(value) && encodeLiteral(value, position) === value);
  if (isVerbatim) return undefined;
  return new Map(literals.filter(isEncodable).map((value) => [encodeLiteral(value, position), value]));
}

function literalWire(normal: NormalLiteral, position: Position): Shape {
  const literals = recoded(normal.values, position);
  if (!literals) return normal.shape;
  const inner = (): Shape => ({ kind: "literal", values: [...literals.keys()] });
  return decoding(normal, inner, (json: Literal) => literals.get(json));
}

/** The failure for what an encoding has thrown. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof EncodeError)) throw error;
  return error.issue.path.reduceRight((failure, key) => under(key, failure), refuse(error.issue.message));
}

/** A value of unknown type is taken as it is, once encoding it has shown that it is JSON. */
function unknownWire(normal: Normal, position: Position): Shape {
  const encoder = encoderOf(normal.shape, position);
  const convert = (json: unknown): unknown => {
    try {
      new EncodeWalk().run(encoder, json);
      return json;
    } catch (error) {
      return failureOf(error);
    }
  };
  return decoding(normal, () => normal.shape, convert, { raw: true, recodes: false });
}

const fieldsWire = (fields: readonly Field[]): Field[] =>
  fields.map(({ name, shape }) => ({
    name,
    get shape() {
      return wireOf(shape, "field");
    },
  }));

function dataWire(normal: NormalData): Shape {
  const { name, discriminant } = normal;
  const variants = normal.variants
    .filter(({ tag }) => isEncodable(tag))
    .map(({ tag, fields }) => ({ tag: encodeLiteral(tag, "field"), fields: fieldsWire(fields) }));
  const wire: Shape = { kind: "data", name, discriminant, variants };
  const tags = recoded([...normal.byTag.keys()] as Literal[], "field");
  if (!tags) return wire;
  const retag = (variant: Properties) => ({ ...variant, [discriminant]: tags.get(variant[discriminant] as Literal) });
  return decoding(normal, () => wire, retag);
}

function unionWire(normal: NormalUnion, position: Position): Shape {
  const keepWhole = (_: unknown, input: unknown) => input;
  // The JSON of a look-alike is the value itself, so the member's own shape checks it.
  const memberWire = (member: Shape): Shape =>
    isKeptWhole(normal.shape, member)
      ? decoding(normal, () => member, keepWhole, { recodes: false })
      : wireOf(member, position);
  let members: Shape[] | undefined;
  return {
    kind: "union",
    get members() {
      members ??= normal.members.map(memberWire);
      return members;
    },
  };
}

function newtypeWire(normal: NormalNewtype, position: Position): Shape {
  const inner = () => wireOf(normal.inner, position);
  const { name, redact } = normal.shape;
  return decoding(normal, inner, (base) => admit(normal.shape, base), { name, redact, recodes: false });
}

const slot = (part: Shape): Shape => wireOf(part, "slot");

const wrapping = (kind: "optional" | "nullable" | "redact", inner: () => Shape): Shape => ({
  kind,
  get inner() {
    return inner();
  },
});

function tupleWire({ slots, rest, trailing, least }: NormalTuple): Shape {
  const slotWire = (part: Shape, index: number): Shape =>
    index < least ? slot(part) : wrapping("optional", () => slot(part));
  return {
    kind: "tuple",
    get slots() {
      return slots.map(slotWire);
    },
    ...(rest && { rest: slot(rest) }),
    trailing: trailing.map(slot),
  };
}

function nullishWire(normal: NormalNullish, position: Position): Shape {
  const inner = () => wireOf(normal.inner, position);
  if (normal.absent === null) return wrapping("nullable", inner);
  if (position === "field") return wrapping("optional", inner);
  const orNull = () => wrapping("nullable", inner);
  return decoding(normal, orNull, (value: unknown) => value ?? undefined);
}

/** A missing field stands for the default, so `undefined` is `null` there, as in a slot. */
const defaultWire = (source: DefaultShape): WireDefault => ({
  kind: "default",
  get inner() {
    return slot(source.inner);
  },
  value: source.value,
  source,
});

function wireFor(shape: Shape, position: Position): Shape {
  // The parser watches for depth and for cycles at each `lazy`, so none may be lost.
  if (shape.kind === "lazy") return { kind: "lazy", get: () => wireOf(shape.get(), position) };
  const normal = normalOf(shape);
  switch (normal.kind) {
    case "leaf":
      return leafWire(normal);
    case "literal":
      return literalWire(normal, position);
    case "unknown":
      return unknownWire(normal, position);
    case "never":
    case "foreign":
      return normal.shape;
    case "array":
    case "record":
      return {
        kind: normal.kind,
        ...(normal.kind === "record" && normal.key && { key: normal.key }),
        get element() {
          return slot(normal.kind === "array" ? normal.element : normal.rest);
        },
      };
    case "tuple":
      return tupleWire(normal);
    case "set":
    case "map":
    case "instance": {
      const standIn = standInFor(normal);
      return decoding(normal, () => slot(standIn.shape), standIn.from);
    }
    case "struct":
      return {
        kind: "struct",
        fields: fieldsWire(normal.fields),
        ...(normal.rest && { rest: slot(normal.rest) }),
        ...(normal.key && { key: normal.key }),
      };
    case "data":
      return dataWire(normal);
    case "union":
      return unionWire(normal, position);
    case "nullish":
      return nullishWire(normal, position);
    case "default":
      return defaultWire(normal.shape);
    case "newtype":
      return newtypeWire(normal, position);
    case "redact":
      return wrapping("redact", () => wireOf(normal.inner, position));
    case "ignore":
    case "custom":
      return wireOf(normal.inner, position);
  }
}

/** The shape whose parser decodes the JSON of `shape`. */
export const wireOf: (shape: Shape, position: Position) => Shape = /* @__PURE__ */ byPosition(wireFor);

const isOpen = (normal: Normal): boolean => normal.kind === "union" || ("inner" in normal && normal.kind !== "foreign");

/** All that describes the same JSON as `wire` does: itself, what its wrappers hold, and the members of its unions. */
export const layersOf: (wire: Shape) => readonly Normal[] = /* @__PURE__ */ cached((wire) =>
  Array.from(
    reachable([wire], (part) => part.kind !== "lazy" && !isOpen(normalOf(part))),
    normalOf,
  ),
);
