import { append, contains, derive, optic, parse, t } from "bifocal";
import { createDraft, enableMapSet, freeze, immerable, isDraft, produce } from "immer";
import * as mobx from "mobx";
import { create } from "mutative";
import { describe, expect, test } from "vitest";
import * as vue from "vue";
import { withMember } from "../../src/value/collections.js";
import { coldAndHot, increment } from "../support/optics.js";

enableMapSet();
mobx.configure({ enforceActions: "never" });

const root = optic();
const anything = derive(t.unknown);
const State = t.struct({
  map: t.map(t.string, t.struct({ n: t.number })),
  set: t.set(t.number),
  list: t.array(t.struct({ n: t.number })),
  record: t.record(t.number),
  date: t.date,
});
const fresh = () => ({
  map: new Map([["a", { n: 1 }]]),
  set: new Set([1]),
  list: [{ n: 1 }, { n: 2 }],
  record: { a: 1 },
  date: new Date(0),
});

const everyUpdate = [
  root.prop("map").key("a").prop("n").set(2),
  root.prop("map").entry("b").set({ n: 3 }),
  root.prop("map").key("a").remove(),
  root.prop("map").each().prop("n").modify(increment),
  root.prop("set").each().modify(increment),
  root.prop("set").compose(contains(5)).set(true),
  root.prop("list").at(1).prop("n").set(9),
  root.prop("list").at(0).remove(),
  root.prop("list").each().prop("n").modify(increment),
  root.prop("list").compose(append()).set({ n: 7 }),
  root.prop("record").entry("b").set(2),
  root.prop("record").key("a").remove(),
  root.prop("record").each().modify(increment),
];

describe.each([
  ["an Immer draft", (use) => void produce(fresh(), (draft) => void use(draft))],
  ["a Mutative draft", (use) => void create(fresh(), (draft) => void use(draft))],
  ["a value that Immer froze", (use) => use(freeze(fresh(), true))],
  ["a MobX observable", (use) => use(mobx.observable(fresh()))],
  ["a reactive Vue object", (use) => use(vue.reactive(fresh()))],
  ["a read-only Vue object", (use) => use(vue.readonly(fresh()))],
])("%s", (_, given) => {
  test("is updated as its plain twin is, and does not change", () => {
    given((state) => {
      for (const update of everyUpdate) {
        const expected = anything.show(update(fresh()));
        const results = Array.from({ length: 300 }, () => update(state));
        expect([anything.show(results[0]), anything.show(results[299])]).toEqual([expected, expected]);
      }
      expect(anything.show(state)).toBe(anything.show(fresh()));
    });
  });

  test("gives copies that are ordinary collections", () => {
    given((state) => {
      const map = root.entry("b").set(state.map, 2);
      const set = root.each().modify(state.set, increment);
      const list = root.at(0).set(state.list, 0);
      expect([map, set, list].map((made) => made.constructor)).toEqual([Map, Set, Array]);
      expect([map, set, list].map(Reflect.ownKeys)).toEqual([[], [], ["0", "1", "length"]]);
    });
  });

  test("parses, compares and hashes as its plain twin does", () => {
    given((state) => {
      expect(parse(State, state).tag).toBe("Right");
      expect(parse(t.record(t.unknown), state.map).tag).toBe("Left");
      for (const { equals, compare, hash } of [derive(State), anything]) {
        expect([equals(state, fresh()), compare(fresh(), state), hash(state)]).toEqual([true, 0, hash(fresh())]);
        for (const update of everyUpdate) expect(equals(state, update(fresh()))).toBe(false);
      }
    });
  });
});

