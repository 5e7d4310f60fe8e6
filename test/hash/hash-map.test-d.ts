import { expectTypeOf } from "vitest";
import { type Hash, HashMap, HashSet } from "bifocal";

interface Point {
  readonly x: number;
}
declare const point: Hash<Point>;

const map = new HashMap(point, [[{ x: 1 }, "one"]]);
const set = new HashSet(point, [{ x: 1 }]);

expectTypeOf(map).toEqualTypeOf<HashMap<Point, string>>();
expectTypeOf(set.union(new Set([{ x: 2 }]))).toEqualTypeOf<HashSet<Point>>();
expectTypeOf([...map]).toEqualTypeOf<[Point, string][]>();
expectTypeOf(map).toExtend<ReadonlyMap<Point, string>>();
expectTypeOf(set).toExtend<ReadonlySet<Point>>();

// @ts-expect-error a key of another type
map.get("x");
// @ts-expect-error members of another type
new HashSet(point, [1]);
// @ts-expect-error no instances for the other side's members
set.union(new Set([1]));
