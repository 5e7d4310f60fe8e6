// Any chain on any value, fitting or not: every tier must give the same result or the same error.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import * as B from "bifocal";
import { forgetProfunctor, functionProfunctor } from "bifocal/profunctor";
import { arrayMonoid } from "bifocal/fold";
import * as mobx from "mobx";
import { expect, test } from "vitest";
import { reactive } from "vue";
import { assign, collect, first, remove, update } from "../../../../src/optic/core/run/actions.js";
import { holderOf } from "../../../../src/optic/core/link.js";
import { tiersOf } from "./tiers.js";

const { optic, t } = B;
const Cases = B.data("Cases", { A: { a: t.unknown }, Just: { value: t.unknown }, Nothing: {} });
const symbol = Symbol("symbol");

/** The calls of the user's tests, which a fast path must neither add to nor leave out. */
let calls = 0;
const counted = (test) => (value) => (calls++, test(value));

/** Each step takes 0 or 1, which chooses its parameter. */
const steps = [
  (o) => o.prop("a"),
  (o) => o.prop("a"),
  (o) => o.prop("value"),
  (o) => o.prop("length"),
  (o, i) => o.prop([0, symbol][i]),
  (o, i) => o.prop(["__proto__", "toString"][i]),
  (o) => o.dig("a"),
  (o, i) => o.at(i ? -1 : 0),
  (o, i) => o.key(["a", "__proto__"][i]),
  (o, i) => o.entry(["a", "toString"][i]),
  (o) => o.each(),
  (o) => o.each(),
  (o, i) => o.variant(["A", "Just"][i]),
  (o, i) => o.variant(["a", "type"][i], 1),
  (o, i) => o.when(counted((x) => (i ? x : typeof x === "object"))),
  (o, i) => o.find(counted((x) => (i ? !x : typeof x === "object"))),
  (o) => o.nonNull(),
  (o, i) => o.withDefault([-0, { a: 1 }][i]),
  (o, i) => o.compose([B.just, B.nothing][i]()),
  (o) => o.compose(Cases.prisms.A),
  (o) => o.compose(Cases.prisms.Just),
  (o) => o.compose(Cases.prisms.Nothing),
  (o, i) => o.compose(B.instanceOf([Map, Object][i])),
  (o, i) => o.compose(B.variants([["A"], ["A", "Just"]][i])),
  (o, i) => o.compose(B.insertAt(i ? -1 : 1)),
  (o) => o.compose(B.append()),
  (o, i) => o.compose(B.slice(i)),
  (o, i) => o.compose(B.pick(["a", "tag"][i])),
  (o) => o.compose(B.adjoin(optic().at(0), optic().at(1))),
  (o, i) =>
    o.compose(
      B.fromProfunctor(
        "Iso",
        (P) => (p) =>
          P.dimap(
            p,
            (x) => [x, i],
            (x) => x?.[0],
          ),
      ),
    ),
];

class Point {
  a;
  constructor(a) {
    this.a = a;
  }
}
class Hidden {
  #a = 1;
  get a() {
    return this.#a;
  }
}
class Backwards extends Array {
  *[Symbol.iterator]() {
    for (let i = this.length - 1; i >= 0; i--) yield this[i];
  }
}
const strict = (target) =>
  new Proxy(target, {
    get(object, key) {
      if (!(key in object) || key === "constructor") throw new Error(`no ${String(key)}`);
      return object[key];
    },
  });
const far = runInNewContext("({ map: (x) => new Map([['a', x]]), list: (x, y) => [x, y], object: (a) => ({ a }) })");

/** Each makes a value from two others. */
const holders = [
  (x) => ({ a: x, tag: "A" }),
  (x, y) => ({ a: x, value: y, tag: "Just", [symbol]: y }),
  (x) => Object.freeze({ a: x, type: 1 }),
  (x) => Object.defineProperty({ a: x }, "__proto__", { value: x, enumerable: true }),
  (x) => Object.defineProperty({}, "a", { value: x }),
  (x) => Object.assign(Object.create(null), { a: x }),
  (x) => Object.create({ a: x }),
  (x) => new Point(x),
  () => new Hidden(),
  (x, y) => [x, y, x],
  (x, y) => [x, y],
  (x, y) => Object.assign(Array(4), { 1: x, 3: y, [symbol]: 1 }),
  (x, y) => Object.freeze([x, y]),
  (x, y) => Backwards.of(x, y),
  (x, y) =>
    new Map([
      ["a", x],
      [0, y],
    ]),
  (x, y) => new Set([x, y]),
  (x) => strict({ a: x }),
  (x, y) => new Proxy([x, y], {}),
  (x, y) => reactive([x, y]),
  (x) => mobx.observable.map([["a", x]], { deep: false }),
  far.map,
  far.list,
  far.object,
];
const leaves = [0, -0, NaN, 1, "", "text", null, undefined, true, 1n, symbol, Math.abs, new Date(0), B.Nothing];

