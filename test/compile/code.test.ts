import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { js, literal, mentions, noCode, objectKey, optionalProperty, property } from "../../src/compile/code.js";
import { tiered } from "../../src/compile/heat.js";
import { bracketed, call, chained, spaced, switchOn } from "../../src/compile/layout.js";
import { Names } from "../../src/compile/names.js";
import { Program } from "../../src/compile/program.js";
import { mode } from "../support/mode.js";

const lines = (code) => code.text.split("\n");
const whenCompiled = (value) => (mode === "compiled" ? value : undefined);

describe("a template", () => {
  it("loses its margin, and indents what goes into it", () => {
    const inner = js`
      if (a) {
        ${[js`b();`, js`c();`]}
      }
    `;
    const outer = js`
      for (;;) {
        ${spaced([inner, js`d(${1});`])}
      }
    `;
    expect(lines(outer)).toEqual(["for (;;) {", "  if (a) {", "    b();", "    c();", "  }", "", "  d(1);", "}"]);
  });

  it("drops the line of a hole that is left empty", () => {
    const code = js`
      ${noCode}
      a();
        ${[]}
      b(${noCode});
      ${noCode}
    `;
    expect(lines(code)).toEqual(["a();", "b();"]);
  });

  it("knows the variables that it mentions from text that looks like them", () => {
    const names = new Names();
    const [left, right] = [names.fresh("left"), names.fresh("right")];
    const code = call(property(left, "right"), literal("right"));
    expect([mentions(code, left), mentions(code, right)]).toEqual([true, false]);
  });
});

describe("layout", () => {
  const long = Array.from({ length: 2 }, () => literal("a".repeat(60)));

  it("keeps a short list on its line", () => {
    expect([bracketed("{}", []).text, bracketed("{}", [js`a`, js`b`]).text]).toEqual(["{}", "{ a, b }"]);
    expect(chained("&&", [js`a`, js`b`]).text).toBe("a && b");
  });

  it("gives each item of a long list a line", () => {
    expect(lines(bracketed("[]", long))).toEqual(["[", `  ${long[0].text},`, `  ${long[0].text},`, "]"]);
    expect(lines(chained("+", long))).toEqual(["(", `  ${long[0].text} +`, `  ${long[0].text}`, ")"]);
  });

  it("lets neighbouring cases share a body", () => {
    const body = js`return;`;
    const code = switchOn(js`a`, [
      { label: js`1`, body },
      { label: js`2`, body },
      { body: js`break;`, declares: true },
    ]);
    const expected = [
      "switch (a) {",
      "  case 1:",
      "  case 2:",
      "    return;",
      "  default: {",
      "    break;",
      "  }",
      "}",
    ];
    expect(lines(code)).toEqual(expected);
  });
});

describe("a program", () => {
  it("never gives one name twice", () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom("a", "a2", "a22", "b")), (bases) => {
        const names = new Names(["b"]);
        const given = ["b", ...bases.map((base) => names.fresh(base).text)];
        expect(new Set(given).size).toBe(given.length);
      }),
    );
  });

  it("hands over the values that it binds", () => {
    const program = new Program();
    const value = {};
    expect(program.bind(value, "value")).toBe(program.bind(value, "other"));
    expect(program.run(js`return ${program.bind(value, "value")};`)).toBe(whenCompiled(value));
  });

  it("keeps any text as text", () => {
    const texts = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("__proto__", '"]);//', "\u2028", "`${a}`"));
    fc.assert(
      fc.property(texts, fc.oneof(texts, fc.double(), fc.bigInt()), (key, value) => {
        const object = js`({ ${objectKey(key)}: ${literal(value)} })`;
        const read = new Program().run(js`return [${property(object, key)}, ${optionalProperty(object, key)}];`);
        expect(read).toEqual(whenCompiled([value, value]));
      }),
    );
  });
});

it("a tiered function takes its fast path after so many calls, where it may", () => {
  const run = tiered(
    2,
    () => "definition",
    () => () => "fast",
  );
  new Program().run(js`return;`);
  expect([run(0), run(0), run(0)]).toEqual(["definition", "definition", whenCompiled("fast") ?? "definition"]);
});
