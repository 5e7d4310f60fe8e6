import { type Entry, task } from "../../harness/task.js";
import { seeded, times } from "../random.js";

export type Tile = { x: number; y: number; layer: string };

const LAYERS = ["ground", "water", "roads", "labels"];

/** Different keys, from the one numbered `from`, in an order that no cache can follow. */
export function tiles(count: number, from = 0): Tile[] {
  const random = seeded(from);
  return times(count, (i) => ({ n: from + i, order: random(2 ** 30) }))
    .sort((a, b) => a.order - b.order)
    .map(({ n }) => ({ x: (n >> 2) % 100, y: Math.floor(n / 400), layer: LAYERS[n % 4] ?? "" }));
}

/** One library's map from `K` to numbers. */
export interface Maps<K, M> {
  empty(): M;
  set(map: M, key: K, value: number): unknown;
  get(map: M, key: K): number | undefined;
  size(map: M): number;
}

/** A map from each key to its position. */
export function fill<K, M>(maps: Maps<K, M>, keys: readonly K[]): M {
  const map = maps.empty();
  let position = 0;
  for (const key of keys) maps.set(map, key, position++);
  return map;
}

/** The entry of a library. `other` gives its maps for keys with the two fields that it is given. */
export function mapEntry<M, O>(
  maps: Maps<Tile, M>,
  other: (a: "a", b: "b") => Maps<{ a: number; b: string }, O>,
): Entry {
  for (let n = 0; n < 20; n++) {
    const [a, b] = [`a${n}` as "a", `b${n}` as "b"];
    const keys = () => times(500, (i) => ({ [a]: i, [b]: `key ${i % 7}` }) as { a: number; b: string });
    const others = other(a, b);
    const map = fill(others, keys());
    for (const key of keys()) others.get(map, key);
  }

  // Every key is a new object, as with keys that are worth comparing by structure. One look-up in five finds nothing.
  const [stored, sought] = [tiles(10_000), tiles(10_000, 2_000)];
  const copies = (keys: Tile[]): Tile[][] => [keys.map(({ x, y, layer }) => ({ x, y, layer }))];
  const full = fill(maps, stored);
  const lookUp = (map: M, keys: Tile[]): number => {
    let sum = 0;
    for (const key of keys) sum += maps.get(map, key) ?? -1;
    return sum;
  };
  return {
    insert: task({
      inputs: () => copies(stored),
      fresh: true,
      run: (keys) => fill(maps, keys),
      summary: (filled: M[]) => filled.map((map) => [maps.size(map), lookUp(map, sought)]),
    }),
    lookup: task({ inputs: () => copies(sought), fresh: true, run: (keys) => lookUp(full, keys) }),
  };
}