describe("Immer", () => {
  test("an update whose result is dropped leaves the draft unmodified", () => {
    const state = fresh();
    for (const update of everyUpdate) expect(produce(state, (draft) => void update(draft))).toBe(state);
  });

  test("a recipe can return an update's result, and no draft is left in it", () => {
    for (const update of everyUpdate) {
      expect(anything.show(produce(fresh(), update))).toBe(anything.show(update(fresh())));
    }
  });

  test("the draft of an instance is copied as an instance", () => {
    class Counter {
      [immerable] = true;
      n = 1;
    }
    const next = produce(new Counter(), root.prop("n").set(2));
    expect([next instanceof Counter, next.n, isDraft(next)]).toEqual([true, 2, false]);
  });
});

describe.each([
  ["Vue", vue.reactive, (effect) => vue.watchEffect(effect, { flush: "sync" })],
  ["MobX", mobx.observable, mobx.autorun],
])("%s sees a read of what is missing", (_, observe, watch) => {
  const addKey = (state) => (state.z = 1);
  test.each([
    ["key", root.key("z").preview, {}, addKey],
    ["entry", root.entry("z").get, {}, addKey],
    ["prop", root.prop("z").get, {}, addKey],
    ["each", (state) => root.each().toArray(state)[0], {}, addKey],
    ["at", root.at(0).preview, [], (list) => list.push(1)],
    ["a Map's key", root.key("z").preview, new Map(), (map) => map.set("z", 1)],
    ["parse", (state) => parse(t.struct({ z: t.optional(t.number) }), state).value.z, {}, addKey],
  ])("through %s", (_, read, empty, add) => {
    coldAndHot(() => {
      const state = observe(structuredClone(empty));
      const seen = [];
      const stop = watch(() => seen.push(read(state)));
      add(state);
      stop();
      expect(seen).toEqual([undefined, 1]);
    });
  });
});

describe("a store", () => {
  class Store {
    n = 1;
    constructor(options) {
      mobx.makeAutoObservable(this, {}, options);
    }
    get twice() {
      return this.n * 2;
    }
    add() {
      this.n++;
    }
  }

  test("of MobX is copied with live getters, and apart from the original", () => {
    const store = new Store();
    const made = root.prop("n").set(store, 5);
    made.add();
    expect([made.twice, store.twice, mobx.isObservable(made)]).toEqual([12, 2, false]);
    expect(anything.equals(store, new Store())).toBe(true);
  });

  test("of MobX is refused if its actions are bound", () => {
    expect(() => root.prop("n").set(new Store({ autoBind: true }), 5)).toThrow("add is bound to the original");
  });

  test("a Vue ref is refused, and its watchers do not run", () => {
    const count = vue.ref(1);
    const seen = [];
    vue.watchEffect(() => seen.push(count.value), { flush: "sync" });
    expect(() => root.prop("value").set(count, 2)).toThrow("setting value would change the original");
    expect([count.value, seen]).toEqual([1, [1]]);
  });
});

test.each([
  ["Vue", vue.reactive],
  ["Vue, read-only", (value) => vue.readonly(vue.reactive(value))],
  ["Immer", createDraft],
])("a key that is an object is found in the copy: %s", (_, wrap) => {
  const key = { id: 1 };
  const entry = root.key(key);
  expect([...entry.set(wrap(new Map([[key, 1]])), 2).values()]).toEqual([2]);
  expect(entry.remove(wrap(new Map([[key, 1]]))).size).toBe(0);
  expect(withMember(wrap(new Set([key])), key, false, expect.unreachable).size).toBe(0);
});

test("a MobX store is copied with a callback from outside, and refused with an action of its own", () => {
  class Store {
    n = 1;
    constructor(report) {
      this.report = report;
      mobx.makeAutoObservable(this);
    }
  }
  class BoundStore {
    n = 1;
    reset = () => (this.n = 0);
    constructor() {
      mobx.makeAutoObservable(this);
    }
  }
  const made = root.prop("n").set(new Store(increment), 2);
  expect(made.report(made.n)).toBe(3);
  expect(() => root.prop("n").set(new BoundStore(), 2)).toThrow("reset is bound to the original");
});
