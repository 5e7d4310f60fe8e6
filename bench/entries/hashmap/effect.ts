import * as MutableHashMap from "effect/MutableHashMap";
import { getOrUndefined } from "effect/Option";
import { mapEntry, type Maps } from "./work.js";

const maps: Maps<object, MutableHashMap.MutableHashMap<object, number>> = {
  empty: () => MutableHashMap.empty(),
  set: (map, key, value) => MutableHashMap.set(map, key, value),
  get: (map, key) => getOrUndefined(MutableHashMap.get(map, key)),
  size: (map) => MutableHashMap.size(map),
};

export default mapEntry(maps, () => maps);
