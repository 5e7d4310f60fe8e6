// Whether the JSON at one place always says which value it stands for.
import { Failure } from "../adt/parse/failure.js";
import { tryParse } from "../adt/parse/parser.js";
import { discriminate } from "../shape/discriminate.js";
import { jsonOfLeaf } from "../shape/leaves/tables.js";
import type { Literal, Shape } from "../shape/shape.js";
import { type Alternative, alternativesOf } from "../shape/union/alternatives.js";
import { looksOf } from "../shape/union/outline.js";
import { expectation, spell } from "../shape/wording.js";
import { kindOf } from "../value/kind.js";
import { encoderOf } from "./encode/encoder.js";
import { EncodeWalk } from "./encode/walk.js";
import { encodeLiteral, isEncodable } from "./json.js";
import { unevenLookAlikes } from "./look-alikes.js";
import type { Position } from "./position.js";
import { isVerbatim } from "./verbatim.js";
import { wireOf } from "./wire.js";

/** One of the types that a place allows, other than a literal. */
interface Option {
  readonly core: Alternative["core"];
  readonly wire: Shape;
  /** The JSON types of its encodings, as `kindOf` names them, or "any". */
  readonly sorts: ReadonlySet<string>;
}

function optionOf(core: Alternative["core"]): Option {
  const wire = wireOf(core.shape, "slot");
  const sorts = alternativesOf(wire).flatMap((alternative) => looksOf(alternative.core).map(({ sort }) => sort));
  return { core, wire, sorts: new Set(sorts) };
}

/** How many of an object's fields name it in a message. */
const fieldsShown = 4;

function nameOf({ core }: Option): string {
  if (core.kind === "unknown") return "an unknown value";
  if (core.kind !== "struct") return expectation(core.shape);
  const names = core.fields.map(({ name }) => name);
  return `{ ${(names.length > fieldsShown ? [...names.slice(0, fieldsShown), "…"] : names).join(", ")} }`;
}

const recodes = ({ core }: Option): boolean => !isVerbatim(core.shape);

const mayHold = ({ sorts }: Option, sort: string): boolean => sorts.has(sort) || sorts.has("any");

/** What `option` decodes `json` to, or a {@link Failure}. */
const decodeAs = ({ wire }: Option, json: unknown): unknown => tryParse(wire, json);

/** Two literals with one encoding, or a literal whose encoding is also that of something else. */
function literalClash(
  literals: ReadonlySet<Literal>,
  options: readonly Option[],
  encode: (value: Literal) => unknown,
): string | undefined {
  for (const value of literals) {
    const json = encodeLiteral(value, "slot") === value ? value : encode(value);
    if (json === undefined) continue;
    const bothAre = (other: string) => `${spell(value)} and ${other} would both be encoded as ${spell(json)}`;
    if (json !== value && literals.has(json as Literal)) return bothAre(spell(json));
    for (const option of options) {
      const decoded = mayHold(option, kindOf(json)) ? decodeAs(option, json) : value;
      if (decoded !== value && !Failure.is(decoded)) return bothAre(nameOf(option));
    }
  }
  return undefined;
}

/** Whether two leaves are one type, or are known to have no encoding in common. */
function agree({ core: first }: Option, { core: second }: Option): boolean {
  if (first.kind !== "leaf" || second.kind !== "leaf") return false;
  const isApart = (x: typeof first, y: typeof first) => jsonOfLeaf(x.shape).apartFrom?.includes(y.shape.kind) === true;
  return expectation(first.shape) === expectation(second.shape) || isApart(first, second) || isApart(second, first);
}

const bothEncodedAs = (first: Option, second: Option, what: string): string =>
  `${nameOf(first)} and ${nameOf(second)} would both be encoded as ${what}`;

/** Two of `options`, which share some JSON, that would decode it to different values. */
function clashAmong(options: readonly Option[], what: string): string | undefined {
  if (options.length < 2) return undefined;
  for (const first of options.filter(recodes)) {
    const second = options.find((other) => other !== first && !agree(first, other));
    if (second) return bothEncodedAs(first, second, what);
  }
  return undefined;
}

function primitiveClash(options: readonly Option[]): string | undefined {
  for (const sort of ["string", "number", "boolean", "null"]) {
    const ofSort = options.filter((option) => mayHold(option, sort));
    const clash = clashAmong(ofSort, sort === "null" ? sort : `a ${sort}`);
    if (clash) return clash;
  }
  return undefined;
}

function containerClash(options: readonly Option[]): string | undefined {
  const containers = options.filter((option) => mayHold(option, "array") || mayHold(option, "object"));
  if (containers.length < 2) return undefined;
  if (containers.some(({ sorts }) => sorts.has("any"))) return clashAmong(containers, "an array or an object");

  // An empty array has no element to differ in, so two options share it only if it is an empty array to both.
  const empties = containers.filter((option) => mayHold(option, "array") && !Failure.is(decodeAs(option, [])));
  const [first] = empties.filter((option) => !Array.isArray(decodeAs(option, [])));
  const second = first && empties.find((other) => other !== first && !agree(first, other));
  if (first && second) return bothEncodedAs(first, second, "an array");

  // Those whose values look alike too are kept whole, and so share no JSON that they do not share as values.
  const keptWhole = unevenLookAlikes({ kind: "union", members: containers.map(({ core }) => core.shape) });
  for (const alike of discriminate({ kind: "union", members: containers.map(({ wire }) => wire) }).ambiguities) {
    const pair = [containers[alike.first], containers[alike.second]] as Option[];
    if (pair.every(({ core }) => keptWhole.has(core.shape))) continue;
    const clash = clashAmong(pair, "JSON that looks alike");
    if (clash) return clash;
  }
  return undefined;
}

/** Why two values of `shape` would share an encoding, if they would. It does not look for that in their parts. */
export function ambiguityOf(shape: Shape, position: Position): string | undefined {
  const cores = [...new Set(alternativesOf(shape).map(({ core }) => core))];
  const literals = new Set(cores.flatMap((core) => (core.kind === "literal" ? core.values.filter(isEncodable) : [])));
  const others = cores.filter((core) => core.kind !== "literal");
  if (literals.size + others.length < 2) return undefined;
  const options = others.map(optionOf);
  const encode = (value: Literal) => new EncodeWalk().run(encoderOf(shape, position), value);
  return literalClash(literals, options, encode) ?? primitiveClash(options) ?? containerClash(options);
}
