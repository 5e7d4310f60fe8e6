import { derive, type Hash, HashMap, t } from "bifocal";
import { mapEntry, type Maps, type Tile } from "./work.js";

const hashMaps = <K>(instances: Hash<K>): Maps<K, HashMap<K, number>> => ({
  empty: () => new HashMap(instances),
  set: (map, key, value) => map.set(key, value),
  get: (map, key) => map.get(key),
  size: (map) => map.size,
});

export const maps = hashMaps<Tile>(derive(t.struct({ x: t.number, y: t.number, layer: t.string })));

export default mapEntry(maps, (a, b) => hashMaps(derive(t.struct({ [a]: t.number, [b]: t.string }))));
