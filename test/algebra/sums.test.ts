import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Either, eitherInstances, Just, Left, Maybe, maybeInstances, Nothing, Right, traverse } from "bifocal";

const contents = fc.oneof(fc.integer(), fc.constantFrom(null, undefined, "", false));
const maybes = fc.oneof(contents.map(Just), fc.constant(Nothing));
const eithers = fc.oneof(contents.map(Right), contents.map(Left));

describe.each([
  ["Maybe", Maybe, maybeInstances, maybes],
  ["Either", Either, eitherInstances(), eithers],
])("%s", (name, functions, instances, values) => {
  const { map, flatMap, getOrElse, all } = functions;
  const { of } = instances;

  test("map and flatMap obey the monad laws", () => {
    fc.assert(
      fc.property(values, contents, fc.func(values), fc.func(values), (sum, value, f, g) => {
        expect(flatMap(of(value), f)).toEqual(f(value));
        expect(flatMap(sum, of)).toEqual(sum);
        expect(flatMap(flatMap(sum, f), g)).toEqual(flatMap(sum, (inner) => flatMap(f(inner), g)));
        expect(map(sum, String)).toEqual(flatMap(sum, (inner) => of(String(inner))));
      }),
    );
  });

  test("getOrElse keeps a value that is there, even undefined", () => {
    fc.assert(
      fc.property(values, (sum) => {
        expect(getOrElse(sum, "fallback")).toBe(sum.tag === of(0).tag ? sum.value : "fallback");
      }),
    );
  });

  test("all is a traversal of an array, and keeps an object's keys", () => {
    fc.assert(
      fc.property(fc.array(values, { maxLength: 4 }), (sums) => {
        const expected = traverse(instances, sums, (sum) => sum);
        expect(all(sums)).toEqual(expected);
        expect(all({ ...sums })).toEqual(map(expected, (found) => ({ ...found })));
      }),
    );
    const symbol = Symbol();
    const { value } = all({ ["__proto__"]: of(1), [symbol]: of(2) });
    expect([Object.entries(value), value[symbol]]).toEqual([[["__proto__", 1]], 2]);
  });

  test("what is no such value is refused by name", () => {
    const other = name === "Maybe" ? Right(1) : Just(1);
    expect(() => map(other, String)).toThrow(new RegExp(`^${name}.map: expected .* but got a ${other.tag}`));
    expect(() => getOrElse(undefined, 1)).toThrow(`${name}.getOrElse: expected`);
    expect(() => all({ a: of(1), b: 2 })).toThrow(`${name}.all, at "b": expected`);
    expect(() => all(new Array(1))).toThrow(`${name}.all, at 0: expected`);
    expect(() => all(new Set([of(1)]))).toThrow("spread it into an array");
    expect(() => all(null)).toThrow("expected an array or an object");
  });
});

test("only null and undefined are missing", () => {
  fc.assert(
    fc.property(contents, (value) => {
      const isMissing = value === null || value === undefined;
      expect(Maybe.fromNullable(value)).toEqual(isMissing ? Nothing : Just(value));
      expect(Either.fromNullable(value, "missing")).toEqual(isMissing ? Left("missing") : Right(value));
    }),
  );
});

test("match gives back what it takes apart, and a Maybe survives the way through Either", () => {
  fc.assert(
    fc.property(maybes, eithers, (maybe, either) => {
      expect(Maybe.match(maybe, { Just, Nothing: () => Nothing })).toEqual(maybe);
      expect(Either.match(either, { Left, Right })).toEqual(either);
      expect(Either.toMaybe(Either.fromMaybe(maybe, "missing"))).toEqual(maybe);
      expect(Either.mapLeft(either, String)).toEqual(Either.match(either, { Left: (e) => Left(String(e)), Right }));
    }),
  );
});

test("tryCatch gives the result, or what was thrown", () => {
  const error = new Error("lost");
  const fail = () => {
    throw error;
  };
  expect(Either.tryCatch(() => 1)).toEqual(Right(1));
  expect(Either.tryCatch(fail).value).toBe(error);
  expect(Either.tryCatch(fail, (thrown) => thrown.message)).toEqual(Left("lost"));
  expect(() => Either.tryCatch(1)).toThrow("Either.tryCatch: expected a function");
});
