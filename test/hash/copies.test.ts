import * as first from "bifocal";
import { expect, test, vi } from "vitest";

vi.resetModules();
const second = await import("bifocal");

const pair = ({ t }) => t.tuple(t.number, t.number);
const mapIn = (copy) => new copy.HashMap(copy.derive(pair(copy)), [[[0, 1], "a"]]);
const setIn = (copy, ...members) => new copy.HashSet(copy.derive(pair(copy)), members);

test("an optic updates the collections of another copy of the package", () => {
  expect(second.HashMap).not.toBe(first.HashMap);
  const original = mapIn(second);
  const updated = first.optic().key([0, 1]).set(original, "b");
  expect([updated instanceof second.HashMap, updated.get([0, 1]), original.get([0, 1])]).toEqual([true, "b", "a"]);
  const moved = first
    .optic()
    .each()
    .at(0)
    .set(setIn(second, [0, 1], [1, 1]), 5);
  expect([...moved]).toEqual([[5, 1]]);
});

test("the sets of two copies combine", () => {
  const [ours, theirs] = [setIn(first, [0, 0], [0, 1]), setIn(second, [0, 1])];
  expect([[...ours.intersection(theirs)], theirs.isSubsetOf(ours)]).toEqual([[[0, 1]], true]);
});

test("the maps of two copies are equal, and hash alike", () => {
  const { equals, hash } = first.derive(first.t.unknown);
  expect([equals(mapIn(first), mapIn(second)), hash(mapIn(first))]).toEqual([true, hash(mapIn(second))]);
});

test("a subclass whose copy would be broken is refused", () => {
  class Counted extends first.HashMap {
    #reads = 0;
    read() {
      return ++this.#reads;
    }
  }
  class Sized extends first.HashMap {
    count = () => this.size;
  }
  for (const Class of [Counted, Sized]) {
    const map = new Class(first.derive(first.t.string));
    expect(() => first.optic().entry("a").set(map, 1)).toThrow(`cannot copy this ${Class.name}`);
  }
});

test("a field of a frozen subclass can be set", () => {
  class Named extends first.HashMap {
    name = "old";
  }
  const original = Object.freeze(new Named(first.derive(first.t.number), [[1, 2]]));
  const made = first.optic().prop("name").set(original, "new");
  expect([made.name, made.get(1), original.name]).toEqual(["new", 2, "old"]);
});
