import { derive, parse, t } from "bifocal";
import { codec } from "bifocal/json";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { beforeAll, describe, expect, test } from "vitest";
import { compilers, derived, installed, project } from "../support.js";

describe("@derive with, on a re-export", () => {
  const files = {
    "vendor.ts": `import { t } from "bifocal";
      import type { Dayjs } from "dayjs";
      import { Decimal } from "decimal.js";
      export const money = t.instance(Decimal, {
        as: t.string, to: (d) => d.toString(), from: (s) => new Decimal(s), compare: (a, b) => a.cmp(b),
      });
      export const byTime = { compare: (a: Dayjs, b: Dayjs) => a.diff(b), hash: (a: Dayjs) => a.valueOf() };
      /** @derive with money */
      export type { Decimal } from "decimal.js";
      export type { /** @derive with byTime */ Dayjs } from "dayjs";`,
    "model.ts": `import type { Dayjs } from "dayjs";
      import type { Decimal } from "decimal.js";
      /** @derive */ export interface Sale { price: Decimal; refunds?: (Decimal | "none")[] }
      /** @derive */ export type Price = Decimal;
      /** @derive */ export interface Visit { at: Dayjs }`,
  };
  const sale = (price) => ({ price: new Decimal(price) });
  let model, user, notes;
  beforeAll(async () => ({ model, user, notes } = await derived(files, "decimal.js", "dayjs")));

  test("a t.instance counts wherever the type occurs in the run", async () => {
    const { money } = await user.load("vendor.ts");
    const expected = derive(
      t.struct({ price: money, refunds: t.optional(t.array(t.union(money, t.literal("none")))) }),
    );
    const mixed = { ...sale(1), refunds: ["none", new Decimal("0.50")] };
    expect([9, 0.5, 10].map(sale).sort(model.compareSale)).toEqual([0.5, 9, 10].map(sale));
    expect([model.showSale(mixed), model.hashSale(mixed)]).toEqual([expected.show(mixed), expected.hash(mixed)]);
    expect([parse(model.Sale, mixed).tag, parse(model.Sale, { price: { ...mixed.price } }).tag]).toEqual([
      "Right",
      "Left",
    ]);
    expect([model.comparePrice(new Decimal(9), new Decimal(10)), codec(model.Price).encode(new Decimal(9))]).toEqual([
      -1,
      "9",
    ]);
    expect(codec(model.Sale).encode(sale("1.5"))).toEqual({ price: "1.5" });
    expect(codec(model.Sale).decode({ price: "1.5" }).value).toEqual(sale("1.5"));
  });

  test("so does an object of functions", () => {
    const visit = (time) => ({ at: dayjs(time) });
    expect([model.compareVisit(visit(2), visit(1)), model.equalsVisit(visit(1), visit(1))]).toEqual([1, true]);
    expect([parse(model.Visit, visit(1)).tag, parse(model.Visit, { at: new Date() }).tag]).toEqual(["Right", "Left"]);
  });

  test("there is then no note, and no file for the re-exports", () => {
    expect(notes).toBe("");
    expect(user.list()).not.toContain("vendor.derived.ts");
  });

  test.each(compilers)("a file outside the run counts only if the source imports it, with %s", (compiler) => {
    const apart = project(files, compiler).install("bifocal", "decimal.js", "dayjs");
    expect(apart.run("derive", "model.ts")).toMatchObject({
      code: 0,
      err: expect.stringContaining("note: Sale.price"),
    });
    apart.write("index.ts", 'export * from "./vendor.js";');
    apart.write("model.ts", `import "./index.js";\n${files["model.ts"]}`);
    expect(apart.run("derive", "model.ts")).toMatchObject({ code: 0, err: "" });
  });

  test("two files that disagree are an error, unless the source has its own say", () => {
    const other = `export const other = { compare: () => 0 };\n/** @derive with other */ export type { Decimal } from "decimal.js";`;
    const both = project({ ...files, "other.ts": other }).install("bifocal", "decimal.js", "dayjs");
    expect(both.run("derive", ".").err).toMatch(
      /^vendor\.ts:\d+:\d+: error: This type already has the instances other/,
    );
    both.write("model.ts", files["model.ts"].replace("import type { Decimal }", `${other}\nimport type { Decimal }`));
    expect(both.derive(".").read("model.derived.ts")).not.toContain("money");
  });
});

