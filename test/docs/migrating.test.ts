// Each row of the tables in docs/migrating.md, run in Bifocal and in the library that the row names.
import * as B from "bifocal";
import * as E from "fp-ts/Either";
import * as M from "fp-ts/Option";
import * as RA from "fp-ts/ReadonlyArray";
import { MonoidSum } from "fp-ts/number";
import { enableMapSet, enablePatches, immerable, produce, produceWithPatches } from "immer";
import { Getter, Lens } from "monocle-ts";
import * as I from "monocle-ts/Iso";
import * as L from "monocle-ts/Lens";
import * as T from "monocle-ts/Traversal";
import * as O from "optics-ts";
import * as Standalone from "optics-ts/standalone";
import { describe, expect, test } from "vitest";
import { readText } from "./runner/read.js";

const [o, ots, id] = [B.optic(), O.optic(), L.id()];
const isEven = (n) => n % 2 === 0;
const isA = (x) => x.tag === "A";
const bump = (n) => n + 1;
const lists = [[], [1], [1, 2, 3, 4]];
const records = [{}, { a: 1, b: 2 }];
const tagged = [{ tag: "A" }, { tag: "B" }];

/** Both optics read the same foci from each source, and write the same whole. */
const agreeing =
  (read, write) =>
  (ours, theirs, sources, value = 9) =>
  () => {
    for (const source of sources) {
      expect(ours.toArray(source)).toStrictEqual(read(theirs, source));
      expect(ours.set(source, value)).toStrictEqual(write(theirs, source, value));
    }
  };

const readOpticsTs = (optic, source) => {
  if (optic._tag === "Traversal") return O.collect(optic)(source);
  return optic._tag === "Prism" ? [O.preview(optic)(source)].filter((x) => x !== undefined) : [O.get(optic)(source)];
};
const opticsTs = agreeing(readOpticsTs, (optic, source, value) => O.set(optic)(value)(source));

const monocle = agreeing(
  (optic, source) => {
    if (optic.get) return [optic.get(source)];
    return optic.getOption ? RA.fromOption(optic.getOption(source)) : T.getAll(source)(optic);
  },
  (optic, source, value) => (optic.set ? optic.set(value)(source) : T.set(value)(optic)(source)),
);

const same = (ours, theirs) => () => expect(ours()).toStrictEqual(theirs());
const all =
  (...checks) =>
  () =>
    checks.forEach((check) => check());

const [each, elems, traversed] = [o.each(), ots.elems(), L.traverse(RA.Traversable)(id)];
const [a, otsA, monocleA] = [o.prop("a"), ots.prop("a"), L.prop("a")(id)];
const toText = B.iso(String, Number);

