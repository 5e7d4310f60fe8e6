import type { Shape, UnionShape } from "../../../shape/shape.js";
import { isOfSort } from "../../../shape/sort.js";
import { alternativesOf } from "../../../shape/union/alternatives.js";
import { candidatesOf, missedTags } from "../../../shape/union/candidates.js";
import { cached } from "../../../shape/cached.js";
import { expectation, oneOf } from "../../../shape/wording.js";
import { readField } from "../../../value/fields.js";
import { isObject, isStruct } from "../../../value/kind.js";
import { conceal, Failure, sortFailure, refuse, Secrecy, under, unreadable } from "../failure.js";
import { routesOf } from "./routes.js";
import { holdsSecret } from "../secrets.js";
import type { Parse, ParsePlan, ParsePlanner } from "./walk.js";

/** Why `value` looks meant for no member of `union`. It quotes nothing, as a member may be redacted. */
function fitsNone(union: UnionShape, value: unknown): Failure {
  const missed = isStruct(value) ? [...missedTags(union, value)] : [];
  const [first, second] = missed;
  if (!first) return sortFailure(() => expectation(union), value);
  if (second) return refuse(`expected ${missed.map(([key, tags]) => `${key} to be ${oneOf(tags)}`).join(", or ")}`);
  const [key, tags] = first;
  const expected = (): string => oneOf(tags);
  return under(key, sortFailure(expected, readField(value, key)));
}

/** The failure of a union, from that of the `first` of several members. The value may be another member's secret. */
const unionFailure = (union: UnionShape, first: Failure): Failure =>
  conceal(first, holdsSecret(union) ? Secrecy.suspect : Secrecy.keysOnly);

/** The names of the fields that a member keeps, or `undefined` if it keeps every key. */
const keptBy = /* @__PURE__ */ cached((member: Shape): ReadonlySet<string> | undefined => {
  const objects = alternativesOf(member).flatMap(({ core }) => (core.kind === "struct" && !core.rest ? [core] : []));
  return objects.length > 0 ? new Set(objects.flatMap(({ names }) => [...names])) : undefined;
});

/**
 * The members to try, in order. Of members that look alike, those that would drop the fewest keys come first: any
 * object passes for `{ a?: number }`, but `{ b: "x" }` is meant for `{ b?: string }`.
 */
function membersFor(union: UnionShape, value: unknown): readonly Shape[] {
  const candidates = candidatesOf(union, value);
  if (!union.lenient || candidates.length < 2 || !isStruct(value)) return candidates;
  const keys = Object.keys(value);
  return candidates
    .map((member, index) => ({ member, index, lost: keys.filter((key) => keptBy(member)?.has(key) === false).length }))
    .sort((x, y) => x.lost - y.lost || x.index - y.index)
    .map(({ member }) => member);
}

/** The result of a union, from that of the only member that was tried. */
export const asMember = (result: unknown): unknown => (Failure.is(result) ? conceal(result, Secrecy.keysOnly) : result);

/** The plan that tries `members` in turn. If none takes the value, the issues are those of the first. */
function trying(union: UnionShape, members: readonly Shape[], planOf: ParsePlanner): ParsePlan {
  return {
    visit(walk, value) {
      const attempt = (index: number, first?: Failure): unknown =>
        walk.after(planOf(members[index] as Shape).visit(walk, value), (result) => {
          if (!Failure.is(result)) return result;
          return index + 1 < members.length
            ? attempt(index + 1, first ?? result)
            : unionFailure(union, first ?? result);
        });
      return attempt(0);
    },
  };
}

/** The parser for the values of a union that no route leads anywhere. */
export function searchingParser(union: UnionShape, planOf: ParsePlanner): Parse {
  return (walk, value) => {
    let members: readonly Shape[];
    try {
      members = membersFor(union, value);
      if (members.length === 0) return fitsNone(union, value);
    } catch (error) {
      return unreadable(error, union);
    }
    if (members.length > 1) return walk.once(union, trying(union, members, planOf), value);
    return walk.after(planOf(members[0] as Shape).visit(walk, value), asMember);
  };
}

/** The parser of a union. */
export function unionParser(union: UnionShape, planOf: ParsePlanner): Parse {
  const { accepted, bySort, byTag } = routesOf(union);
  const search = searchingParser(union, planOf);
  return (walk, value) => {
    let member: Shape | undefined;
    try {
      if (accepted.some((core) => isOfSort(core, value))) return value;
      member = bySort.find(({ core }) => isOfSort(core, value))?.member;
      const isTagged = !member && byTag && isObject(value) && byTag.key in value && isStruct(value);
      if (isTagged) member = byTag.members.get(readField(value, byTag.key));
    } catch (error) {
      return unreadable(error, union);
    }
    return member ? walk.after(planOf(member).visit(walk, value), asMember) : search(walk, value);
  };
}
