import { derive, parse, t } from "bifocal";
import { beforeAll, describe, expect, test } from "vitest";
import { agree, instancesOf } from "../agree.js";
import { derived } from "../support.js";

let model, notes;
beforeAll(async () => {
  ({ model, notes } = await derived({
    "model.ts": `
      interface Empty {}
      /** @derive */ export interface Bag { meta: {}; more?: Empty; none?: Record<never, never> }
      /** @derive */ export type Either = number | { a?: number } | { b?: string };
      /** @derive */ export type Json = null | boolean | number | string | Json[] | readonly Json[] | { [key: string]: Json };
      /** @derive */ export type Login = { /** @derive redact */ password?: string } | { name?: string };
      /** @derive */ export type Some<A> = { one?: A } | { many?: A[] };
      /** @derive */ export type Id = \`user_\${string}\`;
      /** @derive */ export type Size = "auto" | \`\${number}px\` | \`\${number}%\` | \`#\${bigint}\`;
      /** @derive */ export type Data = { [key: \`data-\${string}\`]: number };
      /** @derive */ export type Attributes = { id: string; [key: \`data-\${string}\` | \`aria-\${string}\`]: string };
      /** @derive */ export type Sparse = Record<number, string>;`,
  }));
});

const accepted = (description, inputs) => inputs.filter((input) => parse(description, input).tag === "Right");

test("{} gets what unknown gets", () => {
  expect(model.equalsBag({ meta: { a: 1 } }, { meta: { a: 2 } })).toBe(false);
  agree(
    instancesOf(model, "Bag"),
    t.struct({ meta: t.unknown, more: t.optional(t.unknown), none: t.optional(t.unknown) }),
  );
});

describe("members that look alike", () => {
  test("get the instances of t.unknown, and a note", () => {
    expect([{ b: "x" }, { b: "y" }, { a: 1 }, 1].map((other) => model.equalsEither({ b: "x" }, other))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(model.showEither({ b: "x" })).toBe(derive(t.unknown).show({ b: "x" }));
    expect(notes).toMatch(/note: Either is a union in which member 2 and member 3 look alike.*t\.unknown/);
    agree(instancesOf(model, "Either"), model.Either);
  });

  test("are parsed as the first that fits", () => {
    expect(parse(model.Either, { a: "no", b: "x" }).value).toMatchObject({ b: "x" });
    expect(accepted(model.Either, [{ a: 1 }, { a: "no", b: 1 }, "x"])).toEqual([{ a: 1 }]);
  });

  test("the usual JSON type is derived", () => {
    expect([model.equalsJson({ a: [1] }, { a: [1] }), model.equalsJson({ a: [1] }, { a: [2] })]).toEqual([true, false]);
    expect(accepted(model.Json, [[{ a: [null] }], [undefined], { a: [1n] }])).toHaveLength(1);
  });

  test("keep a secret", () => {
    expect(model.showLogin({ password: "hunter2" })).toBe("<redacted>");
    expect(notes).toMatch(/note: Login .* the whole union is redacted/);
  });

  test("have no map where a parameter is among them", () => {
    expect([typeof model.equalsSome, typeof model.mapSome]).toEqual(["function", "undefined"]);
  });
});

describe("template-literal types", () => {
  test("are checked by parse", () => {
    expect(accepted(model.Id, ["user_1", "user_", "admin_1", 1])).toEqual(["user_1", "user_"]);
    expect(accepted(model.Size, ["auto", "1.5px", "5%", "#12", "px", "1em", "#1.5"])).toEqual([
      "auto",
      "1.5px",
      "5%",
      "#12",
    ]);
  });

  test("have the instances of a string", () => {
    const strings = derive(t.string);
    expect([model.hashId("user_1"), model.showId("user_1")]).toEqual([strings.hash("user_1"), strings.show("user_1")]);
    expect(["5%", "auto", "1px"].sort(model.compareSize)).toEqual(["auto", "1px", "5%"]);
    agree(instancesOf(model, "Size"), model.Size);
  });

  test("are checked as keys", () => {
    expect(accepted(model.Data, [{ "data-a": 1 }, { other: 1 }, { "data-a": "1" }])).toEqual([{ "data-a": 1 }]);
    expect(
      accepted(model.Attributes, [
        { id: "a", "aria-b": "c" },
        { id: "a", b: "c" },
      ]),
    ).toEqual([{ id: "a", "aria-b": "c" }]);
    expect(accepted(model.Sparse, [{ 1: "a" }, { one: "a" }])).toEqual([{ 1: "a" }]);
  });
});