const inOpticsTs = {
  "`optic<S>()`": opticsTs(o, ots, [1]),
  "`compose`": opticsTs(a.compose(a), otsA.compose(otsA), [{ a: { a: 1 } }]),
  "`prop`, `path`": all(
    opticsTs(a, otsA, records),
    opticsTs(o.prop(1), ots.nth(1), [[1, 2]]),
    opticsTs(o.path("a.b"), ots.path("a.b"), [{ a: { b: 1 } }]),
  ),
  "`at(i)`": opticsTs(o.at(1), ots.at(1), lists),
  "`key(k)`": () => {
    for (const source of records) {
      expect(o.key("a").preview(source)).toBe(Standalone.preview(Standalone.atKey("a"), source));
      expect(o.key("a").set(source, 9)).toStrictEqual(Standalone.set(Standalone.atKey("a"), 9, source));
      expect(o.key("a").remove(source)).toStrictEqual(Standalone.remove(Standalone.atKey("a"), source));
    }
  },
  "`each()`": opticsTs(each, elems, lists),
  "`variant`, `when`": all(
    opticsTs(o.variant("A"), ots.guard(isA), tagged),
    opticsTs(o.when(isEven), ots.when(isEven), [1, 2]),
  ),
  "`find`": opticsTs(o.find(isEven), ots.find(isEven), lists),
  "`nonNull()`": opticsTs(a.nonNull(), otsA.optional(), [{ a: undefined }, { a: 1 }]),
  "`withDefault(x)`": opticsTs(a.withDefault(0), otsA.valueOr(0), records),
  "`pick`": opticsTs(B.pick("a"), ots.pick(["a"]), [{ a: 1, b: 2 }], { a: 9 }),
  "`filtered(test)`": all(
    opticsTs(B.filtered(isEven), ots.filter(isEven), lists, [8]),
    opticsTs(B.filtered(isEven), ots.filter(isEven), lists, [8, 8, 8]),
  ),
  "`append()`, `prepend()`": same(
    () => [B.append().set([1], 9), B.prepend().set([1], 9)],
    () => [O.set(ots.appendTo())(9)([1]), O.set(ots.prependTo())(9)([1])],
  ),
  "`chars()`, `words()`": all(
    opticsTs(B.chars(), ots.chars(), ["", "ab"], "x"),
    opticsTs(B.words(), ots.words(), ["a  b"], "x"),
  ),
  "`partsOf`": opticsTs(B.partsOf(each), ots.partsOf(elems), [[1, 2]], [8, 9]),
  "`getter`": same(
    () => B.getter(bump).get(1),
    () => O.get(ots.to(bump))(1),
  ),
  "`Optional`": () => expect([o.at(0).kind, ots.at(0)._tag]).toEqual(["Optional", "Prism"]),
  "`PLens<S, T, A, B>`, `transform`": same(
    () => a.transform({ a: 1 }, String),
    () => O.modify(O.optic_().prop("a"))(String)({ a: 1 }),
  ),
  "`o.get(s)`": same(
    () => a.get({ a: 1 }),
    () => O.get(otsA)({ a: 1 }),
  ),
  "`o.preview(s)`": same(
    () => lists.map(each.preview),
    () => lists.map(O.preview(elems)),
  ),
  "`o.toArray(s)`": same(
    () => lists.map(each.toArray),
    () => lists.map(O.collect(elems)),
  ),
  "`o.set(s, x)`": same(
    () => a.set({ a: 1 }, 9),
    () => O.set(otsA)(9)({ a: 1 }),
  ),
  "`o.modify(s, f)`": same(
    () => each.modify([1, 2], bump),
    () => O.modify(elems)(bump)([1, 2]),
  ),
  "`o.remove(s)`": same(
    () => lists.map(o.at(1).remove()),
    () => lists.map(O.remove(ots.at(1))),
  ),
  "`pathsOf`, `modifyWithPath`": same(
    () => B.pathsOf(each, ["a", "b"]).map(({ path, value }) => [...path, value]),
    () => O.get(ots.indexed())(["a", "b"]),
  ),
};

