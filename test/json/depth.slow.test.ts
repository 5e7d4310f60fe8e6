import { data, derive, t } from "bifocal";
import { codec } from "bifocal/json";
import { expect, test } from "vitest";
import { heat, right } from "./support.js";

const depth = 1_000_000;
const List = data("List", (self) => ({ End: { value: t.bigint }, Link: { value: self } }));

function list(end) {
  let value = List.End(end);
  for (let level = 0; level < depth; level++) value = List.Link(value);
  return value;
}

test("a value a million deep is encoded and decoded, cold and hot", () => {
  const lists = codec(List);
  const value = list(1n);
  for (let round = 0; round < 2; round++) {
    expect(derive(List).equals(right(lists.decode(lists.encode(value))), value)).toBe(true);
    heat(lists, List.End(1n));
  }
});

test("a change a million deep is one operation, which patch applies or refuses", () => {
  const { diff, patch } = codec(List);
  const [before, after] = [list(1n), list(2n)];
  const operations = diff(before, after);
  expect(operations).toHaveLength(1);
  expect(derive(List).equals(right(patch(before, operations)), after)).toBe(true);
  expect(patch(before, [{ ...operations[0], value: 2 }]).value[0].path).toHaveLength(depth + 1);
});
