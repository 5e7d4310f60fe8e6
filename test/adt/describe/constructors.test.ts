import { runInNewContext } from "node:vm";
import { data, t } from "bifocal";
import fc from "fast-check";
import { expect, it } from "vitest";
import { hotCalls } from "../../../src/adt/match/compile.js";
import { Remote } from "../../codegen/fixtures/released/0.1.0/model.derived.js";

const mark = Symbol("mark");

function outcome(run) {
  try {
    const built = run();
    return [Object.getPrototypeOf(built) === Object.prototype, Reflect.ownKeys(built).map((key) => [key, built[key]])];
  } catch (error) {
    return String(error);
  }
}

it.each(["tag", "type", "__proto__", 'a"b'])("build alike, hot and cold, with the discriminant %s", (discriminant) => {
  const declare = () =>
    data("T", { Pair: { x: t.unknown, y: t.optional(t.unknown) }, "One\n": { value: t.unknown } }, { discriminant });
  const [hot, cold] = [declare(), declare()];
  for (let call = 0; call <= hotCalls; call++) hot["One\n"](hot.Pair({ x: call, y: call }));
  const keys = fc.constantFrom("x", "y", "extra", "0", "__proto__", discriminant, mark);
  const plain = fc.array(fc.tuple(keys, fc.anything({ maxDepth: 0 }))).map(Object.fromEntries);
  const payloads = fc.oneof(
    plain,
    plain.map((fields) => Object.create(fields)),
    plain.map((fields) => new Proxy(Object.freeze(fields), {})),
    fc.constantFrom(null, undefined, 1, "text", [1], new Map(), runInNewContext("({ y: 1, x: 2 })")),
  );
  fc.assert(
    fc.property(fc.constantFrom("Pair", "One\n"), payloads, (tag, payload) => {
      expect(outcome(() => hot[tag](payload))).toEqual(outcome(() => cold[tag](payload)));
    }),
  );
  expect(outcome(() => hot.Pair({ y: 1, extra: 2, [mark]: 3 }))).toEqual([
    true,
    [
      [discriminant, "Pair"],
      ["y", 1],
      ["extra", 2],
      [mark, 3],
    ],
  ]);
});

it("take a field that is a getter of a class", () => {
  class Source {
    get error() {
      return "lost";
    }
  }
  const Result = data("Result", { Failed: { error: t.string, code: t.optional(t.number) } });
  for (const type of [Result, Remote])
    expect(type.Failed(new Source())).toStrictEqual({ tag: "Failed", error: "lost" });
});