const inMonocle = {
  "`optic<S>()`": monocle(o, id, [1]),
  "`compose`": monocle(a.compose(a), L.compose(monocleA)(monocleA), [{ a: { a: 1 } }]),
  "`prop`, `path`": all(
    monocle(a, monocleA, records),
    monocle(o.prop(1), L.component(1)(id), [[1, 2]]),
    monocle(o.path("a.b"), Lens.fromPath()(["a", "b"]), [{ a: { b: 1 } }]),
  ),
  "`at(i)`": monocle(o.at(1), L.index(1)(id), lists),
  "`key(k)`": monocle(o.key("a"), L.key("a")(id), records),
  "`entry(k)`": () => {
    const [ours, theirs] = [o.entry("a"), L.atKey("a")(id)];
    for (const source of records) {
      expect(ours.get(source)).toBe(M.toUndefined(theirs.get(source)));
      expect(ours.set(source, 9)).toStrictEqual(theirs.set(M.some(9))(source));
      expect(ours.set(source, undefined)).toStrictEqual(theirs.set(M.none)(source));
    }
  },
  "`each()`": monocle(each, traversed, lists),
  "`variant`, `when`": all(
    monocle(o.variant("A"), L.filter(isA)(id), tagged),
    monocle(o.when(isEven), L.filter(isEven)(id), [1, 2]),
  ),
  "`find`": monocle(o.find(isEven), L.findFirst(isEven)(id), lists),
  "`nonNull()`": monocle(a.nonNull(), L.fromNullable(monocleA), [...records, { a: null }]),
  "`pick`": monocle(B.pick("a", "b"), L.props("a", "b")(id), [{ a: 1, b: 2, c: 3 }], { a: 8, b: 9 }),
  "`just()`, `left()`, `right()`": same(
    () => [B.just().preview(B.Just(1)), B.left().preview(B.Right(1)), B.right().preview(B.Right(1))],
    () =>
      [L.some(id).getOption(M.some(1)), L.left(id).getOption(E.right(1)), L.right(id).getOption(E.right(1))].map(
        M.toUndefined,
      ),
  ),
  "`inverse`": same(
    () => B.inverse(toText).get("1"),
    () => I.reverse(I.iso(String, Number)).get("1"),
  ),
  "`getter`": same(
    () => B.getter(bump).get(1),
    () => new Getter(bump).get(1),
  ),
  "`Optional`": monocle(
    B.optional(
      (n) => (isEven(n) ? B.Right(n) : B.Left(n)),
      (_, n) => n,
    ),
    L.filter(isEven)(id),
    [1, 2],
  ),
  "`o.get(s)`": same(
    () => a.get({ a: 1 }),
    () => monocleA.get({ a: 1 }),
  ),
  "`o.preview(s)`": same(
    () => lists.map(o.at(0).preview),
    () => lists.map(L.index(0)(id).getOption).map(M.toUndefined),
  ),
  "`o.toArray(s)`": same(
    () => each.toArray([1, 2]),
    () => T.getAll([1, 2])(traversed),
  ),
  "`o.set(s, x)`": same(
    () => a.set({ a: 1 }, 9),
    () => monocleA.set(9)({ a: 1 }),
  ),
  "`o.modify(s, f)`": same(
    () => a.modify({ a: 1 }, bump),
    () => L.modify(bump)(monocleA)({ a: 1 }),
  ),
  "`o.review(x)`": same(
    () => toText.review("1"),
    () => I.iso(String, Number).reverseGet("1"),
  ),
  "`o.traverse(F, s, f)`": same(
    () => lists.map((list) => each.traverse(B.maybeInstances, list, (n) => (n < 3 ? B.Just(-n) : B.Nothing)).value),
    () => lists.map(traversed.modifyF(M.Applicative)((n) => (n < 3 ? M.some(-n) : M.none))).map(M.toUndefined),
  ),
  "`foldMapOf`, `sumOf`, `countOf`": same(
    () => [B.sumOf(each, [1, 2]), B.countOf(each, [1, 2])],
    () => [(n) => n, () => 1].map((f) => T.foldMap(MonoidSum)(f)(traversed)([1, 2])),
  ),
};

const state = { a: { b: 1, c: 2 }, n: 1, list: [{ on: false }, { on: false }], byId: { x: 1 } };
const [list, item] = [o.prop("list"), { on: true }];
const immer = (ours, recipe) =>
  same(
    () => ours(state),
    () => produce(state, (draft) => void recipe(draft)),
  );