describe("@derive reference", () => {
  let model;
  beforeAll(async () => {
    ({ model } = await derived({
      "model.ts": `
        /** @derive reference */ export interface Socket { send(text: string): void }
        /** @derive */ export interface Tree {
          name: string;
          /** @derive reference */ parent: Tree | null;
          /** @derive reference */ onChange?: () => void;
          sockets: Socket[];
        }
        /** @derive */ export interface Cell<A> { value: A; /** @derive reference */ next?: Cell<A> }`,
    }));
  });

  test("compares by identity, and enters nothing", () => {
    const root: any = { name: "root", parent: null, sockets: [{ send() {} }] };
    root.parent = root;
    const child = (more = {}) => ({ name: "a", parent: root, onChange: String, sockets: [...root.sockets], ...more });
    expect([model.equalsTree(child(), child()), model.compareTree(child(), child())]).toEqual([true, 0]);
    expect(model.hashTree(child())).toBe(model.hashTree(child()));
    for (const more of [
      { parent: { ...root } },
      { parent: null },
      { onChange: Number },
      { sockets: [{ ...root.sockets[0] }] },
    ]) {
      expect([model.equalsTree(child(), child(more)), model.compareTree(child(), child(more)) === 0]).toEqual([
        false,
        false,
      ]);
    }
    expect(model.showTree(child())).toBe('{ name: "a", parent: <object>, onChange: <function>, sockets: [<object>] }');
    expect(parse(model.Tree, child()).value.parent).toBe(root);
    expect([parse(model.Tree, child({ parent: 1 })).tag, parse(model.Tree, child({ onChange: {} })).tag]).toEqual([
      "Left",
      "Left",
    ]);
  });

  test("a type parameter behind a reference cannot be mapped", () => {
    expect([typeof model.equalsCell, typeof model.mapCell]).toEqual(["function", "undefined"]);
  });
});

