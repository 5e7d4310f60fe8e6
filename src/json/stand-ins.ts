// A Set, a Map and an instance are each encoded as a plainer value that stands in for them.
import { Failure, type FailedPart, refuse, thrown, under } from "../adt/parse/failure.js";
import { cached } from "../shape/cached.js";
import type { NormalCollection, NormalInstance, NormalMap } from "../shape/normal.js";
import type { InstanceShape, StandIn } from "../shape/shape.js";

type Entry = readonly [key: unknown, value: unknown];

/** The positions of the `keys` that come a second time, each with `failure`. */
function repeatsIn(keys: readonly unknown[], failure: Failure): Failure {
  const seen = new Set<unknown>();
  return new Failure(
    keys.flatMap((key, index): FailedPart[] => (seen.size === seen.add(key).size ? [[index, failure]] : [])),
  );
}

function setOf(members: readonly unknown[]): unknown {
  const set = new Set<unknown>();
  for (const member of members) set.add(member);
  return set.size === members.length ? set : repeatsIn(members, refuse("repeats an earlier member"));
}

function mapOf(entries: readonly Entry[]): unknown {
  const map = new Map<unknown, unknown>();
  for (const entry of entries) map.set(entry[0], entry[1]);
  if (map.size === entries.length) return map;
  const keys = entries.map(([key]) => key);
  return repeatsIn(keys, under(0, refuse("repeats an earlier key")));
}

const listOf = (collection: Iterable<unknown>): unknown[] => Array.from(collection);

function instanceStandIn({ name, test, as }: InstanceShape): StandIn {
  // `codec` has refused such a description before anything asks.
  if (!as) throw new TypeError(`${name} has no encoding`);
  const from = (plain: never): unknown => {
    try {
      const made = as.from(plain);
      return test(made) ? made : refuse(`is not a valid ${name}`);
    } catch (error) {
      return thrown(`making the ${name}`, error, as.shape);
    }
  };
  return { shape: as.shape, to: as.to, from };
}

/** What stands in for the values of `core`. Its `from` never throws, and may give a {@link Failure}. */
export const standInFor: (core: NormalCollection<"set"> | NormalMap | NormalInstance) => StandIn =
  /* @__PURE__ */ cached((core): StandIn => {
    switch (core.kind) {
      case "set":
        return { shape: { kind: "array", element: core.element }, to: listOf, from: setOf };
      case "map":
        return {
          shape: { kind: "array", element: { kind: "tuple", slots: [core.key, core.value] } },
          to: listOf,
          from: mapOf,
        };
      case "instance":
        return instanceStandIn(core.shape);
    }
  });
