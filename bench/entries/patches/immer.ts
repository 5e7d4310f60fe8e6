import { enablePatches, Immer, type Patch } from "immer";
import { patchEntry, type Patching, recipes } from "./work.js";

enablePatches();
// Neither of the others freezes its result.
const immer = new Immer({ autoFreeze: false });

export const patching: Patching<Patch> = {
  record(change, table, index) {
    const [value, patch] = immer.produceWithPatches(table, (draft) => recipes[change](draft, index));
    return { value, patch };
  },
  apply: (table, patch) => immer.applyPatches(table, patch),
};

export default patchEntry(patching);
