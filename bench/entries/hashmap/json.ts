import { mapEntry, type Maps } from "./work.js";

export const maps: Maps<object, Map<string, number>> = {
  empty: () => new Map(),
  set: (map, key, value) => map.set(JSON.stringify(key), value),
  get: (map, key) => map.get(JSON.stringify(key)),
  size: (map) => map.size,
};

export default mapEntry(maps, () => maps);
