import { expect, test } from "vitest";
import { data, derive, t } from "bifocal";

const List = data("List", (self) => ({ Nil: {}, Cons: { head: t.number, tail: self } }));

test("a linked list 1,000,000 long gets all four answers", () => {
  const length = 1_000_000;
  const [x, same, other] = [List.Nil, List.Nil, List.Cons({ head: 0, tail: List.Nil })].map((end) => {
    let list = end;
    for (let head = 0; head < length; head++) list = List.Cons({ head, tail: list });
    return list;
  });
  const { equals, compare, hash, show } = derive(List);
  expect([equals(x, same), compare(other, x), hash(x) === hash(same)]).toEqual([true, 1, true]);
  expect(show(x).endsWith(`Cons({ head: 0, tail: Nil${" })".repeat(length)}`)).toBe(true);
});
