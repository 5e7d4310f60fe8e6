import { readFileSync } from "node:fs";
import { derive } from "bifocal";
import { codec } from "bifocal/json";
import { expect, test } from "vitest";
import { packages } from "../../bench/entries/packages.js";
import { derived, fixtures, project } from "../codegen/support.js";
import { heat, reread, right, validator } from "./support.js";

/** Checks the law of a codec on `value`, cold and hot, and that a patch leads to it from `other`. */
function expectLawful(type, value, other = value) {
  const { encode, decode, jsonSchema, diff, patch } = codec(type);
  const { equals } = derive(type);
  expect(validator(jsonSchema())(reread(encode(value)))).toBe(true);
  for (let round = 0; round < 2; round++) {
    expect(equals(right(decode(reread(encode(value)))), value)).toBe(true);
    expect(equals(right(patch(other, reread(diff(other, value)))), value)).toBe(true);
    heat(codec(type), value);
  }
}

test("a companion that the first release generated has a codec", async () => {
  const files = fixtures("released/0.1.0/model.ts", "released/0.1.0/model.derived.ts");
  const { Sample, Expr, Remote } = await project(files).install("bifocal").load("released/0.1.0/model.derived.ts");
  const sample = {
    level: "low",
    pair: [1n, undefined, true],
    scores: { a: 1 },
    groups: new Map([["a", new Set([new Date(0)])]]),
    pattern: /a/g,
    bytes: new Uint8Array(2),
    loose: { y: "b" },
    anything: [null],
    secret: "s",
    pin: 1,
    seen: 2,
  };
  expectLawful(Sample, sample, { ...sample, pair: [2n], loose: null, pattern: /b/g, name: "a" });
  expectLawful(Remote(Expr, Sample), Remote.Done(sample), Remote.Failed({ error: Expr.Hole }));
});

test("a class needs a t.instance, and a callback that may be missing needs nothing", async () => {
  const model = `
    import { t } from "bifocal";
    export class Point { constructor(readonly x: number) {} norm() { return this.x; } }
    export const point = t.instance(Point, { as: t.number, to: ({ x }) => x, from: (x) => new Point(x) });
    /** @derive */
    export interface Bare { at: Point }
    /** @derive */
    export interface Pin {
      id: \`pin_\${number}\`;
      link: URL;
      /** @derive with point */
      at: Point;
      /** @derive reference */
      onMove?: () => void;
    }`;
  const { model: companions, source } = await derived({ "model.ts": model });
  expect(() => codec(companions.Bare)).toThrow("codec: at at, an instance of Point has no encoding");
  const pin = { id: "pin_1", link: new URL("https://example.com"), at: new source.Point(1) };
  expectLawful(companions.Pin, pin, { ...pin, at: new source.Point(2) });
  expect(codec(companions.Pin).decode({ id: "pin", link: "a:b", at: 1 }).value[0].path).toEqual(["id"]);
});

const read = (path) => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"));
const button = { type: "button", text: { type: "plain_text", text: "Go" } };
const content = { "application/json": { schema: { type: "array", items: { $ref: "#/components/schemas/Pet" } } } };

test.each([
  ["@slack/types", { type: "section", text: { type: "mrkdwn", text: "*Hi*" }, accessory: button }, { type: "divider" }],
  ["@types/json-schema", read("node_modules/ajv/dist/refs/json-schema-draft-07.json"), { type: "string" }],
  ["type-fest", read("package.json"), { name: "other" }],
  [
    "openapi-types",
    {
      openapi: "3.1.0",
      info: { title: "Pets", version: "1" },
      paths: { "/pets": { get: { responses: { 200: { description: "Pets", content } } } } },
    },
    { openapi: "3.1.0", info: { title: "None", version: "1" }, paths: {} },
  ],
])("the companion of a type from %s has a codec", async (name, value, other) => {
  const { model } = await derived({ "model.ts": packages[name] }, name);
  expectLawful(model.Subject, value, other);
});
