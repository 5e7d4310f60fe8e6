import { data, t } from "bifocal";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { agree, instancesOf } from "./agree.js";
import { fullProject, project } from "./support.js";

describe("the fixtures agree with descriptions written by hand", () => {
  let all, tagged;
  beforeAll(async () => {
    const user = fullProject("typescript7");
    const modules = await Promise.all(
      ["model", "computed", "generic", "tagged"].map((name) => user.load(`${name}.derived.ts`)),
    );
    all = Object.assign({}, ...modules);
    tagged = await user.load("tagged.ts");
  });

  const level = t.literal("low", "medium", "high");
  const base = { id: t.number, level };
  const team = t.struct({ members: t.array(t.struct({ name: t.string, team: t.optional(t.lazy(() => team)) })) });
  const list = t.struct({ head: t.number, tail: t.nullable(t.lazy(() => list)) });
  const branch = t.union(t.array(t.lazy(() => branch)), t.string);
  const folder = t.struct({
    name: t.string,
    mode: t.literal("write", "read"),
    parent: t.optional(t.lazy(() => folder)),
  });
  const json = t.nullable(
    t.union(t.boolean, t.number, t.string, t.array(t.lazy(() => json)), t.record(t.lazy(() => json))),
  );
  const tree = (a) => data("Tree", (self) => ({ Leaf: {}, Node: { left: self, item: a, right: self } }));
  const remote = (e, a) => data("Remote", { Loading: {}, Failed: { error: e, retries: t.number }, Done: { value: a } });
  const rose = (a) => {
    const self = t.struct({ label: a, children: t.array(t.lazy(() => self)) });
    return self;
  };

  test.each(
    Object.entries({
      Level: level,
      Expr: data("Expr", (self) => ({ Num: { value: t.number }, Add: { left: self, right: self }, Hole: {} })),
      Figure: data(
        "Figure",
        { circle: { label: t.string, radius: t.number }, square: { label: t.string, side: t.number } },
        { discriminant: "kind" },
      ),
      Task: t.struct({ ...base, done: t.boolean, note: t.optional(t.string), priority: t.literal(10, 1, -1) }),
      Stamped: t.struct({ at: t.date, ...base }),
      Branch: branch,
      Loose: t.nullable(
        t.union(t.number, t.struct({ x: t.number }), t.struct({ y: t.string }), t.tuple(t.string, t.string)),
      ),
      Team: team,
      List: list,
      Point: t.struct({ tag: t.string, x: t.number, y: t.number }),
      Draft: t.struct({ level: t.optional(level), done: t.optional(t.boolean), note: t.optional(t.string) }),
      Summary: t.struct({ level, done: t.boolean }),
      Counts: t.struct({ low: t.number, medium: t.number, high: t.number }),
      TaskKey: t.literal("id", "level", "done", "note", "priority"),
      Raised: t.literal("medium", "high"),
      Size: t.literal("small", "large", "huge"),
      Code: t.literal("z", "zebra", "m"),
      Animal: t.literal("zebra", "ant", "moth"),
      Corner: t.literal("top-right", "top-left", "bottom-right", "bottom-left"),
      Shouted: t.literal("A", "B"),
      Action: data(
        "Action",
        {
          open: { payload: t.struct({ path: t.string }) },
          close: { payload: t.struct({ force: t.boolean }) },
          move: { payload: t.struct({ to: t.literal("up", "down") }) },
        },
        { discriminant: "type" },
      ),
      Logged: data(
        "Logged",
        { z: { at: t.number, z: t.number }, a: { at: t.number, a: t.string } },
        { discriminant: "type" },
      ),
      Frozen: folder,
      Boxes: t.struct({
        forwards: t.struct({ content: t.literal("x", "y") }),
        backwards: t.struct({ content: t.literal("y", "x") }),
      }),
      Json: json,
      Report: t.struct({ result: remote(t.string, tree(t.number)) }),
    }),
  )("%s", (name, description) => agree(instancesOf(all, name), description));

  test("generic types, given their parameters' functions", () => {
    agree(instancesOf(all, "Tree", level), tree(level));
    agree(instancesOf(all, "Remote", t.string, tree(t.date)), remote(t.string, tree(t.date)));
    agree(instancesOf(all, "Rose", t.number), rose(t.number));
  });

  test("newtypes and doc tags", () => {
    const { Email, Password, caseless } = tagged;
    const fields = {
      nickname: t.optional(t.custom(t.string, caseless)),
      pin: t.redact(t.number),
      seen: t.ignore(t.number),
    };
    agree(instancesOf(all, "Account"), t.struct({ email: Email, password: Password, ...fields }), 20);
  });

  test.each(["Outcome", "Reply", "Containers", "Binary", "Odd", "Map"])(
    "%s, which only its companion describes",
    (name) => agree(instancesOf(all, name), all[name]),
  );
});

