import fc from "fast-check";
import jsonPatch from "fast-json-patch";
import { append, optic, updates, withPatches } from "bifocal";
import { expect, test } from "vitest";
import { frozen, increment } from "../../../support/optics.js";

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
