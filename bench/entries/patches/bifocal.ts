import { applyPatch, optic, type PatchOperation, withPatches } from "bifocal";
import { type Change, newRow, patchEntry, type Patching, type Row, type Table } from "./work.js";

const rows = optic<Table>().prop("rows");

/** Changes a copy of the rows, as a draft's array methods would. */
const spliced = (change: (copy: Row[]) => unknown): ((table: Table) => Table) =>
  rows.modify((old) => {
    const copy = old.slice();
    change(copy);
    return copy;
  });

const updates: Record<Change, (index: number) => (table: Table) => Table> = {
  edit: (index) => rows.at(index).prop("done").set(true),
  insert: (index) => spliced((copy) => copy.splice(index, 0, newRow)),
  remove: (index) => rows.at(index).remove(),
  move: (index) => spliced((copy) => copy.push(...copy.splice(index, 1))),
  tenth: (index) =>
    rows
      .each()
      .when(({ id }) => id % 10 === index % 10)
      .prop("done")
      .set(true),
};

export const patching: Patching<PatchOperation> = {
  record: (change, table, index) => withPatches(table, updates[change](index)),
  apply: applyPatch,
};

export default patchEntry(patching);
