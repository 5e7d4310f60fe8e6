import { inspect } from "node:util";
import { Either, formatIssue, newtype, parse, t } from "bifocal";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { hotWork } from "../../../src/adt/parse/parser.js";

const secret = (base, check) => newtype("Secret", base, { redact: true, check });
const holding = (base, check) => newtype("Holder", base, { check });
const Hidden = t.redact(t.string);
const fail = (text) => {
  throw new Error(text);
};

const issuesOf = (description, input) => parse(description, input).value.map(formatIssue);

/** All the text that a refused input gives rise to, cold and hot. */
function textFor(description, input) {
  const Whole = newtype("Whole", description);
  const texts = () => [
    parse(Whole, input),
    Whole["~standard"].validate(input),
    Either.tryCatch(() => Whole.assert(input)),
  ];
  const cold = texts();
  expect(cold[0].tag).toBe("Left");
  for (let call = 0; call < hotWork; call++) Whole.is(0);
  expect(texts()).toEqual(cold);
  return inspect(cold, { depth: null, showHidden: true }).replace(/^ +at .*$/gm, "");
}

class Vault {
  #code;
  constructor(code) {
    this.#code = code;
  }
  open() {
    return this.#code;
  }
}

describe("no text holds a secret", () => {
  const quoting = (part) => (value) => `bad ${part(value)}`;
  it.each([
    [
      "an element",
      secret(
        t.array(t.string),
        quoting((keys) => keys[0]),
      ),
      ["s3cr"],
    ],
    ["a field", secret(t.struct({ key: t.string }), quoting(JSON.stringify)), { key: "s3cr" }],
    ["a record's key", secret(t.record(t.number), quoting(Object.keys)), { s3cr: 1 }],
    [
      "a Map's key",
      secret(
        t.map(t.string, t.number),
        quoting((map) => [...map]),
      ),
      new Map([["s3cr", 1]]),
    ],
    [
      "a Set's member",
      secret(
        t.set(t.string),
        quoting((set) => [...set]),
      ),
      new Set(["s3cr"]),
    ],
    [
      "a part of anything",
      secret(
        t.unknown,
        quoting(({ a }) => a[0].b),
      ),
      { a: [{ b: "s3cr" }] },
    ],
    ["bytes as text", secret(t.bytes, quoting(String)), Buffer.from("s3cr")],
    [
      "a URL's password",
      secret(
        t.url,
        quoting((url) => url.password),
      ),
      new URL("https://a:s3cr@example.com"),
    ],
    [
      "private state",
      secret(
        t.instance(Vault),
        quoting((vault) => vault.open()),
      ),
      new Vault("s3cr"),
    ],
    [
      "its start",
      secret(
        t.string,
        quoting((text) => text.slice(0, 4)),
      ),
      "s3cr3t-and-more",
    ],
    [
      "another case",
      secret(
        t.string,
        quoting((text) => text.toLowerCase()),
      ),
      "S3CR",
    ],
    ["one that the source names", secret(t.string, (text) => text !== "s3cr" || `bad ${text}`), "s3cr"],
    [
      "a redacted field",
      holding(
        t.struct({ pin: Hidden }),
        quoting(({ pin }) => pin),
      ),
      { pin: "s3cr" },
    ],
    [
      "one far inside",
      holding(t.array(t.maybe(t.tuple(t.number, Hidden))), quoting(JSON.stringify)),
      [{ tag: "Just", value: [1, "s3cr"] }],
    ],
    [
      "one behind a lazy",
      holding(
        t.record(t.lazy(() => Hidden)),
        quoting(({ a }) => a),
      ),
      { a: "s3cr" },
    ],
    ["a check inside a redacted part", t.redact(t.array(holding(t.string, quoting(String)))), ["s3cr"]],
    ["one of several messages", secret(t.string, (text) => ["is weak", { message: `${text}?` }]), "s3cr"],
    [
      "a check's path",
      holding(t.struct({ pin: Hidden }), ({ pin }) => ({ path: ["pin", pin], message: "no" })),
      { pin: "s3cr" },
    ],
    ["what a check throws", holding(t.struct({ pin: Hidden }), ({ pin }) => BigInt(pin) > 0), { pin: "s3cr" }],
    ["what normalize throws", newtype("Pin", t.array(Hidden), { normalize: fail }), ["s3cr"]],
    [
      "what normalize moved",
      newtype("Pair", t.tuple(Hidden, t.string), { normalize: ([a, b]) => [b, a], check: quoting((pair) => pair[1]) }),
      ["s3cr", ""],
    ],
    ["what a getter throws", t.struct({ pin: Hidden }), Object.defineProperty({}, "pin", { get: () => fail("s3cr") })],
    ["a redacted key", t.record(secret(t.string), t.number), { s3cr: "one" }],
    ["a refused key", t.record(secret(t.string, quoting(String)), t.number), { s3cr: 1 }],
    ["a foreign message", t.redact(z.string().refine(() => false, { error: ({ input }) => input })), "s3cr"],
    ["a foreign path", t.redact(z.record(z.string(), z.number())), { s3cr: "one" }],
    [
      "another member's check",
      t.union(
        holding(t.string, quoting(String)),
        secret(t.string, () => false),
      ),
      "s3cr",
    ],
    ["another member's path", t.union(t.record(t.number), t.redact(t.record(t.boolean))), { s3cr: "one" }],
  ])("%s", (_, description, input) => {
    expect(textFor(description, input)).not.toContain("s3cr");
  });

  it.each([
    [t.number, 7, String],
    [t.string, "ab", String],
    [t.bigint, 123n, String],
    [t.boolean, true, String],
    [t.number, 1234567, (amount) => amount.toLocaleString("en")],
    [t.date, new Date("1987-06-05"), (date) => date.toISOString().slice(0, 10)],
    [t.date, new Date("1987-06-05"), Number],
    [t.bytes, Uint8Array.of(202, 254), (bytes) => Buffer.from(bytes).toString("hex")],
    [t.bytes, Uint8Array.of(202, 254), (bytes) => bytes[1]],
  ])("whatever its type: %#", (base, input, spell) => {
    expect(issuesOf(secret(base, quoting(spell)), input)).toEqual(["is not a valid Secret"]);
  });

  it("nor its length", () => {
    expect(issuesOf(t.redact(t.tuple(t.number)), [1, 2, 3])).toEqual(["expected an array of length 1"]);
  });
});