const recipe = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.nat(leaves.length - 1), {
    arbitrary: fc.tuple(fc.nat(holders.length - 1), tie("value"), tie("value")),
    weight: 6,
  }),
})).value;
const valueOf = (of) => (Array.isArray(of) ? holders[of[0]](valueOf(of[1]), valueOf(of[2])) : leaves[of]);

/** All that can be told of a value. */
function portrait(value) {
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : typeof value + String(value);
  const prototype = Object.getPrototypeOf(value);
  const kind = prototype?.constructor.name;
  const parts = /Map|Set/.test(kind)
    ? [...value]
    : Reflect.ownKeys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key).value]);
  return `${kind}(${parts.map((part) => (Array.isArray(part) && kind !== "Set" ? part.map(portrait) : portrait(part)))})`;
}

function outcome(run, source) {
  calls = 0;
  try {
    const result = run(source);
    return { result: portrait(result), isSource: Object.is(result, source), calls };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

const change = (x) => (x === 1 ? undefined : x === undefined ? -0 : typeof x === "object" ? 7 : x);
const gathered = (run) => (source) => {
  const found = [];
  run(source, found);
  return found;
};
const uses = [
  [first, (run) => run],
  [collect, gathered],
  [update, (run) => (source) => run(source, change)],
  [assign, (run) => (source) => run(source, NaN)],
  [remove, (run) => run],
];

const chain = fc.array(fc.tuple(fc.nat(steps.length - 1), fc.nat(1)), { minLength: 1, maxLength: 3 });
const build = (picks, flip = 0) => picks.reduce((o, [step, i]) => steps[step](o, i ^ flip), optic());

test("every tier gives the same result or error, calls tests as often, and leaves the source alone", () => {
  const seen = { changed: 0, errors: 0 };
  const property = fc.property(chain, fc.array(recipe, { minLength: 8, maxLength: 8 }), (picks, recipes) => {
    const target = build(picks);
    const sources = recipes.map(valueOf);
    const before = sources.map(portrait);
    for (const [action, use] of uses) {
      if (action === remove && !holderOf(target["~links"].at(-1))?.step.removes) continue;
      const [cold, ...hot] = tiersOf(target, action, build(picks, 1)).map(use);
      const expected = sources.map((source) => outcome(cold, source));
      for (const run of hot) expect(sources.map((source) => outcome(run, source))).toEqual(expected);
      seen.errors += expected.filter(({ error }) => error).length;
      if (action.writes) seen.changed += expected.filter(({ isSource }) => isSource === false).length;
    }
    expect(sources.map(portrait)).toEqual(before);
  });
  fc.assert(property, { numRuns: 300 });
  expect(Math.min(seen.changed, seen.errors)).toBeGreaterThan(300);
});

test("the interpreter reads what the transformers read, and writes what they write where every focus changes", () => {
  let compared = 0;
  const property = fc.property(chain, recipe, (picks, of) => {
    const target = build(picks);
    const source = valueOf(of);
    const same = (actual, defined) => {
      const [x, y] = [outcome(actual, source), outcome(defined, source)];
      expect([x.result, "error" in x]).toEqual([y.result, "error" in y]);
    };
    same(
      target.toArray,
      target.run(forgetProfunctor(arrayMonoid()))((x) => [x]),
    );
    // The transformers also rebuild the parts that have no focus, so with several foci they may refuse more.
    if (target.kind === "Traversal" || outcome(target.has, source).result !== "booleantrue") return;
    same(
      target.set("new"),
      target.run(functionProfunctor)(() => "new"),
    );
    compared++;
  });
  fc.assert(property, { numRuns: 1500 });
  expect(compared).toBeGreaterThan(100);
});
