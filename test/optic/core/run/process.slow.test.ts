// What needs a process of its own: a garbage collector to call, a frozen Object.prototype, or a minute.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { root } from "../../../support/root.js";

/** What `body`, which sees the package as `B`, returns in a new process. */
function run(body, compile) {
  const contents = `
    import * as B from "./src/index.ts";
    B.configure({ compile: ${compile} });
    const { optic } = B;
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: "esm",
    write: false,
  });
  const options = { input: outputFiles[0].text, encoding: "utf8" };
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "--expose-gc", "--max-old-space-size=1500", "-"], options),
  );
}

describe.each([true, false])("with compile: %s", (compile) => {
  const count = compile ? 10_000_000 : 1_000_000;

  test(`${count} optics with distinct keys leave the heap flat`, () => {
    const growth = run(
      `const heap = () => (gc(), process.memoryUsage().heapUsed);
      const source = {};
      const use = (from, to) => {
        for (let i = from; i < to; i++) {
          if (i % 20 === 0) optic().path("p" + i).preview(source);
          else if (i % 20 === 1) optic().prop("a" + (i % 997)).dig("b" + (i % 991)).preview(source);
          else if (i % 20 === 2) optic().compose(B.lens(() => i, () => i)).get(source);
          else optic().key(i % 20 === 3 ? "k" + i : i).prop("n").preview(source);
        }
      };
      use(0, 300_000);
      const before = heap();
      use(300_000, 300_000 + ${count});
      return heap() - before;`,
      compile,
    );
    expect(growth).toBeLessThan(3_000_000);
  });

  test("a plan keeps none of the user's values or functions alive", () => {
    const alive = run(
      `const refs = [];
      const watched = (value) => (refs.push(new WeakRef(value)), value);
      function use() {
        const key = watched({});
        optic()
          .key(key)
          .withDefault(watched([{ n: 1 }]))
          .find(watched(() => true))
          .when(watched(() => true))
          .compose(B.lens(watched((s) => s.n), watched((_, n) => ({ n }))))
          .compose(B.fromProfunctor("Iso", watched(() => (p) => p)))
          .modify(watched(new Map([[key, null]])), watched((n) => n + 1));
      }
      for (let i = 0; i < 5000; i++) use();
      await new Promise((resolve) => setTimeout(resolve, 200));
      gc();
      return refs.filter((ref) => ref.deref()).length;`,
      compile,
    );
    expect(alive).toBe(0);
  });

  test("with Object.prototype frozen, its names are written as own keys", () => {
    const results = run(
      `Object.freeze(Object.prototype);
      const own = () => JSON.parse('{ "toString": 1 }');
      const writes = [
        () => optic().entry("toString").set({}, 2),
        () => optic().prop("toString").set({}, 2),
        () => optic().dig("toString").set({}, 2),
        () => optic().key("toString").set(own(), 2),
        () => optic().each().set(own(), 2),
        () => optic().merge({}, { toString: 2 }),
        () => B.pick("toString").set({}, { toString: 2 }),
        () => B.omit("a").set({}, { toString: 2 }),
        () => B.entries().set({}, [["toString", 2]]),
        () => B.keys().set({ a: 2 }, "toString"),
        () => B.structLens({ toString: optic().prop("a") }).get({ a: 2 }),
      ];
      return [...new Set(writes.flatMap((write) => Array.from({ length: 1000 }, () => JSON.stringify(write()))))];`,
      compile,
    );
    expect(results).toEqual(['{"toString":2}']);
  });
});

test("a recursive optic reads and writes at a depth of 1,000,000", () => {
  const found = run(
    `const values = B.lazy(() => B.adjoin(optic().prop("value"), optic().prop("next").nonNull().compose(values)));
    let list = null;
    for (let value = 999_999; value >= 0; value--) list = { value, next: list };
    const found = values.toArray(values.modify(list, (n) => n + 1));
    return [found.length, found.every((n, i) => n === i + 1)];`,
    true,
  );
  expect(found).toEqual([1_000_000, true]);
});
