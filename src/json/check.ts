// What `codec` checks at once, so that no value fails later for a reason that the description shows.
import { edgesOf, reachable } from "../shape/graph.js";
import { jsonOfLeaf } from "../shape/leaves/tables.js";
import type { Normal } from "../shape/normal.js";
import { normalOf } from "../shape/normalize.js";
import type { Shape } from "../shape/shape.js";
import { ambiguityOf } from "./ambiguity.js";
import { isKeptWhole } from "./look-alikes.js";
import type { Position } from "./position.js";
import { canBeKeptWhole } from "./verbatim.js";

/** A shape, and where in the description it was first met. */
interface Place {
  readonly normal: Normal;
  readonly position: Position;
  /** Such as `.lines[].price`. */
  readonly path: string;
  /** Whether it only narrows down the place before it, as a member of a union does. */
  readonly isNarrowing: boolean;
  /** Whether it lies in an optional part or a member of a union, so that a value need not have it. */
  readonly isAvoidable: boolean;
}

function placesIn({ normal, position, path, isAvoidable }: Place): Place[] {
  const isNarrowing = normal.kind === "union" || "inner" in normal;
  const passedOn = isNarrowing && normal.kind !== "default" ? position : "slot";
  return edgesOf(normal.shape).map(({ shape, step, field }) => ({
    normal: normalOf(shape),
    position: field ? "field" : passedOn,
    path: path + step,
    isNarrowing,
    isAvoidable: isAvoidable || normal.kind === "nullish" || normal.kind === "union",
  }));
}

/** The places in `root`, shallowest first. Of those that differ only in their paths, it gives the first. */
function placesOf(root: Shape): Place[] {
  const top: Place = { normal: normalOf(root), position: "slot", path: "", isNarrowing: false, isAvoidable: false };
  const places = [top];
  const waysMet = new Map<Normal, Set<string>>();
  for (const place of places) {
    for (const inside of placesIn(place)) {
      const way = [inside.position, inside.isNarrowing, inside.isAvoidable].join();
      const ways = waysMet.get(inside.normal) ?? new Set();
      if (!ways.has(way)) places.push(inside);
      waysMet.set(inside.normal, ways.add(way));
    }
  }
  return places;
}

/** The name of a class that `normal` asks for, if the decoder would not know how to make its instances. */
function unconstructedClass(normal: Normal): string | undefined {
  if (normal.kind === "instance") return normal.shape.as ? undefined : normal.shape.name;
  return normal.kind === "custom" ? normal.shape.guard?.name : undefined;
}

function missingEncoding({ normal, isAvoidable }: Place): string | undefined {
  const name = unconstructedClass(normal);
  if (name !== undefined) {
    return `an instance of ${name} has no encoding. Give it one with t.instance(${name}, { as, to, from })`;
  }
  // Many types have a callback that stored values leave out. `encode` refuses a value that does have one.
  const isMissing = !isAvoidable && normal.kind === "leaf" && jsonOfLeaf(normal.shape).sort(normal.shape) === undefined;
  return isMissing
    ? `a ${normal.shape.kind} has no encoding. Make it optional, or describe what is stored without it`
    : undefined;
}

const wayOut = "Tell them apart with a tag, as data does";

function ambiguityAt({ normal, position, isNarrowing }: Place): string | undefined {
  const ambiguity = isNarrowing ? undefined : ambiguityOf(normal.shape, position);
  if (ambiguity) return `${ambiguity}. ${wayOut}`;
  const whole = normal.kind === "union" ? normal.members.filter((member) => isKeptWhole(normal.shape, member)) : [];
  if (whole.every(canBeKeptWhole)) return undefined;
  return `two members of the union look alike, and one has a part that decoding would change. ${wayOut}`;
}

function tagClash({ normal }: Place): string | undefined {
  if (normal.kind !== "data") return undefined;
  const tags: Shape = { kind: "literal", values: normal.variants.map(({ tag }) => tag) };
  const clash = ambiguityOf(tags, "field");
  return clash && `the tags ${clash}`;
}

/** Throws a TypeError that names the place, if some values of `root` could not be encoded and decoded again. */
export function checkEncodable(root: Shape): void {
  // This throws for a type that unfolds without end.
  reachable([root]);
  const places = placesOf(root);
  // In this order, since the search for ambiguities needs every part to have an encoding.
  for (const problemAt of [missingEncoding, tagClash, ambiguityAt]) {
    for (const place of places) {
      const problem = problemAt(place);
      if (problem) throw new TypeError(`codec: at ${place.path.replace(/^\./, "") || "the top level"}, ${problem}`);
    }
  }
}
