import { data, newtype, optic, t } from "bifocal";
import { codec } from "bifocal/json";
import { describe, expect, test } from "vitest";
import { issues, reread, right } from "./support.js";

let checked = [];
const Email = newtype("Email", t.string, {
  check: (text) => (checked.push(text), text.includes("@") || `${text} has no @`),
});
const Status = data("Status", { Open: { since: t.string }, Closed: { since: t.date } });
const Row = t.struct({ by: Email, at: t.date, status: Status, note: t.optional(t.string) });
const State = t.struct({
  rows: t.array(Row),
  totals: t.map(t.string, t.struct({ cents: t.bigint })),
  admins: t.set(Email),
  extra: t.unknown,
  either: t.union(t.struct({ a: t.date }), t.struct({ a: t.date, b: t.struct({ c: t.number }), d: t.number })),
  keys: t.redact(t.record(t.string)),
  size: t.withDefault(t.number, 20),
});
const { diff, patch, encode, decode } = codec(State);

const row = (n) => ({ by: `${n}@example.com`, at: new Date(n), status: Status.Open({ since: "2000-01-01" }) });
const state = {
  rows: Array.from({ length: 1000 }, (_, n) => row(n)),
  totals: new Map(["a", "b", "c"].map((key) => [key, { cents: 1n }])),
  admins: new Set(["a@b", "c@d"]),
  extra: { left: { deep: [1] }, right: { deep: [2] } },
  either: { a: new Date(0), b: { c: 1 }, d: 1 },
  keys: { swordfish: "hunter2" },
  size: 1,
};
const root = optic();

describe("diff", () => {
  test.each([
    [
      root.prop("rows").at(5).prop("at").set(new Date(0)),
      [{ op: "replace", path: "/rows/5/at", value: "1970-01-01T00:00:00.000Z" }],
    ],
    [root.prop("rows").at(5).prop("at").set(new Date(5)), []],
    [root.prop("rows").at(5).prop("note").set("x"), [{ op: "add", path: "/rows/5/note", value: "x" }]],
    [root.prop("rows").at(5).remove(), [{ op: "remove", path: "/rows/5" }]],
    [root.prop("totals").key("b").prop("cents").set(2n), [{ op: "replace", path: "/totals/1/1/cents", value: "2" }]],
    [root.prop("totals").key("a").remove(), [{ op: "remove", path: "/totals/0" }]],
    [root.prop("admins").set(new Set(["c@d"])), [{ op: "remove", path: "/admins/0" }]],
    [root.prop("extra").prop("left").prop("a/~").set(1), [{ op: "add", path: "/extra/left/a~1~0", value: 1 }]],
  ])("says only what changed: %#", (update, operations) => {
    expect(diff(state, update(state))).toEqual(operations);
  });

  test("moves a row in two operations", () => {
    expect(diff(state, { ...state, rows: [...state.rows.slice(1), state.rows[0]] })).toHaveLength(2);
  });

  test("is as small between values that share nothing", () => {
    const copy = (value) => right(decode(reread(encode(value))));
    expect(diff(state, copy(state))).toEqual([]);
    expect(diff(state, copy({ ...state, rows: [row(-1), ...state.rows] }))).toHaveLength(1);
    expect(diff(state, copy({ ...state, rows: [...state.rows.slice(1), state.rows[0]] }))).toHaveLength(2);
    expect(diff(state, copy({ ...state, rows: state.rows.filter((_, n) => n < 100 || n >= 130) }))).toHaveLength(30);
  });

  test("names the whole path of what it cannot encode", () => {
    const broken = root.prop("rows").at(5).prop("at").set(state, new Date(NaN));
    expect(() => diff(state, broken)).toThrow("Cannot encode rows[5].at: is an invalid Date");
  });
});

