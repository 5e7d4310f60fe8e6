// Most values can be meant for only one member of a union, and one test or one look at a tag finds it.
import { cached } from "../../../shape/cached.js";
import { typeOfLeaf } from "../../../shape/leaves/tables.js";
import type { Core } from "../../../shape/normal.js";
import { normalOf, unwrap } from "../../../shape/normalize.js";
import type { Literal, Shape, UnionShape } from "../../../shape/shape.js";
import { type Alternative, alternativesOf } from "../../../shape/union/alternatives.js";
import { isInherited } from "../../../value/fields.js";
import { kindOf } from "../../../value/kind.js";
import { acceptedBy, isPrimitiveLeaf, maxTests } from "./accepted.js";

/** Some values, and the member that they go to. */
export interface Route {
  readonly core: Alternative["core"];
  readonly member: Shape;
}

/** The ways past the search for a union's member, in the order in which they are tried. */
export interface Routes {
  /** The values that are taken as they are. */
  readonly accepted: readonly Core[];
  /** The members that alone take values of some sort. */
  readonly bySort: readonly Route[];
  /** The members that alone take objects with some tag. */
  readonly byTag: { readonly key: string; readonly members: ReadonlyMap<unknown, Shape> } | undefined;
}

/** The sorts of a route's values. No value has two sorts, unless one of them is "any". */
function sortsOf({ core }: Route): string[] {
  switch (core.kind) {
    case "leaf":
      // Some built-in objects, such as a URL, can pass for a struct.
      return [isPrimitiveLeaf(core) ? typeOfLeaf(core.shape).sort(core.shape) : "object"];
    case "literal":
      return core.values.map(kindOf);
    case "unknown":
    case "instance":
      return ["any"];
    case "array":
    case "tuple":
      return ["array"];
    case "set":
    case "map":
      return [core.kind];
    case "struct":
    case "record":
    case "data":
      return ["object"];
  }
}

/** The literals that a route's objects must have at `key`, if there are such. */
function tagsAt({ core }: Route, key: string): readonly Literal[] | undefined {
  if (core.kind === "data") return core.discriminant === key ? core.variants.map(({ tag }) => tag) : undefined;
  const shape = core.kind === "struct" ? core.fields.find(({ name }) => name === key)?.shape : undefined;
  const normal = shape && normalOf(shape);
  return normal?.kind === "literal" ? normal.values : undefined;
}

/** The tags at `key` that only one member has. There are none unless every member has tags there. */
function membersByTag(objects: readonly Route[], key: string): Map<unknown, Shape> {
  const members = new Map<unknown, Shape>();
  // A `switch` could not find NaN.
  const contested: unknown[] = [NaN];
  for (const route of objects) {
    const tags = tagsAt(route, key);
    if (!tags) return new Map();
    for (const tag of tags) {
      if ((members.get(tag) ?? route.member) !== route.member) contested.push(tag);
      members.set(tag, route.member);
    }
  }
  for (const tag of contested) members.delete(tag);
  return members;
}

/** The key whose tags settle the most. */
function bestTags(objects: readonly Route[]): Routes["byTag"] {
  const core = objects[0]?.core;
  const keys = core?.kind === "data" ? [core.discriminant] : core?.kind === "struct" ? [...core.names] : [];
  return keys
    .filter((key) => !isInherited(key))
    .map((key) => ({ key, members: membersByTag(objects, key) }))
    .filter(({ members }) => members.size > 0)
    .sort((x, y) => y.members.size - x.members.size)[0];
}

const missing: Shape = { kind: "literal", values: [undefined] };

/** A route for each thing that `member` takes. A default takes `undefined`, though that is not among its values. */
function routesTo(member: Shape, union: UnionShape): Route[] {
  const alternatives = alternativesOf(member, union);
  const hasDefault = unwrap(member).wrappers.some(({ kind }) => kind === "default");
  return [...alternatives, ...(hasDefault ? alternativesOf(missing) : [])].map(({ core }) => ({ core, member }));
}

/** The routes of a union. */
export const routesOf: (union: UnionShape) => Routes = /* @__PURE__ */ cached((union) => {
  const whole = acceptedBy(union);
  if (whole) return { accepted: whole, bySort: [], byTag: undefined };
  const all = union.members.flatMap((member) => routesTo(member, union));
  const takers = new Map<string, Set<Shape>>();
  for (const route of all) {
    for (const sort of sortsOf(route)) takers.set(sort, (takers.get(sort) ?? new Set<Shape>()).add(route.member));
  }
  if (takers.has("any")) return { accepted: [], bySort: [], byTag: undefined };

  const sortsWhere = (holds: (members: Shape[]) => boolean): ((route: Route) => boolean) => {
    const sorts = new Set([...takers].filter(([, members]) => holds([...members])).map(([sort]) => sort));
    return (route) => sortsOf(route).every((sort) => sorts.has(sort));
  };
  const isAccepted = sortsWhere((members) => members.every(acceptedBy));
  const isAlone = sortsWhere((members) => members.length === 1);
  const objects = new Set(all.filter((route) => sortsOf(route).includes("object")));
  const byTag = bestTags([...objects]);
  const isFound = (route: Route): boolean => {
    const { core } = route;
    return (
      isAlone(route) && !(byTag && objects.has(route)) && (core.kind !== "literal" || core.values.length <= maxTests)
    );
  };
  return {
    accepted: all.filter(isAccepted).map(({ core }) => core),
    bySort: all.filter((route) => !isAccepted(route) && isFound(route)),
    byTag,
  };
});
