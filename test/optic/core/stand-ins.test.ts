// Every step and named optic, on collections that are not this realm's own.
import { runInNewContext } from "node:vm";
import * as B from "bifocal";
import { createDraft, current, enableMapSet } from "immer";
import * as mobx from "mobx";
import { describe, expect, test } from "vitest";
import * as vue from "vue";
import { assign, collect, remove } from "../../../src/optic/core/run/actions.js";
import { coldAndHot } from "../../support/optics.js";
import { tiersOf } from "./run/tiers.js";

enableMapSet();
mobx.configure({ enforceActions: "never" });

const { optic } = B;
const { show } = B.derive(B.t.unknown);
const literal = `({
  map: new Map([["a", { n: 1 }], ["b", { n: 2 }]]),
  set: new Set([1, 2]),
  list: [{ n: 1 }, { n: 2 }, { n: 3 }],
  pair: [1, 2],
  record: { a: 1, b: 2 },
  maybe: { tag: "Just", value: 1 },
})`;
const fresh = () => ({
  map: new Map([
    ["a", { n: 1 }],
    ["b", { n: 2 }],
  ]),
  set: new Set([1, 2]),
  list: [{ n: 1 }, { n: 2 }, { n: 3 }],
  pair: [1, 2],
  record: { a: 1, b: 2 },
  maybe: { tag: "Just", value: 1 },
});
const isBig = ({ n }) => n > 1;
const every = optic().each();

/** A field of the state, an optic on it, and a value to write. */
const cases = [
  ["map", optic().key("a").prop("n"), 9],
  ["map", optic().entry("c"), 9],
  ["map", every.when(isBig), 9],
  ["map", B.keys().when((key) => key === "a"), "z"],
  ["map", B.entries(), [["z", 9]]],
  ["map", B.instanceOf(Map).key("b"), 9],
  ["set", every.when((n) => n > 1), 9],
  ["set", B.contains(1), false],
  ["set", B.contains(9), true],
  ["set", B.taking(every, 1), 9],
  ["list", optic().at(-1), 9],
  ["list", optic().find(isBig), 9],
  ["list", every.dig("n"), 9],
  ["list", B.slice(1), 9],
  ["list", B.dropping(every, 2), 9],
  ["list", B.filtered(isBig), [9]],
  ["list", B.partsOf(every.prop("n")), [7, 8, 9]],
  ["list", B.headAndTail(), [9, [8]]],
  ["list", B.initAndLast(), [[8], 9]],
  ["list", B.append(), 9],
  ["list", B.prepend(), 9],
  ["list", B.insertAt(1), 9],
  ["list", B.adjoin(optic().at(0), optic().at(1)), 9],
  ["list", B.orElse(optic().at(5), optic().at(0)), 9],
  ["pair", B.both(), 9],
  ["pair", B.snd(), 9],
  ["record", every, 9],
  ["record", optic().entry("c"), 9],
  ["record", B.keys().when((key) => key === "a"), "z"],
  ["record", B.entries(), [["z", 9]]],
  ["record", B.pick("a"), { a: 9 }],
  ["record", B.omit("a"), { c: 9 }],
  ["record", B.structLens({ x: optic().prop("a") }), { x: 9 }],
  ["maybe", B.just(), 9],
  ["maybe", optic().variant("Just").prop("value"), 9],
  ["maybe", B.variants(["Just"]).prop("value"), 9],
  ["maybe", B.traversed(B.maybeInstances), 9],
];

describe.each([
  ["another realm", () => runInNewContext(literal)],
  ["Immer", () => createDraft(fresh()), current],
  ["MobX", () => mobx.observable(fresh())],
  ["Vue", () => vue.reactive(fresh())],
])("the collections of %s", (_, make, snapshot = (state) => state) => {
  test("are read, written and removed from as plain ones are, and stay as they were", () => {
    const state = make();
    for (const [field, inner, value] of cases) {
      const target = optic().prop(field).compose(inner);
      const canRemove = target["~links"].findLast(({ step }) => step.removes !== false).step.removes;
      const observe = (source) => [
        tiersOf(target, collect).map((run) => {
          const found = [];
          run(source, found);
          return found;
        }),
        tiersOf(target, assign).map((run) => run(source, value)),
        canRemove && tiersOf(target, remove).map((run) => run(source)),
        B.pathsOf(target, source),
      ];
      expect(show(observe(state)), String(target)).toBe(show(observe(fresh())));
    }
    expect(show(optic().prop("record").merge(state, state.maybe))).toBe(
      show(optic().prop("record").merge(fresh(), fresh().maybe)),
    );
    expect(show(snapshot(state))).toBe(show(fresh()));
  });
});

describe.each([
  ["Vue", vue.reactive, (read) => vue.watchEffect(read, { flush: "sync" })],
  ["MobX", mobx.observable, mobx.autorun],
])("%s runs a reader again when what it missed is added", (_, observable, watch) => {
  test.each([
    ["key", optic().key("z"), {}, (state) => (state.z = 1)],
    ["entry", optic().entry("z"), {}, (state) => (state.z = 1)],
    ["prop", optic().prop("z"), {}, (state) => (state.z = 1)],
    ["dig", optic().dig("z.n"), {}, (state) => (state.z = { n: 1 })],
    ["pick", B.pick("z").prop("z"), {}, (state) => (state.z = 1)],
    ["omit", B.omit("a").prop("z"), {}, (state) => (state.z = 1)],
    ["each", every, {}, (state) => (state.z = 1)],
    ["key of a Map", optic().key("z"), new Map(), (state) => state.set("z", 1)],
    ["each of a Set", every, new Set(), (state) => state.add(1)],
    ["at", optic().at(0), [], (state) => state.push(1)],
    ["find", optic().find(Boolean), [], (state) => state.push(1)],
  ])("%s", (_, target, empty, add) => {
    for (const run of tiersOf(target, collect)) {
      const state = observable(structuredClone(empty));
      let found;
      const stop = watch(() => {
        found = [];
        run(state, found);
      });
      add(state);
      stop();
      expect(found).toEqual([1]);
    }
  });
});

test("a proxy that throws on unknown keys is asked for none", () => {
  const strict = (target) =>
    new Proxy(target, {
      get(object, key) {
        if (!Object.hasOwn(object, key)) throw new Error(`unknown key ${String(key)}`);
        return object[key];
      },
    });
  const targets = [optic().prop("a"), optic().key("a"), optic().entry("a"), every, B.pick("a").prop("a")];
  coldAndHot(() => {
    for (const target of targets) expect(target.set(strict({ a: 1 }), 2)).toEqual({ a: 2 });
  });
  expect(optic().merge(strict({ a: 1 }), strict({ a: 2 }))).toEqual({ a: 2 });
});

test("a member or a key that is an object is found in the copy of a stand-in", () => {
  const member = { id: 1 };
  for (const wrap of [vue.reactive, createDraft]) {
    expect(B.contains(member).set(wrap(new Set([member])), false).size).toBe(0);
    expect([
      ...optic()
        .key(member)
        .set(wrap(new Map([[member, 1]])), 2)
        .values(),
    ]).toEqual([2]);
    expect(
      optic()
        .key(member)
        .remove(wrap(new Map([[member, 1]]))).size,
    ).toBe(0);
  }
});
