import { optic } from "bifocal";
import { describe, expect, test } from "vitest";
import { increment } from "../../../support/optics.js";

const rounds = (count, f) => Array.from({ length: count }, (_, i) => f(i));

describe("optics that share a plan", () => {
  test("keep their own indexes, keys, tags, tests and defaults", () => {
    const cell = (i) => ({ tag: `T${i % 3}`, n: i % 2 ? i : null });
    const results = rounds(1500, (i) =>
      optic()
        .at(i % 2)
        .key(`k${i}`)
        .variant(`T${i % 3}`)
        .when((found) => found.n === cell(i).n)
        .prop("n")
        .withDefault(-i)
        .preview([{ [`k${i}`]: cell(i) }, { [`k${i}`]: cell(i) }]),
    );
    expect(results).toEqual(rounds(1500, (i) => (i % 2 ? i : -i)));
  });

  test("name their own path in an error", () => {
    rounds(1500, (i) => {
      const write = () =>
        optic()
          .key(i)
          .at(0)
          .prop("x")
          .set({ [i]: [null] }, 1);
      expect(write).toThrow(`key(${i}).at(0).x: expected an object at key(${i}).at(0), found null`);
    });
  });

  test("still refuse a verb that their kind lacks", () => {
    rounds(1000, (i) => expect(optic().at(i).preview([])).toBeUndefined());
    expect(() => optic().at(0).get([1])).toThrow("get cannot be used with this Optional");
  });
});

test("field names that are data work past the number that plans keep", () => {
  const kept = optic().prop("kept").prop("n");
  const wrong = rounds(12_000, (i) => i).filter((i) => {
    const [outer, inner] = [`outer${i % 300}`, `inner${i % 101}`];
    const updated = optic()
      .prop(outer)
      .prop(inner)
      .modify({ [outer]: { [inner]: i } }, increment);
    return updated[outer][inner] !== i + 1 || kept.get({ kept: { n: i } }) !== i;
  });
  expect(wrong).toEqual([]);
});

test("a frozen optic works, cold and hot", () => {
  const target = Object.freeze(optic().prop("frozen").at(0));
  expect(rounds(1000, (i) => target.set({ frozen: [0] }, i).frozen[0])).toEqual(rounds(1000, (i) => i));
});

test.each([
  ["prop", (o) => o.prop("a"), (a) => ({ a })],
  ["at", (o) => o.at(0), (x) => [x]],
  ["each", (o) => o.each(), (x) => [x]],
  ["key", (o) => o.key("a"), (x) => new Map([["a", x]])],
])("a chain of 3,000 steps of %s works, cold and hot", (_, step, wrap) => {
  let [target, source] = [optic(), 0];
  for (let depth = 0; depth < 3000; depth++) [target, source] = [step(target), wrap(source)];
  const results = rounds(160, () => target.preview(target.modify(source, increment)));
  expect(target["~usage"].runners).not.toEqual([]);
  expect(new Set(results)).toEqual(new Set([1]));
});