describe("patch", () => {
  test("checks what it touched, and shares what it did not", () => {
    checked = [];
    const after = right(
      patch(state, [
        { op: "test", path: "/rows/7", value: encode(state).rows[7] },
        { op: "replace", path: "/rows/5/by", value: "new@example.com" },
        { op: "replace", path: "/totals/1/1/cents", value: "5" },
        { op: "add", path: "/admins/-", value: "e@f" },
        { op: "add", path: "/extra/left/deep/-", value: 3 },
        { op: "replace", path: "/either/d", value: 2 },
        { op: "move", from: "/rows/0", path: "/rows/-" },
      ]),
    );
    expect(checked).toEqual(["new@example.com", "e@f"]);
    expect(after.rows[4]).toEqual({ ...row(5), by: "new@example.com" });
    expect(after.totals.get("b")).toEqual({ cents: 5n });
    expect(after.either).toEqual({ ...state.either, d: 2 });
    expect(after.rows[4].at).toBe(state.rows[5].at);
    expect(after.rows[6]).toBe(state.rows[7]);
    expect(after.rows[999]).toBe(state.rows[0]);
    expect(after.totals.get("a")).toBe(state.totals.get("a"));
    expect(after.extra.right).toBe(state.extra.right);
    expect(after.either.b).toBe(state.either.b);
    expect(after.keys).toBe(state.keys);
    expect(state.extra.left.deep).toEqual([1]);
  });

  test("gives the same object when nothing changes", () => {
    expect(right(patch(state, []))).toBe(state);
    expect(right(patch(state, [{ op: "replace", path: "/totals/0/1/cents", value: "1" }]))).toBe(state);
  });

  test("gives every issue of the result, with its path", () => {
    const operations = [
      { op: "replace", path: "/rows/5/by", value: "nobody" },
      { op: "remove", path: "/rows/6/at" },
      { op: "replace", path: "/totals/0/0", value: "b" },
    ];
    expect(issues(patch(state, operations))).toEqual([
      "rows[5].by: nobody has no @",
      "rows[6].at: is missing",
      "totals[1][0]: repeats an earlier key",
    ]);
  });

  test("checks a rule over a whole when one of its parts changes", () => {
    const Range = newtype("Range", t.tuple(t.bigint, t.bigint), {
      check: ([low, high]) => low <= high || "is backwards",
    });
    expect(issues(codec(t.array(Range)).patch([[1n, 2n]], [{ op: "replace", path: "/0/0", value: "3" }]))).toEqual([
      "[0]: is backwards",
    ]);
  });

  test("decodes an untouched part again if its type has changed", () => {
    const closed = right(patch(state, [{ op: "replace", path: "/rows/0/status/tag", value: "Closed" }]));
    expect(closed.rows[0].status).toEqual(Status.Closed({ since: new Date("2000-01-01") }));
    const tagged = [{ op: "copy", from: "/extra", path: "/rows/0/status/tag" }];
    expect(right(patch({ ...state, extra: "Closed" }, tagged)).rows[0]).toEqual(closed.rows[0]);
    const copied = right(patch(state, [{ op: "copy", from: "/totals", path: "/extra/left" }]));
    expect(copied.extra.left).toEqual(encode(state).totals);
    expect(issues(patch(state, [{ op: "copy", from: "/totals/0/0", path: "/rows/0/by" }]))).toEqual([
      "rows[0].by: a has no @",
    ]);
  });

  test("finds the member of a union that the result belongs to", () => {
    const { patch } = codec(t.union(t.struct({ at: t.withDefault(t.date, new Date(0)) }), Status));
    expect(right(patch(Status.Open({ since: "" }), [{ op: "replace", path: "", value: {} }]))).toEqual({
      at: new Date(0),
    });
    const broken = codec(State).patch(state, [{ op: "replace", path: "/either/d", value: "x" }]);
    expect(issues(broken)).toEqual(["either.d: expected a number, got a string"]);
  });

  test("puts back a default that is removed", () => {
    expect(right(patch(state, [{ op: "remove", path: "/size" }])).size).toBe(20);
  });

  test.each([
    [[{ op: "remove", path: "/rows/1000" }], ["rows", 1000], "is past the end"],
    [
      [
        { op: "test", path: "/size", value: 1 },
        { op: "test", path: "/size", value: 2 },
      ],
      ["size"],
      "operation 1 cannot be applied",
    ],
    [[{ op: "replace", path: "/rows/0/at/x", value: 1 }], ["rows", 0, "at", "x"], "found a string"],
    [[{ op: "add", path: "/__proto__/isAdmin", value: true }], ["__proto__", "isAdmin"], "there is nothing at"],
    [[{ op: "merge", path: "" }], [], 'its "op" must be'],
    [[null], [], "expected an object"],
    [{ op: "remove", path: "/size" }, [], "expected an array of operations"],
    [[{ op: "remove", path: "" }], [], "expected an object"],
  ])("reports a bad operation, and does not throw: %#", (operations, path, message) => {
    expect(patch(state, operations).value).toEqual([{ path, message: expect.stringContaining(message) }]);
  });

  test.each([
    [{ op: "replace", path: "/keys/swordfish", value: 1 }],
    [
      { op: "replace", path: "/keys", value: { swordfish: "hunter2" } },
      { op: "remove", path: "/keys/swordfish/hunter2" },
    ],
    [{ op: "copy", from: "/keys/swordfish", path: "/rows/0/status/tag" }],
    [{ op: "test", path: "/keys/swordfish", value: "x" }],
    [{ op: "move", from: "/keys/swordfish/0", path: "/extra" }],
    [{ op: "copy", from: "/keys/swordfish", path: "/rows/0/by" }],
    [
      { op: "copy", from: "/keys", path: "/rows/0/status" },
      { op: "move", from: "/rows/0/status/swordfish", path: "/admins/0" },
    ],
  ])("keeps a secret out of its issues: %#", (...operations) => {
    expect(issues(patch(state, operations)).join()).not.toMatch(/swordfish|hunter2/);
  });
});
