import { apply, create, type Patches } from "mutative";
import { patchEntry, type Patching, recipes } from "./work.js";

export const patching: Patching<Patches<true>[number]> = {
  record(change, table, index) {
    const [value, patch] = create(table, (draft) => recipes[change](draft, index), { enablePatches: true });
    return { value, patch };
  },
  apply: (table, patch) => apply(table, patch),
};

export default patchEntry(patching);
