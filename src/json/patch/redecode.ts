// Decoding a patched document. A part that is still deferred, and still of its type, is taken as the value that it was.
import { runPlan } from "../../adt/parse/parser.js";
import { concealed, parserFor, planOf } from "../../adt/parse/walk/plan.js";
import { asMember } from "../../adt/parse/walk/union.js";
import type { Parse, ParseWalk, ParsePlan, ParsePlanner } from "../../adt/parse/walk/walk.js";
import { cached } from "../../shape/cached.js";
import { discriminate } from "../../shape/discriminate.js";
import { normalOf, unwrap } from "../../shape/normalize.js";
import type { DataShape, Shape, UnionShape } from "../../shape/shape.js";
import { candidatesOf } from "../../shape/union/candidates.js";
import { readField } from "../../value/fields.js";
import { type Properties, isObject } from "../../value/kind.js";
import { encoderOf } from "../encode/encoder.js";
import { type Encoder, EncodeWalk } from "../encode/walk.js";
import { anyJson } from "../look-alikes.js";
import { failureOf, isDecoding, wireOf } from "../wire.js";
import { Deferred, opened } from "./deferred.js";

/** Copies the opened parts of a document, and encodes the deferred ones. One of unknown type is its own encoding. */
class SettlingWalk extends EncodeWalk {
  override part(key: PropertyKey, encoder: Encoder, value: unknown): unknown {
    if (!Deferred.is(value)) return super.part(key, encoder, value);
    return unwrap(value.encoder.shape).core.kind === "unknown" ? value.value : value.toJSON();
  }
}

/** The ordinary decoder, for what reads its JSON whole. */
function parseSettled(wire: Shape): Parse {
  const plan = planOf(wire);
  const encoder = encoderOf(anyJson, "slot");
  return (walk, json) => {
    let settled = json;
    try {
      if (isObject(json)) settled = new SettlingWalk().run(encoder, json);
    } catch (error) {
      return failureOf(error);
    }
    return plan.visit(walk, settled);
  };
}

/** A view of a document that opens each part as it is read. A frozen object came from a patch, and has nothing to open. */
function opening(part: unknown): unknown {
  const json = opened(part);
  if (!isObject(json) || Object.isFrozen(json)) return json;
  return new Proxy(json, { get: (target, key) => opening(target[key]) });
}

/** Finds which member the JSON is without encoding all of it, unless that member looks like another. */
function parseMember(union: UnionShape): Parse {
  const { ambiguities } = discriminate(union);
  const alike = new Set(ambiguities.flatMap(({ first, second }) => [union.members[first], union.members[second]]));
  const parseWhole = parseSettled(union);
  return (walk, json) => {
    const [member] = isObject(json) ? candidatesOf(union, opening(json)) : [];
    if (!member || alike.has(member)) return parseWhole(walk, json);
    return walk.after(patchedPlanOf(member).visit(walk, json), asMember);
  };
}

/** Parses `json`, which came of opening `part`. That part may have been moved or copied out of a redacted place. */
function parseFrom(part: unknown, parse: Parse, walk: ParseWalk, json: unknown): unknown {
  const outcome = parse(walk, json);
  return Deferred.is(part) && part.isSecret ? walk.after(outcome, concealed) : outcome;
}

/** The parser reads a tag for itself, so one that a patch has copied into place is opened first. */
function parseVariant(data: DataShape): Parse {
  const parse = parserFor(data, patchedPlanOf);
  return (walk, json) => {
    const tag = readField(json, data.discriminant);
    return parseFrom(
      tag,
      parse,
      walk,
      Deferred.is(tag) ? { ...(json as Properties), [data.discriminant]: tag.open() } : json,
    );
  };
}

function parseOpened(wire: Shape): Parse {
  if (wire.kind === "data") return parseVariant(wire);
  if (wire.kind === "union") return parseMember(wire);
  const readsWhole = isDecoding(wire) ? wire.raw || wire.source.kind === "union" : normalOf(wire).kind === "foreign";
  return readsWhole ? parseSettled(wire) : parserFor(wire, patchedPlanOf);
}

/** Whether the deferred value has the type that `wire` decodes. It may have moved between a field and a slot. */
function fits({ encoder: { shape } }: Deferred, wire: Shape): boolean {
  const wanted = normalOf(wire);
  return normalOf(wireOf(shape, "slot")) === wanted || normalOf(wireOf(shape, "field")) === wanted;
}

const patchedPlanOf: ParsePlanner = /* @__PURE__ */ cached((wire: Shape): ParsePlan => {
  let parse: Parse | undefined;
  return {
    visit(walk, part) {
      if (Deferred.is(part) && fits(part, wire)) return part.value;
      parse ??= parseOpened(wire);
      return parseFrom(part, parse, walk, opened(part));
    },
  };
});

/** The value of `shape` that a patched document stands for, or a `Failure`. */
export const redecode = (shape: Shape, document: unknown): unknown =>
  runPlan(patchedPlanOf(wireOf(shape, "slot")), document);
