// Where a JSON Pointer leads in a type. It goes by the description, since a patch may point at what is not there.
import { parseIndex, parsePointer } from "../../optic/verbs/patches/pointer.js";
import { holdsRedacted } from "../../shape/graph.js";
import type { Normal, NormalFields } from "../../shape/normal.js";
import { isRedacted } from "../../shape/normalize.js";
import type { Shape } from "../../shape/shape.js";
import { layersOf } from "../wire.js";

const isObjectType = ({ kind }: Normal): boolean => kind === "struct" || kind === "record" || kind === "data";

function hasSecretKeys(normal: Normal): boolean {
  const key = normal.kind === "struct" || normal.kind === "record" ? normal.key : undefined;
  return isRedacted(normal.shape) || (key !== undefined && holdsRedacted(key));
}

const shapeOfMember = ({ fields, rest }: NormalFields, key: string): Shape | undefined =>
  fields.find(({ name }) => name === key)?.shape ?? rest;

/** The shapes that the part under `key` may have. */
function shapesUnder(normal: Normal, key: string): readonly (Shape | undefined)[] {
  if (normal.kind === "array") return [normal.element];
  if (normal.kind === "data") return normal.variants.map((variant) => shapeOfMember(variant, key));
  if (normal.kind === "struct" || normal.kind === "record") return [shapeOfMember(normal, key)];
  return normal.kind === "tuple" ? [normal.slots[Number(key)] ?? normal.rest, ...normal.trailing] : [];
}

/** The path of an issue, and whether it stops short because the keys beyond are secret. */
export interface IssuePlace {
  readonly path: readonly PropertyKey[];
  readonly isCut: boolean;
}

/** Where `pointer` leads in the JSON of a `wire` shape. An index becomes a number, and what is no pointer is the top. */
export function pathOfPointer(wire: Shape, pointer: unknown): IssuePlace {
  const path: PropertyKey[] = [];
  let shapes = [wire];
  for (const key of (typeof pointer === "string" && parsePointer(pointer)) || []) {
    const layers = [...new Set(shapes.flatMap(layersOf))];
    if (layers.some(hasSecretKeys)) return { path, isCut: true };
    path.push(layers.some(isObjectType) ? key : (parseIndex(key) ?? key));
    shapes = layers.flatMap((layer) => shapesUnder(layer, key)).flatMap((shape) => shape ?? []);
  }
  return { path, isCut: false };
}
