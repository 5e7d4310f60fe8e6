// Published packages, derived as they are and tried on values that they made, or that their manuals give.
import { readFileSync } from "node:fs";
import { parse as parseWithBabel } from "@babel/parser";
import { traverseFast } from "@babel/types";
import { parse as parseWithEslint } from "@typescript-eslint/typescript-estree";
import { parse as parseWithAcorn } from "acorn";
import { derive, parse } from "bifocal";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { packages } from "../../bench/entries/packages.js";
import { instancesOf } from "./agree.js";
import { derived } from "./support.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

/** Derives `Subject` from a package, and checks it on two values that are equal, and a third that is not. */
async function tryOn(name, [value, same, other]) {
  const { model, user } = await derived({ "model.ts": packages[name] }, name);
  const { equals, compare, show, hash } = instancesOf(model, "Subject");
  expect([equals(value, same), compare(value, same), hash(value)]).toEqual([true, 0, hash(same)]);
  expect([equals(value, other), compare(value, other) * compare(other, value)]).toEqual([false, -1]);
  expect(show(value)).not.toBe(show(other));
  const walked = derive(model.Subject);
  expect([walked.show(value), walked.hash(value)]).toEqual([show(value), hash(value)]);
  expect(parse(model.Subject, value)).toMatchObject({ tag: "Right" });
  expect(parse(model.Subject, "nonsense").tag).toBe("Left");
  // TypeScript 6 checks on the stack of Node, which a long expression overflows.
  expect(user.compile("typescript")).toBe("");
  return model;
}

/** A value, a copy of it, and a copy with one piece of its JSON replaced. */
const withChange = (value, from, to) => [
  value,
  structuredClone(value),
  JSON.parse(JSON.stringify(value).replace(from, to)),
];

const source = read("src/codegen/read/reader.ts");
const sources = [source, source, source.replace("members.length > 1", "members.length > 2")];

test("@typescript-eslint/types, on a file whose nodes have their parents", async () => {
  const options = { loc: true, range: true, tokens: true, comment: true };
  const link = (node, parent) => {
    const children = Object.values(node)
      .flat()
      .filter((child) => typeof child?.type === "string");
    for (const child of children) link(child, node);
    return parent ? Object.assign(node, { parent }) : node;
  };
  const trees = sources.map((text) => link(parseWithEslint(text, options)));
  const { Subject, equalsSubject } = await tryOn("@typescript-eslint/types", trees);
  const orphan = parseWithEslint(source, options);
  expect([equalsSubject(trees[0], orphan), parse(Subject, orphan).tag]).toEqual([true, "Right"]);
  expect(Subject.match(trees[0].body[0], { ImportDeclaration: (node) => node.source.value, _: () => "" })).toBe(
    "typescript",
  );
});

test("@babel/types", async () => {
  const options = { sourceType: "module", sourceFilename: "reader.ts", plugins: ["typescript"] };
  const trees = sources.map((text) => parseWithBabel(text, options));
  // The parser leaves out this field, which its types require.
  for (const tree of trees) {
    traverseFast(tree, (node) => {
      if (node.type === "ArrowFunctionExpression") node.expression = node.body.type !== "BlockStatement";
    });
  }
  const { hashSubject } = await tryOn("@babel/types", trees);
  expect(() => hashSubject(parseWithBabel("1"))).toThrow("expected a string at .loc.filename");
});

test("acorn, without positions", () => {
  const texts = ["let { a } = f({ b: 1 });", "let {a}=f({b:1})", "let { a } = f({ b: 2 });"];
  return tryOn(
    "acorn",
    texts.map((text) => parseWithAcorn(text, { ecmaVersion: "latest" })),
  );
});

test("csstype", () =>
  tryOn(
    "csstype",
    withChange(
      { style: { color: "red", zIndex: 2, width: "calc(1px + 2%)", WebkitAppearance: "none" } },
      "none",
      "caret",
    ),
  ));

test("@slack/types", () => {
  const button = { type: "button", action_id: "go", text: { type: "plain_text", text: "Go" } };
  return tryOn(
    "@slack/types",
    withChange({ type: "section", text: { type: "mrkdwn", text: "*Hi*" }, accessory: button }, "Go", "Stop"),
  );
});

test("dayjs", () =>
  tryOn(
    "dayjs",
    ["2024-01-01", "2024-01-01", "2024-01-02"].map((day) => ({ at: dayjs(day) })),
  ));

test("decimal.js", () =>
  tryOn(
    "decimal.js",
    ["0.5", "0.50", "9"].map((price) => ({ price: new Decimal(price) })),
  ));

test("temporal-polyfill", () =>
  tryOn(
    "temporal-polyfill",
    [1, 1, 2].map((day) => ({ on: new Temporal.PlainDate(2024, 1, day), lasts: { hours: 1 } })),
  ));

test("@types/mdast", () => {
  const link = { type: "link", url: "https://example.com", children: [{ type: "text", value: "here" }] };
  return tryOn(
    "@types/mdast",
    withChange({ type: "root", children: [{ type: "heading", depth: 1, children: [link] }] }, "here", "there"),
  );
});

test("openapi-types", () => {
  const schema = { type: "array", items: { $ref: "#/components/schemas/Pet" } };
  const get = { responses: { 200: { description: "Pets", content: { "application/json": { schema } } } } };
  const document = { openapi: "3.1.0", info: { title: "Pets", version: "1" }, paths: { "/pets": { get } } };
  return tryOn("openapi-types", withChange(document, "schemas/Pet", "schemas/Cat"));
});

test("@types/json-schema, on the schema of schemas", () =>
  tryOn(
    "@types/json-schema",
    withChange(JSON.parse(read("node_modules/ajv/dist/refs/json-schema-draft-07.json")), '"minimum":0', '"minimum":1'),
  ));

test("@types/geojson", () => {
  const features = [
    {
      type: "Feature",
      geometry: {
        type: "LineString",
        coordinates: [
          [0, 1],
          [2, 3],
        ],
      },
      properties: null,
    },
  ];
  return tryOn("@types/geojson", withChange({ type: "FeatureCollection", features }, "2,3", "2,4"));
});

test("type-fest, on a package.json", () =>
  tryOn("type-fest", withChange(JSON.parse(read("node_modules/dayjs/package.json")), '"dayjs"', '"nightjs"')));

test("@types/react, on the props of a button", () =>
  tryOn(
    "@types/react",
    [String, String, Number].map((onClick) => ({
      onClick,
      style: { color: "red" },
      children: ["Go", 1],
      disabled: onClick === String,
    })),
  ));
