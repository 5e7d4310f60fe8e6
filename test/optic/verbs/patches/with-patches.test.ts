import fc from "fast-check";
import jsonPatch from "fast-json-patch";
import { append, applyPatch, optic, updates, withPatches } from "bifocal";
import { describe, expect, test } from "vitest";
import { frozen, increment } from "../../../support/optics.js";
import { growthOf } from "../../../support/steps.js";

const root = optic();
const asJson = (value) => JSON.parse(JSON.stringify(value));
const applied = (value, patch) => jsonPatch.applyPatch(asJson(value), patch, true).newDocument;

const { value: json } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(null, 0, 1, "a", true), tie("array"), tie("record")),
  array: fc.array(fc.option(tie("value"), { nil: undefined }), { maxLength: 5 }),
  record: fc.dictionary(fc.constantFrom("a", "", "a/b", "~1", "0", "-"), fc.option(tie("value"), { nil: undefined })),
}));

test("an independent library gets from each value to the other", () => {
  fc.assert(
    fc.property(json, json, (before, after) => {
      const { value, patch, inverse } = withPatches(frozen({ doc: before }), root.prop("doc").set(frozen(after)));
      expect(applied({ doc: before }, patch)).toEqual(asJson(value));
      expect(applied(value, inverse)).toEqual(asJson({ doc: before }));
      expect(asJson(applyPatch({ doc: before }, patch))).toEqual(asJson(value));
      expect(asJson(applyPatch(value, inverse))).toEqual(asJson({ doc: before }));
    }),
    { numRuns: 1000 },
  );
});

test("a patch says only what changed", () => {
  const source = { "a/b~": [{ n: 1 }, { n: 2 }, { n: 3 }, { n: 4 }], when: new Date(0) };
  const list = root.prop("a/b~");
  const patchOf = (update) => withPatches(source, update).patch;
  expect(patchOf(list.at(1).prop("n").modify(increment))).toEqual([{ op: "replace", path: "/a~1b~0/1/n", value: 3 }]);
  expect(
    patchOf(
      list
        .each()
        .when(({ n }) => n % 2)
        .remove(),
    ).map(({ path }) => path),
  ).toEqual(["/a~1b~0/0", "/a~1b~0/1"]);
  expect(patchOf(list.compose(append()).set(5))).toEqual([{ op: "add", path: "/a~1b~0/4", value: 5 }]);
  expect(patchOf(root.prop("when").set(new Date(1)))).toEqual([
    { op: "replace", path: "/when", value: new Date(1).toJSON() },
  ]);
  expect(patchOf(updates())).toEqual([]);
  expect(patchOf(() => 1)).toEqual([{ op: "replace", path: "", value: 1 }]);
});

test("a change at a depth of 100,000", () => {
  const nest = (leaf) => Array.from({ length: 100_000 }).reduce((inner) => [inner], leaf);
  expect(withPatches(nest(1), () => nest(2)).patch).toEqual([{ op: "replace", path: "/0".repeat(100_000), value: 2 }]);
});

test("what JSON cannot hold is named, unless it did not change", () => {
  const source = { map: new Map([["a", 1]]), n: 1 };
  expect(withPatches(source, root.prop("n").set(2)).patch).toHaveLength(1);
  expect(() => withPatches(source, root.prop("map").key("a").set(2))).toThrow('JSON cannot hold the Map at "/map"');
  expect(() => withPatches(source, root.prop("n").set({ x: NaN }))).toThrow('the NaN at "/n", under the key "x"');
  const ring = (node = {}) => Object.assign(node, { self: node });
  expect(() => withPatches(ring(), () => ring())).toThrow('the cycle at "/self"');
});

test("updates runs in order, and keeps the source if none changes it", () => {
  const n = root.prop("n");
  const source = { n: 1 };
  expect(updates(n.set(5), n.modify(increment))(source)).toEqual({ n: 6 });
  expect(updates(n.set(1), n.set(1))(source)).toBe(source);
  expect(() => updates(n.set(source, 1))).toThrow("updates expected a function, found object");
});

const rowsOf = (size) => Array.from({ length: size }, (_, id) => ({ id, title: `row ${id}`, done: false }));
const finish = (row) => ({ ...row, done: true });
const added = { id: -1, title: "new", done: false };
const moved = (rows, from, to) => rows.toSpliced(from, 1).toSpliced(to, 0, rows[from]);

