import { data, derive, Just, Left, Nothing, optic, parse, Right, t } from "bifocal";
import { checkPrism } from "bifocal/laws";
import { describe, expect, it } from "vitest";
import { Expr } from "../types.js";

describe("constructors", () => {
  it("make plain objects, with the tag first", () => {
    const sum = Expr.Add({ left: Expr.Num(1), right: Expr.Hole });
    expect(JSON.stringify(sum)).toBe('{"tag":"Add","left":{"tag":"Num","value":1},"right":{"tag":"Hole"}}');
    expect(structuredClone(sum)).toStrictEqual(sum);
    expect(Object.isFrozen(Expr.Hole)).toBe(true);
    expect(Expr.tags).toEqual(["Num", "Add", "Call", "Hole"]);
  });

  it("keep their own tag when given another variant's value", () => {
    const Op = data("Op", { Add: { x: t.number, y: t.number }, Mul: { x: t.number, y: t.number } });
    expect(Op.Mul(Op.Add({ x: 1, y: 2 }))).toStrictEqual({ tag: "Mul", x: 1, y: 2 });
  });

  it("use the discriminant that is given", () => {
    const Action = data(
      "Action",
      { reset: {}, set: { value: t.number }, mark: { tag: t.string } },
      { discriminant: "type" },
    );
    expect([Action.reset, Action.set(1), Action.mark({ tag: "a" })]).toStrictEqual([
      { type: "reset" },
      { type: "set", value: 1 },
      { type: "mark", tag: "a" },
    ]);
    expect(Action.match(Action.set(1), { set: ({ value }) => value, _: () => 0 })).toBe(1);
  });

  it("treat odd tags, fields and discriminants as data", () => {
    const Odd = data("Odd", { ["__proto__"]: { constructor: t.number }, toString: {} }, { discriminant: "__proto__" });
    const made = Odd["__proto__"]({ constructor: 1 });
    expect(JSON.stringify(made)).toBe('{"__proto__":"__proto__","constructor":1}');
    expect(Object.getPrototypeOf(made)).toBe(Object.prototype);
    expect(Odd.is["__proto__"](made)).toBe(true);
    expect(JSON.stringify(Odd.parse(made).value)).toBe(JSON.stringify(made));
    expect(Odd.match(Odd.toString, { _: () => "other" })).toBe("other");
  });

  it("say what they take", () => {
    expect(() => Expr.Add(1)).toThrow("Add takes an object of its fields, not a number");
  });

  it("agree with Maybe and Either", () => {
    expect(parse(t.array(t.maybe(t.number)), [Nothing, Just(1)])).toEqual(Right([Nothing, Just(1)]));
    expect(parse(t.either(t.string, t.number), Left(1))).toEqual(
      Left([{ path: ["value"], message: "expected a string, got a number" }]),
    );
  });
});

describe("is and prisms", () => {
  const sum = Expr.Add({ left: Expr.Num(1), right: Expr.Hole });

  it("tell variants apart", () => {
    expect([sum, Expr.Hole, null].map(Expr.is.Add)).toEqual([true, false, false]);
  });

  it("focus on what the constructor takes", () => {
    expect(Expr.prisms.Num.preview(Expr.Num(2))).toBe(2);
    expect(Expr.prisms.Add.preview(sum)).toStrictEqual({ left: Expr.Num(1), right: Expr.Hole });
    expect([Expr.Hole, sum].map(Expr.prisms.Hole.has)).toEqual([true, false]);
    expect(Expr.prisms.Hole.review(undefined)).toBe(Expr.Hole);
  });

  it("compose, and share what they do not change", () => {
    const left = optic().compose(Expr.prisms.Add).prop("left").compose(Expr.prisms.Num);
    expect(left.set(sum, 5)).toStrictEqual(Expr.Add({ left: Expr.Num(5), right: Expr.Hole }));
    expect(left.set(sum, 1)).toBe(sum);
    expect(left.set(Expr.Hole, 1)).toBe(Expr.Hole);
  });

  it("are lawful", () => {
    checkPrism(Expr.prisms.Num, { source: Expr, focus: t.number });
    checkPrism(Expr.prisms.Add, { source: Expr, focus: t.struct({ left: Expr, right: Expr }) });
    checkPrism(Expr.prisms.Hole, { source: Expr, focus: t.literal(undefined) });
  });
});

it("lets one variant have its own hash while the others stay derived", () => {
  const variants = { User: { id: t.number, name: t.string }, Guest: { value: t.string } };
  const plain = data("Who", variants);
  const own = data("Who", variants, { instances: { User: { hash: ({ id }) => id } } });
  const users = [own.User({ id: 1, name: "a" }), own.User({ id: 1, name: "b" })];
  expect(new Set(users.map(derive(own).hash)).size).toBe(1);
  expect(new Set(users.map(derive(plain).hash)).size).toBe(2);
  expect(derive(own).equals(...users)).toBe(false);
  expect(derive(own).hash(own.Guest("a"))).toBe(derive(plain).hash(plain.Guest("a")));
});

it.each([
  ...["match", "is", "prisms", "tags", "parse", "_"].map((tag) => [
    () => data("T", { [tag]: {} }),
    `T cannot have a variant named "${tag}"`,
  ]),
  [() => data("T", { A: { tag: t.string } }), 'T.A cannot have a field named "tag"'],
  [() => data("T", { A: { x: undefined } }), 'The field "x" of T.A must be a description'],
  [() => data("T", { A: t.number }), "T.A takes an object of fields, such as { value: t.number }, not one description"],
  [() => data("T", { A: { x: t.array } }), "not a function. Call it"],
  [() => data({ A: {} }), "data takes the type's name first"],
  [() => data("T", [{}]), "T takes an object of variants, not an array"],
  [() => data("T", { A: {} }, { discriminator: "type" }), 'has no "discriminator": it takes discriminant, instances'],
  [() => data("T", { A: {} }, { instances: { B: {} } }), `T's instances has no "B"`],
  [() => data("T", { A: {} }, { instances: { A: { hash: 1 } } }), "must be of type function, not a number"],
  [() => t.custom(t.number, { equal: Object.is }), 'has no "equal"'],
  [() => t.literal(["a", "b"]), "not an array"],
  [() => t.union([t.number, t.string]), "Member 0 of t.union must be a description"],
  [() => t.lazy(t.number), "t.lazy takes a function"],
])("refuses a bad declaration: %#", (declare, message) => {
  expect(declare).toThrow(TypeError);
  expect(declare).toThrow(message);
});
