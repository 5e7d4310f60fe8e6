import { type Entry, task } from "../../harness/task.js";
import { times } from "../random.js";

export type Row = { id: number; title: string; done: boolean };
export type Table = { rows: Row[] };

export const SIZE = 10_000;
export const newRow: Row = { id: -1, title: "new", done: false };

/** Each change, in words. Each takes an index, so that no two calls in a row do the same. */
export const CHANGES = {
  edit: "edit one row",
  insert: "insert a row",
  remove: "remove a row",
  move: "move a row to the end",
  tenth: "edit every tenth row",
} as const;

export type Change = keyof typeof CHANGES;

/** One library's patches. */
export interface Patching<Patch> {
  record(change: Change, table: Table, index: number): { value: Table; patch: Patch[] };
  apply(table: Table, patch: Patch[]): Table;
}

/** The changes as a draft takes them. */
export const recipes: Record<Change, (draft: Table, index: number) => void> = {
  edit({ rows }, index) {
    (rows[index] as Row).done = true;
  },
  insert: ({ rows }, index) => void rows.splice(index, 0, newRow),
  remove: ({ rows }, index) => void rows.splice(index, 1),
  move: ({ rows }, index) => void rows.push(...rows.splice(index, 1)),
  tenth({ rows }, index) {
    for (let at = index % 10; at < SIZE; at += 10) (rows[at] as Row).done = true;
  },
};

export const makeTable = (): Table => ({ rows: times(SIZE, (id) => ({ id, title: `row ${id}`, done: false })) });

const INDEXES = [1_001, 5_002, 9_003];

/** The entry of a library: for each change, recording its patch, and applying the patch that it recorded. */
export function patchEntry<Patch>({ record, apply }: Patching<Patch>): Entry {
  const table = makeTable();
  const changes = Object.keys(CHANGES) as Change[];
  return Object.fromEntries(
    changes.flatMap((change) => [
      [
        `record-${change}`,
        task({
          inputs: () => INDEXES,
          run: (index) => record(change, table, index),
          summary: (results: { value: Table }[]) => results.map(({ value }) => value),
        }),
      ],
      [
        `apply-${change}`,
        task({
          inputs: () => INDEXES.map((index) => record(change, table, index).patch),
          run: (patch) => apply(table, patch),
        }),
      ],
    ]),
  );
}