describe("fields listed from one's own file", () => {
  const api = installed(
    "api",
    `interface Entity { id: string }
    export interface User extends Entity { name: string; token: string; "last-seen": number; orders: Order[]; session: object }
    export interface Admin extends User { id: \`a\${string}\` }
    export interface Order extends Entity { total: number }
    interface Located { line: number }
    export interface Word extends Located { kind: "word"; text: string; parent?: Phrase }
    export interface Phrase extends Located { kind: "phrase"; parts: (Word | Phrase)[]; notes: Note[] }
    export interface Note extends Located { text: string }
    export type Syntax = Word | Phrase;
    export type ApiKey = string;
    export interface Client { key: ApiKey }`,
  );
  const user = (more = {}) => ({
    id: "a",
    name: "n",
    token: "hunter2",
    "last-seen": 1,
    orders: [],
    session: Math,
    ...more,
  });
  let model;
  beforeAll(async () => {
    ({ model } = await derived({
      ...api,
      "model.ts": `import type * as api from "api";
        /**
         * @derive Eq, Show ignore id, "last-seen" redact token
         * @derive reference session
         */
        export type { User } from "api";
        /** @derive ignore parent, line */ export type Syntax = api.Syntax;
        /** @derive redact */ export type { ApiKey } from "api";
        /** @derive */ export interface Page { admin?: api.Admin; draft?: Partial<api.User>; client?: api.Client }`,
    }));
  });

  test("are ignored, redacted or made references", () => {
    expect(model.equalsUser(user(), user({ id: "b", "last-seen": 2 }))).toBe(true);
    expect([user({ name: "m" }), user({ session: JSON })].map((other) => model.equalsUser(user(), other))).toEqual([
      false,
      false,
    ]);
    expect(model.showUser(user())).toContain("token: <redacted>");
    expect(model.hashUser).toBeUndefined();
  });

  test("in the types that extend the type or are made from it too", () => {
    expect(model.equalsPage({ admin: user({ id: "a1" }) }, { admin: user({ id: "a2" }) })).toBe(true);
    expect(model.showPage({ admin: user(), draft: { token: "hunter2" }, client: { key: "hunter2" } })).not.toContain(
      "hunter2",
    );
  });

  test("but not in another type with the same base", () => {
    const withOrder = (id) => user({ orders: [{ id, total: 1 }] });
    expect(model.equalsUser(withOrder("x"), withOrder("y"))).toBe(false);
  });

  test("in a union, in all that shares its members' base; and an ignored parent is not entered", () => {
    const phrase = (line) => {
      const parent = { kind: "phrase", line, parts: [], notes: [{ line, text: "n" }] };
      parent.parts.push({ kind: "word", line, text: "w", parent });
      return parent;
    };
    expect(model.equalsSyntax(phrase(1), phrase(2))).toBe(true);
    expect(model.showSyntax(phrase(1))).toContain("parent: <object>");
    expect(parse(model.Syntax, phrase(1)).tag).toBe("Right");
  });

  test("another file that marks the same type keeps the fields, but not the secrets", async () => {
    const plain = await derived({
      ...api,
      "other.ts": '/** @derive ignore id redact token */ export type { User } from "api";',
      "model.ts": '/** @derive */ export type { User } from "api";',
    });
    expect(plain.model.equalsUser(user(), user({ id: "b" }))).toBe(false);
    expect(plain.model.showUser(user())).not.toContain("hunter2");
  });
});

test("a class that gets the instances of t.unknown is redacted if it is known to hold a secret", async () => {
  const declarations = `export interface Login { password: string }
    export declare class Box<A> { private content; open(): A }
    export declare class Session { login: Login; close(): void }`;
  const { model } = await derived({
    ...installed("kit", declarations),
    "model.ts": `import type { Box, Session } from "kit";
      /** @derive Eq redact password */ export type { Login } from "kit";
      /** @derive redact */ export type Pin = string;
      export class Denied extends Error { pins: Pin[] = [] }
      /** @derive */ export interface Held { pins: Box<Box<Pin>[]>; session: Session; error: Denied; open: Box<string> }`,
  });
  const holding = (fields) =>
    Object.assign(
      new (class Some {
        open() {}
      })(),
      fields,
    );
  const secret = holding({ content: "hunter2" });
  const text = model.showHeld({ pins: secret, session: secret, error: secret, open: holding({ content: "shown" }) });
  expect(text).toMatch(/^{ pins: <redacted>, session: <redacted>, error: <redacted>, open: .*"shown"/);
});

test("a package built with removeComments keeps a redacted newtype, and a re-export redacts the rest", async () => {
  const library = project({
    "index.ts": `import { type Infer, newtype, t } from "bifocal";
      export const Pin = newtype("Pin", t.string, { redact: true });
      export type Pin = Infer<typeof Pin>;
      export interface Login { pin: Pin; /** @derive redact */ password: string }`,
  }).install("bifocal");
  expect(library.compile("typescript7", "--noEmit", "false", "--declaration", "--removeComments")).toBe("");
  expect(library.read("index.d.ts")).not.toContain("@derive");
  const built = installed("logins", library.read("index.d.ts"), library.read("index.js"));
  const show = async (tag) => {
    const { model } = await derived({
      ...built,
      "model.ts": `/** @derive ${tag} */ export type { Login } from "logins";`,
    });
    return model.showLogin({ pin: "8642", password: "hunter2" });
  };
  expect(await show("Show")).not.toContain("8642");
  expect(await show("Show redact password")).not.toMatch(/8642|hunter2/);
});