describe("a check's own words get through", () => {
  const least = 6;
  const words = { short: "needs at least 6 characters" };

  it.each(["", "a", "6", "at", "least", "needs", "horse"])("when written in it, for %j", (input) => {
    expect(
      issuesOf(
        secret(t.string, () => "needs at least 6 characters"),
        input,
      ),
    ).toEqual([words.short]);
  });

  it.each(["", "a", "e", "horse", "chart"])("when made of constants, for %j", (input) => {
    const checks = [() => `needs at least ${least} characters`, () => words.short];
    expect(checks.flatMap((check) => issuesOf(secret(t.string, check), input))).toEqual([words.short, words.short]);
  });

  it("with the field that they name, and the parts that are no secret", () => {
    const fields = { user: t.string, password: Hidden, again: Hidden };
    const input = { user: "front-desk", password: "s3cr", again: "s3cr!" };
    const differs = { path: ["again"], message: "must be the same as password" };
    const named = ({ user }) => [differs, `is not for ${user}`];
    expect(issuesOf(holding(t.struct(fields), named), input)).toEqual([formatIssue(differs), "is not for front-desk"]);
    expect(
      issuesOf(
        secret(t.struct(fields), () => differs),
        input,
      ),
    ).toEqual([formatIssue(differs)]);
  });

  it("and so does an error, where no secret was seen", () => {
    const Form = t.struct({ pin: Hidden, age: holding(t.string, () => fail("no clock")) });
    expect(issuesOf(Form, { pin: "1", age: "1" })).toEqual(["age: the check of Holder threw: no clock"]);
  });
});

it("ends a path at a redacted part, and marks a redacted key", () => {
  const Named = holding(t.struct({ a: t.string }), () => ({ path: ["a"], message: "no" }));
  expect(issuesOf(t.struct({ box: t.redact(t.array(Named)) }), { box: [{ a: "" }] })).toEqual(["box: no"]);
  expect(parse(t.record(Hidden, t.struct({ n: t.number })), { s3cr: {} }).value[0].path).toEqual(["<redacted>", "n"]);
});
