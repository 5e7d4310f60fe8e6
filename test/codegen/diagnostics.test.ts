import { expect, test } from "vitest";
import { compilers, fixtures, project, tsconfig } from "./support.js";

const faulty = {
  ...fixtures("faulty/model.ts", "faulty/part.ts", "faulty/names.ts", "faulty/functors.ts", "faulty/listed.ts"),
  "faulty/sound.ts": "/** @derive */ export type Sound = 1 | 2;",
  "node_modules/widgets/package.json": '{ "name": "widgets", "types": "index.d.ts" }',
  "node_modules/widgets/index.d.ts":
    "export interface Widget { draw(): void; hide(): void }\nexport declare class Safe { private code; label: string }",
};

test.each(compilers)(
  "every fault is reported in one run, with its place, and nothing is written, with %s",
  async (compiler) => {
    const user = project(faulty, compiler);
    const { code, out, err } = user.run("derive", "faulty");
    await expect(`${err}\n`).toMatchFileSnapshot("fixtures/expected/diagnostics.txt");
    expect([code, out]).toEqual([1, ""]);
    expect(() => user.read("faulty/sound.derived.ts")).toThrow("ENOENT");
  },
);

test.each(compilers)("a column counts characters as an editor does, whatever the encoding, with %s", (compiler) => {
  const text = '\uFEFF/** é😀 @derive */ export type A = { "ß": symbol };\r\nlet é = ;';
  for (const saved of [text, Buffer.from(text, "utf16le")]) {
    const { err } = project({ "a.ts": saved }, compiler).run("derive", "a.ts");
    expect(err.match(/^a\.ts:\d+:\d+/gm)).toEqual(["a.ts:1:38", "a.ts:2:9"]);
  }
});

test.each(compilers)("a faulty tsconfig is reported with %s", (compiler) => {
  const errorOf = (config) =>
    project({ "a.ts": faulty["faulty/sound.ts"], "tsconfig.json": config }, compiler).run("derive", "a.ts").err;
  expect(errorOf('{ "extends": "./missing.json" }')).toMatch(/^tsconfig\.json.*missing\.json/);
  expect(errorOf('{ "compilerOptions": { "strict" true } }')).toMatch(/^tsconfig\.json:1:\d+: error: /);
  expect(errorOf(tsconfig({ strcit: true }))).toMatch(/^tsconfig\.json:1:\d+: error: .*strcit/);
});

test("a long chain of types is no endless one", () => {
  const chain = Array.from({ length: 500 }, (_, i) => `export interface T${i} { next: Box<T${i + 1}> }`).join("\n");
  const user = project({
    "a.ts": `interface Box<A> { content: A }\n/** @derive Eq */\n${chain}\ntype T500 = () => void;`,
  });
  expect(user.run("derive", "a.ts").err).toMatch(/^a\.ts:1:20: error: T0\.next….*\.content is a function/);
});
