// Families of types that are large enough for the emitter to share their parts.
import { describe, expect, test } from "vitest";
import { mode } from "../support/mode.js";
import { randomValues, seeded } from "../support/shapes.js";
import { families } from "./families.js";
import { instancesOf, load, moduleOf, textOf } from "./module.js";
import { answers, attempts, emitted, walked } from "./paths.js";

describe.runIf(mode === "compiled").each(Object.entries(families))("%s", (_, make) => {
  test("gets the answers of the walk from a file and from compiled code", () => {
    const shape = make(60);
    const paths = [instancesOf(load(moduleOf(shape))), emitted(shape)];
    const random = seeded(1);
    for (let round = 0; round < 3; round++) {
      const values = randomValues(shape, random);
      for (const path of paths) expect(answers(path, values)).toEqual(answers(walked(shape), values));
    }
  });
});

test("what is structurally the same is written once", () => {
  const text = textOf("Root", families["a syntax tree"](60), ["equals"]);
  expect(text.match(/x\.start\b/g)).toHaveLength(1);
  expect(text.match(/^function equalsKind7\b/gm)).toHaveLength(1);
  expect(text.match(/runtime\.Cases</g)).toHaveLength(1);
  expect(text).not.toMatch(/compare|hash|show/);
});

test("a variant that a union does not list is refused, though it shares the table of one that does", () => {
  const shape = families["a syntax tree"](60);
  const node = (kind, inner) => ({ type: `Kind${kind}`, start: 0, end: 1, notes: [], inner });
  const values = [node(0, node(1)), node(0, node(59))];
  const expected = answers(attempts(walked(shape)), values);
  expect(expected.hash[1]).toContain("at .inner, but found another type");
  expect(answers(attempts(instancesOf(load(moduleOf(shape)))), values)).toEqual(
    JSON.parse(JSON.stringify(expected).replaceAll("value of type Node", "value of type Root")),
  );
});

test("a cycle that runs through shared leading fields takes no stack", () => {
  const shape = families["nodes that all begin with their parent"](60);
  let value = { type: "Kind1", start: 0, end: 0 };
  for (let level = 0; level < 10_000; level++) {
    value = { type: "Kind1", start: 0, end: 0, [level < 9000 ? "sibling" : "parent"]: value };
  }
  expect(instancesOf(load(moduleOf(shape))).hash(value)).toBe(walked(shape).hash(value));
});
