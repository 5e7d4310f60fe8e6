// The definition of encoding: for each kind of shape, the function that encodes its values.
import { Failure } from "../../adt/parse/failure.js";
import { parseForeign } from "../../adt/parse/foreign.js";
import { isUnchanged } from "../../adt/parse/unchanged.js";
import { cached } from "../../shape/cached.js";
import { discriminate } from "../../shape/discriminate.js";
import { holdsRedacted } from "../../shape/graph.js";
import { isRefusal } from "../../shape/leaves/refusal.js";
import { jsonOfLeaf } from "../../shape/leaves/tables.js";
import type { Core, NormalData, NormalFields, NormalForeign, NormalTuple, NormalUnion } from "../../shape/normal.js";
import { type Checked, checkedOf, isRedacted, slotAt } from "../../shape/normalize.js";
import type { Literal, Shape, StandIn } from "../../shape/shape.js";
import { isOfSort } from "../../shape/sort.js";
import { alternativesOf } from "../../shape/union/alternatives.js";
import { expectation, oneOf } from "../../shape/wording.js";
import { readField } from "../../value/fields.js";
import { type Properties, isObject, isPlain } from "../../value/kind.js";
import { className, sortOf } from "../../value/wording.js";
import { encodeLiteral, isEncodable } from "../json.js";
import { unevenLookAlikes, looseJson } from "../look-alikes.js";
import { byPosition, type Position } from "../position.js";
import { standInFor } from "../stand-ins.js";
import { encodeElements, encodeMembers, type Member, putMember } from "./parts.js";
import { type Encode, type Encoder, type EncodeWalk, noKey, secretKey } from "./walk.js";

/** The encoder of a shape. It is made when it is first used, so a type may be recursive or huge. */
export const encoderOf: (shape: Shape, position: Position) => Encoder = /* @__PURE__ */ byPosition(
  (shape, position) => {
    const normal = checkedOf(shape);
    if (normal.shape !== shape) return encoderOf(normal.shape, position);
    const encoder: Encoder = {
      shape,
      visit(walk, value) {
        encoder.visit = encodeFor(normal, position);
        return encoder.visit(walk, value);
      },
    };
    return encoder;
  },
);

/** Encodes a value that is known to be an `A`. */
type EncodeOf<A> = (walk: EncodeWalk, value: A) => unknown;

const wrongSort = (walk: EncodeWalk, shape: Shape, value: unknown): never =>
  walk.fail(`expected ${expectation(shape)}, got ${sortOf(value)}`);

/** Refuses a value of the wrong sort for `core`, and hands any other to `encode`. */
const ofSort =
  (core: Core, encode: EncodeOf<never>): Encode =>
  (walk, value) =>
    isOfSort(core, value) ? encode(walk, value as never) : wrongSort(walk, core.shape, value);

/** `encode`, in a frame of its own. That is how a walk gets a path, finds a cycle, and outlasts the call stack. */
function framed<A>(encode: EncodeOf<A>): EncodeOf<A> {
  const visitor = { visit: encode as Encode };
  return (walk, value) => walk.enter(visitor, value);
}

function encodeAs(shape: Shape, position: Position): Encode {
  const encoder = encoderOf(shape, position);
  return (walk, value) => encoder.visit(walk, value);
}

const redacting = (encode: Encode): Encode =>
  framed((walk, value) => {
    walk.moveTo(secretKey);
    return encode(walk, value);
  });

const notFinite = "is NaN or an infinity, which JSON cannot hold";

const literalEncoding = (walk: EncodeWalk, value: Literal, position: Position): unknown =>
  isEncodable(value) ? encodeLiteral(value, position) : walk.fail(notFinite);

const membersOf = ({ fields }: NormalFields): Member[] =>
  fields.map(({ name, shape }) => ({ name, encoder: encoderOf(shape, "field") }));

/** The test of a record's keys, short of any newtype's check. TypeScript lets an object have keys that its type lacks. */
export const isKeyOf: (key: Shape) => (name: string) => boolean = /* @__PURE__ */ cached((key) => {
  const alternatives = alternativesOf(key);
  return (name) => alternatives.some(({ core }) => isOfSort(core, name));
});

/** The other keys of an object are slots, since a key that holds `undefined` differs there from one that is missing. */
function encodeObject(object: NormalFields): EncodeOf<Properties> {
  const declared = membersOf(object);
  if (!object.rest) return (walk, source) => encodeMembers(walk, declared, source, {});
  const encoder = encoderOf(object.rest, "slot");
  return (walk, source) => {
    const members = [...declared];
    for (const name of Object.keys(source)) {
      if (object.names.has(name)) continue;
      walk.moveTo(name);
      if (object.key && !isKeyOf(object.key)(name))
        walk.fail(`is not a valid key: expected ${expectation(object.key)}`);
      members.push({ name, encoder });
    }
    return encodeMembers(walk, members, source, {});
  };
}

