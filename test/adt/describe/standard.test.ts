import { type } from "arktype";
import { data, derive, everywhere, newtype, parse, Right, t } from "bifocal";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Expr, Password } from "../types.js";

it.each([
  [Expr, Expr.Num(1), { tag: "Num" }, ["value"]],
  [Password, "abcdef", "abc", []],
  [t.number, 1, "1", []],
  [t.array(t.struct({ x: t.number })), [{ x: 1 }], [{ x: null }], [0, "x"]],
])("is a Standard Schema: %#", (description, good, bad, path) => {
  const { version, vendor, validate } = description["~standard"];
  expect([version, vendor]).toEqual([1, "bifocal"]);
  expect(validate(good)).toStrictEqual({ value: good });
  expect(validate(bad)).toStrictEqual({ issues: [{ path, message: expect.any(String) }] });
});

it("serves as a part of another library's schema", () => {
  const Login = type({ password: Password });
  expect(Login({ password: " abcdef " })).toEqual({ password: "abcdef" });
  expect(Login({ password: "abc" }).summary).toContain("needs at least 6 characters");
});

describe.each([
  ["zod", z.email(), z.object({ tags: z.array(z.string()) }), z.string().transform(Number), z.string().optional()],
  [
    "valibot",
    v.pipe(v.string(), v.email()),
    v.object({ tags: v.array(v.string()) }),
    v.pipe(v.string(), v.transform(Number)),
    v.optional(v.string()),
  ],
  [
    "arktype",
    type("string.email"),
    type({ tags: "string[]" }),
    type("string.numeric.parse"),
    type("string | undefined"),
  ],
])("a schema of %s", (vendor, email, meta, numeric, maybe) => {
  it("is a newtype's base", () => {
    const Work = newtype("Work", email, { check: (text) => text.endsWith(".org") || "is private" });
    expect(["a@example.org", "a@example.com", ".org"].map(Work.is)).toEqual([true, false, false]);
    expect(derive(Work).show(Work.make("a@example.org"))).toBe('Work("a@example.org")');
  });

  it("is a field, whose issues have their whole path", () => {
    const Post = data("Post", { Draft: { meta, size: numeric, note: maybe } });
    const parsed = Post.parse({ tag: "Draft", meta: { tags: ["a"] }, size: "12" });
    expect(parsed).toStrictEqual(Right({ tag: "Draft", meta: { tags: ["a"] }, size: 12 }));
    expect(derive(Post).equals(parsed.value, structuredClone(parsed.value))).toBe(true);
    expect(derive(Post).equals(parsed.value, { ...parsed.value, meta: { tags: ["b"] } })).toBe(false);
    expect(everywhere(Post, numeric).toArray(parsed.value)).toEqual([12]);
    const { value: issues } = Post.parse({ tag: "Draft", meta: { tags: ["a", 1] } });
    expect(issues.map(({ path }) => path)).toEqual([["meta", "tags", 1], ["size"]]);
  });

  it("is a member of a union", () => {
    expect([1, "a@example.org", "a"].map((input) => parse(t.union(t.number, email), input).tag)).toEqual([
      "Right",
      "Right",
      "Left",
    ]);
  });

  it("shows nothing of a redacted value", () => {
    expect(newtype("Secret", email, { redact: true }).parse("s3cr3t").value).toEqual([
      { path: [], message: `is refused by its ${vendor} schema` },
    ]);
  });
});

it("refuses a schema that answers with a promise", () => {
  const slow = z.string().refine(async () => true);
  expect(parse(t.struct({ slow }), { slow: "a" }).value).toEqual([
    { path: ["slow"], message: "its zod schema answered with a promise, and only a synchronous schema can be used" },
  ]);
});
