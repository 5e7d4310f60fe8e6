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

test("a description may be deep, or wide", () => {
  const deep = Array.from({ length: 20_000 }).reduce(
    (inner) => t.struct({ inner: t.optional(t.array(inner)) }),
    t.date,
  );
  expect(codec(deep).decode({ inner: [{}] }).tag).toBe("Right");
  expect(codec(deep).jsonSchema().type).toBe("object");

  const variants = Array.from({ length: 4000 }, (_, n) => [`Case${n}`, { at: t.date }]);
  const { encode, decode } = codec(t.array(data("Wide", Object.fromEntries(variants))));
  const values = variants.map(([tag]) => ({ tag, at: new Date(0) }));
  for (let round = 0; round < 2; round++) expect(right(decode(encode(values)))).toEqual(values);
});
