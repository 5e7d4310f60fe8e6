import fc from "fast-check";
import { append, insertAt, optic, prepend } from "bifocal";
import { expect, test } from "vitest";
import { expectUnchanged, expectUpdate, frozen } from "../support/optics.js";

const list = fc.array(fc.nat(9), { maxLength: 4 }).map(frozen);

test("insertAt inserts as splice does, for any index", () => {
  const property = fc.property(list, fc.integer({ min: -6, max: 6 }), (items, index) => {
    const expected = [...items];
    expected.splice(index, 0, "new");
    expect(insertAt(index).set(items, "new")).toEqual(expected);
  });
  fc.assert(property, { numRuns: 700 });
});

test("what is inserted is found at that index, and removing it undoes the insertion", () => {
  const property = fc.property(list, fc.nat(), (items, seed) => {
    const index = seed % (items.length + 1);
    const inserted = insertAt(index).set(items, "new");
    expect(optic().at(index).preview(inserted)).toBe("new");
    expect(optic().at(index).remove(inserted)).toEqual(items);
  });
  fc.assert(property);
});

test("prepend and append are the first gap and the last", () => {
  const property = fc.property(list, (items) => {
    expect(prepend().set(items, "new")).toEqual(insertAt(0).set(items, "new"));
    expect(append().set(items, "new")).toEqual(insertAt(items.length).set(items, "new"));
  });
  fc.assert(property);
});

test("a gap is empty, so writing undefined changes nothing", () => {
  expect(insertAt(0).get([1])).toBeUndefined();
  expectUnchanged(insertAt(0).set(undefined), [1]);
});

test("a subclass stays one, and an array is inserted as one element", () => {
  class Row extends Array {}
  expectUpdate(insertAt(1).set([2]), Row.of(1, 3), Row.of(1, [2], 3));
});

test("bad input is named", () => {
  expect(() => insertAt(1.5)).toThrow("insertAt expected an integer");
  expect(() => optic().prop("xs").compose(insertAt(2)).set({}, 1)).toThrow("xs.insertAt(2): expected an array at xs");
  expect([append(), prepend()].map(String)).toEqual(["append()", "prepend()"]);
});