function encodeVariant({ discriminant, variants }: NormalData): EncodeOf<Properties> {
  const byTag = new Map(variants.map((variant) => [variant.tag, membersOf(variant)]));
  return (walk, source) => {
    const tag = readField(source, discriminant) as Literal;
    const members = byTag.get(tag);
    walk.moveTo(discriminant);
    if (!members) return walk.fail(`expected ${oneOf([...byTag.keys()])}, got ${sortOf(tag)}`);
    const json: Properties = {};
    putMember(json, discriminant, literalEncoding(walk, tag, "field"));
    return encodeMembers(walk, members, source, json);
  };
}

function encodeArray(element: Shape): EncodeOf<readonly unknown[]> {
  const encoder = encoderOf(element, "slot");
  const encoderAt = () => encoder;
  return (walk, source) => encodeElements(walk, encoderAt, source);
}

function encodeTuple(tuple: NormalTuple): EncodeOf<readonly unknown[]> {
  return (walk, source) => {
    const { length } = source;
    walk.moveTo(noKey);
    if (length < tuple.least || length > tuple.most) walk.fail(`is a tuple of the wrong length, ${length}`);
    return encodeElements(walk, (index) => encoderOf(slotAt(tuple, index, length), "slot"), source);
  };
}

function encodeStandIn({ shape, to }: StandIn): Encode {
  const encoder = encoderOf(shape, "slot");
  return (walk, value) => {
    walk.moveTo(noKey);
    return encoder.visit(walk, to(value as never));
  };
}

function encodeUnion({ shape, members }: NormalUnion, position: Position): Encode {
  const { pick } = discriminate(shape);
  const lookAlikes = unevenLookAlikes(shape);
  const encoders = members.map((member) => encoderOf(lookAlikes.has(member) ? looseJson : member, position));
  return (walk, value) => {
    const encoder = encoders[pick(value)];
    return encoder ? encoder.visit(walk, value) : wrongSort(walk, shape, value);
  };
}

/** Copies a value that must be JSON already. */
function encodeUnknown(shape: Shape, position: Position): Encode {
  const encoder = encoderOf(shape, shape === looseJson ? "field" : "slot");
  const copyArray = framed(encodeArray(shape));
  const copyObject = framed((walk, source: Properties) => {
    const members = Object.keys(source).map((name) => ({ name, encoder }));
    return encodeMembers(walk, members, source, {});
  });
  return (walk, value) => {
    if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
    if (typeof value === "number") return literalEncoding(walk, value, position);
    if (value === undefined && position === "field") return value;
    if (Array.isArray(value)) return copyArray(walk, value);
    if (isPlain(value)) return copyObject(walk, value);
    const found = isObject(value) ? `an instance of ${className(value)}` : sortOf(value);
    return walk.fail(`is ${found}, but a value of unknown type must be JSON already`);
  };
}

/** Another library's schema cannot be run backwards, so only a value that it leaves as it is would come back. */
function encodeForeign({ schema, inner }: NormalForeign, position: Position): Encode {
  const encode = encodeAs(inner, position);
  const subject = `its ${schema["~standard"].vendor} schema`;
  return (walk, value) => {
    const parsed = parseForeign(schema, value);
    if (Failure.is(parsed)) return walk.fail(`could not be decoded again, as ${subject} refuses it`);
    return isUnchanged(value, parsed) ? encode(walk, value) : walk.fail(`would be changed by ${subject} when decoded`);
  };
}

function encodeFor(normal: Checked, position: Position): Encode {
  switch (normal.kind) {
    case "leaf": {
      const leaf = jsonOfLeaf(normal.shape);
      return ofSort(normal, (walk, value) => {
        const json = leaf.encode(value, normal.shape);
        return isRefusal(json) ? walk.fail(json.message) : json;
      });
    }
    case "literal":
    case "never":
      return ofSort(normal, (walk, value) => literalEncoding(walk, value, position));
    case "unknown":
      return encodeUnknown(normal.shape, position);
    case "array":
      return ofSort(normal, framed(encodeArray(normal.element)));
    case "tuple":
      return ofSort(normal, framed(encodeTuple(normal)));
    case "set":
    case "map":
    case "instance":
      return ofSort(normal, framed(encodeStandIn(standInFor(normal))));
    case "struct":
    case "record": {
      const encode = ofSort(normal, framed(encodeObject(normal)));
      return normal.key && holdsRedacted(normal.key) ? redacting(encode) : encode;
    }
    case "data":
      return ofSort(normal, framed(encodeVariant(normal)));
    case "union":
      return encodeUnion(normal, position);
    case "nullish": {
      const encoder = encoderOf(normal.inner, position);
      const absent = encodeLiteral(normal.absent, position);
      return (walk, value) => (value === normal.absent ? absent : encoder.visit(walk, value));
    }
    case "default":
      // A field that was left out would come back as the default.
      return encodeAs(normal.inner, "slot");
    case "foreign":
      return encodeForeign(normal, position);
    case "newtype":
    case "redact": {
      const encode = encodeAs(normal.inner, position);
      return isRedacted(normal.shape) ? redacting(encode) : encode;
    }
  }
}