const inImmer = {
  "`draft.a.b = x`": immer(o.path("a.b").set(9), (draft) => (draft.a.b = 9)),
  "`if (draft.a) draft.a.b = x`": all(
    immer(o.dig("a.b").set(9), (draft) => draft.a && (draft.a.b = 9)),
    immer(o.dig("z.b").set(9), (draft) => draft.z && (draft.z.b = 9)),
  ),
  "`draft.n += 1`": immer(o.prop("n").modify(bump), (draft) => (draft.n += 1)),
  "`Object.assign(draft.a, fields)`": immer(a.merge({ b: 9 }), (draft) => Object.assign(draft.a, { b: 9 })),
  "`draft.list.push(x)`": immer(list.compose(B.append()).set(item), (draft) => draft.list.push(item)),
  "`draft.list.splice(i, 0, x)`": immer(list.compose(B.insertAt(1)).set(item), (draft) =>
    draft.list.splice(1, 0, item),
  ),
  "`draft.list.splice(i, 1)`": immer(list.at(1).remove(), (draft) => draft.list.splice(1, 1)),
  "`draft.byId[id] = x`": immer(o.prop("byId").entry("y").set(9), (draft) => (draft.byId.y = 9)),
  "`delete draft.byId[id]`": immer(o.prop("byId").entry("x").remove(), (draft) => delete draft.byId.x),
  "`for (const x of draft.list) x.on = true`": immer(list.each().prop("on").set(true), (draft) => {
    for (const x of draft.list) x.on = true;
  }),
  "several statements": immer(B.updates(o.prop("n").set(2), a.set(3)), (draft) => Object.assign(draft, { n: 2, a: 3 })),
  "`produceWithPatches`": () => {
    enablePatches();
    const [value, patches] = produceWithPatches(state, (draft) => void (draft.a.b = 9));
    const patch = patches.map((operation) => ({ ...operation, path: `/${operation.path.join("/")}` }));
    expect(B.withPatches(state, o.path("a.b").set(9))).toMatchObject({ value, patch });
  },
  "`[immerable] = true`, `enableMapSet()`": () => {
    enableMapSet();
    class Plain {
      counts = new Map([["a", 1]]);
    }
    class Marked extends Plain {
      [immerable] = true;
    }
    const ours = o.prop("counts").key("a").set(new Plain(), 2);
    expect(ours).toBeInstanceOf(Plain);
    expect(ours.counts).toEqual(produce(new Marked(), (draft) => void draft.counts.set("a", 2)).counts);
  },
};

/** The first cell of each row that has something in the column `heading`. */
function rowsWith(heading: string) {
  const tables = readText("docs/migrating.md").match(/(^\|.*\n)+/gm);
  return tables.flatMap((table) => {
    const [headings, , ...rows] = table
      .trim()
      .split("\n")
      .map((line) =>
        line
          .split(/(?<!\\)\|/)
          .slice(1)
          .map((cell) => cell.trim()),
      );
    return rows.filter((cells) => cells[headings.indexOf(heading)]).map(([first]) => first);
  });
}

describe.each([
  ["optics-ts", inOpticsTs],
  ["monocle-ts", inMonocle],
  ["Inside `produce`", inImmer],
])("%s", (heading, checks) => {
  test("has a check for every row", () => expect(Object.keys(checks)).toEqual(rowsWith(heading)));
  test.each(Object.entries(checks))("%s", (_, check) => check());
});

describe("the differences that the page lists", () => {
  test("optics-ts takes null for a value", () => {
    expect([a.nonNull().has({ a: null }), a.withDefault(0).get({ a: null })]).toEqual([false, 0]);
    expect([O.preview(otsA.optional())({ a: null }), O.get(otsA.valueOr(0))({ a: null })]).toEqual([null, null]);
    opticsTs(
      a.when((x) => x !== undefined),
      otsA.optional(),
      [{ a: undefined }, { a: null }],
    )();
  });

  test("only optics-ts adds a missing field on a write that finds nothing", () => {
    expect([a.nonNull().set({}, 1), O.set(otsA.optional())(1)({})]).toStrictEqual([{}, { a: undefined }]);
  });

  test("only Bifocal counts a negative index from the end", () => {
    expect(o.at(-1).preview([1, 2])).toBe(2);
    expect([O.preview(ots.at(-1))([1, 2]), L.index(-1)(id).getOption([1, 2])]).toEqual([undefined, M.none]);
  });

  test("only optics-ts indexes a string", () => {
    expect(O.preview(ots.at(0))("ab")).toBe("a");
    expect(() => o.at(0).preview("ab")).toThrow(TypeError);
  });

  test("only Immer freezes its result", () => {
    const results = [a.set({ a: 1 }, 2), produce({ a: 1 }, (draft) => void (draft.a = 2))];
    expect(results.map(Object.isFrozen)).toEqual([false, true]);
  });
});
