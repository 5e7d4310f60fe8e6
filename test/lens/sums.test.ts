import fc from "fast-check";
import { byVariant, choosing, data, Left, lensFromStore, lensStore, optic, pathsOf, Right, t } from "bifocal";
import { checkLens } from "bifocal/laws";
import { describe, expect, test } from "vitest";
import { expectUnchanged, expectUpdate, increment } from "../support/optics.js";

const root = optic();
const T = data("T", {
  A: { value: t.number },
  B: { value: t.tuple(t.boolean, t.number) },
  C: { value: t.either(t.number, t.number) },
});
const either = choosing(root, root);

const fromVariants = byVariant()({
  A: root.prop("value"),
  B: (b) => b.prop("value").prop(1),
  C: (c) => c.prop("value").compose(either),
});
const fromStore = lensFromStore(
  T.match({
    A: ({ value }) => [value, T.A],
    B: ({ value: [flag, n] }) => [n, (m) => T.B([flag, m])],
    C: ({ value }) => {
      const [n, replace] = lensStore(either)(value);
      return [n, (m) => T.C(replace(m))];
    },
  }),
);

describe.each([
  ["byVariant", fromVariants],
  ["lensFromStore", fromStore],
])("one lens to the number, by %s", (_, number) => {
  test.each([T.A, (n) => T.B([true, n]), (n) => T.C(Left(n)), (n) => T.C(Right(n))])("keeps case %#", (make) => {
    expect(number.get(make(1))).toBe(1);
    expectUpdate(number.modify(increment), make(1), make(2));
    expectUnchanged(number.set(1), make(1));
  });

  test("is lawful", () => checkLens(number, { source: T, focus: t.number }));
});

test("lensFromStore undoes lensStore", () => {
  const again = lensFromStore(lensStore(root.prop(0)));
  fc.assert(
    fc.property(fc.tuple(fc.nat(), fc.nat()), fc.nat(), ([a, b], c) => {
      expect([again.get([a, b]), again.set([a, b], c)]).toEqual([a, [c, b]]);
    }),
  );
});

test("choosing takes the kind of its parts", () => {
  const all = choosing(root.each(), root.prop("n"));
  expect([either.kind, choosing(root.at(0), root).kind, all.kind]).toEqual(["Lens", "Optional", "Traversal"]);
  expect([Left([1, 2]), Right({ n: 3 })].map(all.modify(increment))).toEqual([Left([2, 3]), Right({ n: 4 })]);
  expect(choosing(root.at(0), root.at(1)).remove(Right([1, 2]))).toEqual(Right([1]));
});

test("a path goes through the chosen lens", () => {
  expect(pathsOf(fromVariants, T.C(Left(5)))).toEqual([{ path: ["value", "value"], value: 5 }]);
});

test("any discriminant will do", () => {
  const text = byVariant("ok")({ true: (v) => v.prop("body"), false: (v) => v.prop("error") });
  expect(text.set({ ok: false, error: "a" }, "b")).toEqual({ ok: false, error: "b" });
});

test("bad input is named", () => {
  expect(() =>
    root
      .prop("x")
      .compose(fromVariants)
      .get({ x: { tag: "toString" } }),
  ).toThrow('x.byVariant(): unknown tag "toString"; expected A, B, C');
  expect(() => either.get(null)).toThrow("choosing(): expected an object at (root), found null");
  expect(() => byVariant()({ A: root.at(0) })).toThrow("byVariant (A) cannot be used with this Optional");
  expect(() => byVariant({ A: root })).toThrow("in a second call");
});