describe("a patch is in proportion to the change", () => {
  test.each([
    ["move the first to the end", (rows) => moved(rows, 0, 999), 2],
    ["move the last to the start", (rows) => moved(rows, 999, 0), 2],
    ["swap two neighbours", (rows) => moved(rows, 5, 6), 2],
    ["swap two far apart", (rows) => rows.with(3, rows[900]).with(900, rows[3]), 2],
    ["edit the first and append one", (rows) => [...rows.with(0, finish(rows[0])), added], 2],
    ["prepend one and edit the first", (rows) => [added, ...rows.with(0, finish(rows[0]))], 2],
    ["remove one and edit the next", (rows) => rows.toSpliced(7, 2, finish(rows[8])), 2],
    ["insert in the middle", (rows) => rows.toSpliced(500, 0, added), 1],
    ["put a new row in an old one's place", (rows) => rows.with(500, added), 2],
    ["remove every tenth", (rows) => rows.filter(({ id }) => id % 10), 100],
    ["remove a hundred in a row and append one", (rows) => [...rows.toSpliced(200, 100), added], 101],
    ["move fifty in a row", (rows) => [...rows.slice(50), ...rows.slice(0, 50)], 100],
    ["edit all", (rows) => rows.map(finish), 1000],
    ["edit all and prepend one", (rows) => [added, ...rows.map(finish)], 1001],
    ["edit all and append one", (rows) => [...rows.map(finish), added], 1001],
    ["edit all and remove twenty", (rows) => rows.map(finish).toSpliced(400, 20), 1000],
    ["reverse", (rows) => rows.toReversed(), 1000],
  ])("%s", (_, update, most) => {
    const rows = frozen(rowsOf(1000));
    const { value, patch, inverse } = withPatches(rows, update);
    expect(Math.max(patch.length, inverse.length)).toBeLessThanOrEqual(most);
    expect([applied(rows, patch), applied(value, inverse)]).toEqual([value, rows]);
  });

  test("a few edits among rows, distinct numbers or repeated ones", () => {
    const edit = fc.tuple(fc.constantFrom("insert", "remove", "move"), fc.nat(), fc.nat());
    const elements = fc.constantFrom(
      (id) => ({ id }),
      (id) => id,
      (id) => id % 3,
      () => null,
    );
    fc.assert(
      fc.property(elements, fc.array(edit, { maxLength: 6 }), (element, edits) => {
        const before = Array.from({ length: 200 }, (_, id) => element(id));
        const after = edits.reduce((list, [kind, from, to], n) => {
          if (kind === "move") return moved(list, from % list.length, to % list.length);
          return kind === "remove"
            ? list.toSpliced(from % list.length, 1)
            : list.toSpliced(to % 200, 0, element(500 + n));
        }, before);
        const { patch, inverse } = withPatches(before, () => after);
        expect(patch.length).toBeLessThanOrEqual(edits.length + edits.filter(([kind]) => kind === "move").length);
        expect([applyPatch(before, patch), applyPatch(after, inverse)]).toEqual([after, before]);
      }),
    );
  });

  test("any rearrangement is described rightly, in no more operations than the longer array has elements", () => {
    const list = fc.array(fc.nat(30), { maxLength: 80, size: "max" });
    fc.assert(
      fc.property(list, list, (before, after) => {
        const { patch, inverse } = withPatches(before, () => after);
        expect([applied(before, patch), applied(after, inverse)]).toEqual([after, before]);
        expect(patch.length).toBeLessThanOrEqual(Math.max(before.length, after.length));
      }),
    );
  });
});

test.each([
  ["a reversal", (rows) => rows.toReversed()],
  ["a shuffle", (rows) => rows.map((_, n) => rows[(n * 7919) % rows.length])],
  ["all new rows", (rows) => rowsOf(rows.length * 2).map(({ id }) => ({ id: -id }))],
  ["an edit of every other row", (rows) => rows.map((row) => (row.id % 2 ? finish(row) : row))],
  ["an edit and a filter", (rows) => rows.filter(({ id }) => id % 3).map(finish)],
  ["one row many times", (rows) => rows.map(({ id }) => rows[id % 2])],
])("describing %s is linear", (_, update) => {
  const prepare = (size) => {
    const rows = rowsOf(size);
    const after = update(rows);
    return () => withPatches(rows, () => after);
  };
  expect(growthOf(prepare, 300)).toBeLessThan(13);
});

test("a change to hidden state is refused, not left out", () => {
  class Gauge {
    #level;
    constructor(level) {
      this.#level = level;
    }
    get level() {
      return this.#level;
    }
  }
  expect(() => withPatches({ gauge: new Gauge(1) }, root.prop("gauge").set(new Gauge(2)))).toThrow(
    'JSON cannot hold the hidden state of the Gauge at "/gauge"',
  );
});

test("changing one of many equal primitives is one operation", () => {
  const board = Array(100).fill(0);
  for (const index of [0, 50, 99]) {
    expect(withPatches(board, root.at(index).set(1)).patch).toEqual([{ op: "replace", path: `/${index}`, value: 1 }]);
  }
});

test("a Date that is replaced by an equal one needs no operation", () => {
  expect(withPatches({ at: new Date(0) }, structuredClone).patch).toEqual([]);
});

test("a field of an Error is patched, but its message is refused", () => {
  const source = { error: Object.assign(new Error("late"), { retries: 0 }) };
  const { patch } = withPatches(source, root.path("error.retries").set(1));
  expect(patch).toEqual([{ op: "replace", path: "/error/retries", value: 1 }]);
  expect(applyPatch(source, patch).error).toMatchObject({ message: "late", retries: 1 });
  expect(() => withPatches(source, root.path("error.message").set("early"))).toThrow("JSON cannot hold the Error");
});