test("random types agree with their descriptions", async () => {
  const of = (text, description) => ({ text, description });
  const keys = fc.uniqueArray(fc.constantFrom("z", "a", "m", "two words", "toString", "__proto__", 'q"'), {
    minLength: 1,
    maxLength: 3,
  });
  const { type } = fc.letrec<any>((tie) => ({
    atom: fc.oneof(
      fc.constantFrom(
        of("number", t.number),
        of("string", t.string),
        of("boolean", t.boolean),
        of("bigint", t.bigint),
        of("Date", t.date),
      ),
      fc
        .shuffledSubarray(["c", "a", "b", 2, 1], { minLength: 1 })
        .map((values) => of(`(${values.map((value) => JSON.stringify(value)).join(" | ")})`, t.literal(...values))),
    ),
    struct: fc
      .tuple(keys, fc.array(fc.tuple(tie("type"), fc.boolean()), { minLength: 3, maxLength: 3 }))
      .map(([names, parts]: any) => {
        const fields = names.map((name, i) => ({ name, ...parts[i][0], optional: parts[i][1] }));
        return of(
          `{ ${fields.map(({ name, text, optional }) => `${JSON.stringify(name)}${optional ? "?" : ""}: ${text}`).join("; ")} }`,
          t.struct(
            Object.fromEntries(
              fields.map(({ name, description, optional }) => [name, optional ? t.optional(description) : description]),
            ),
          ),
        );
      }),
    composite: fc
      .tuple(tie("type"), tie("type"), tie("struct"), fc.nat(7))
      .map(([a, b, struct, choice]: any) =>
        [
          () => of(`${a.text}[]`, t.array(a.description)),
          () => of(`[${a.text}, ${b.text}]`, t.tuple(a.description, b.description)),
          () => of(`Set<${a.text}>`, t.set(a.description)),
          () => of(`Map<${a.text}, ${b.text}>`, t.map(a.description, b.description)),
          () => of(`Record<string, ${a.text}>`, t.record(a.description)),
          () => of(`(${struct.text} | null)`, t.nullable(struct.description)),
          () =>
            of(
              `(${a.text}[] | string | ${struct.text})`,
              t.union(t.array(a.description), t.string, struct.description),
            ),
          () => of(`Box<${a.text}>`, t.struct({ content: a.description })),
        ][choice](),
      ),
    type: fc.oneof({ maxDepth: 2 }, tie("atom"), tie("struct"), tie("composite")),
  }));
  const samples: any[] = fc.sample(fc.tuple(type, type), 40);
  const source = samples.map(
    ([a, b], i) =>
      `/** @derive */ export type T${i} = { tag: "Z"; value: ${a.text} } | { tag: "A"; rest: T${i}[]; extra: ${b.text} };`,
  );
  const user = project({ "random.ts": ["interface Box<A> { content: A }", ...source].join("\n") })
    .install("bifocal")
    .derive("random.ts");
  expect(
    user.compile("typescript7", "--noUnusedLocals", "--exactOptionalPropertyTypes", "--noUncheckedIndexedAccess"),
  ).toBe("");
  const module = await user.load("random.derived.ts");
  samples.forEach(([a, b], i) => {
    const description = data(`T${i}`, (self) => ({
      Z: { value: a.description },
      A: { rest: t.array(self), extra: b.description },
    }));
    agree(instancesOf(module, `T${i}`), description, 15);
  });
});
