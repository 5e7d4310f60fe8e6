// What a user reads in the editor: the errors for common mistakes, and hovers.
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, compilers, strictness } from "./support/compilers.js";
import { install, pack, scratch, write } from "./support/consumer.js";

const folder = scratch();

const model = `import { data, getter, type Infer, type Lens, matchOn, newtype, optic, pick, sumOf, t } from "bifocal";
interface User { id: number; name: string; nick?: string; address?: Address; tags: string[]; votes: Record<string, number> }
interface Address { city: string }
type Action = { type: "add"; n: number } | { type: "reset" };
const Payment = data("Payment", { Cash: {}, Card: { last4: t.string } });
type Payment = Infer<typeof Payment>;
const Email = newtype("Email", t.string, { check: (text) => text.includes("@") });
declare const user: User, payment: Payment, action: Action;
const root = optic<User>();
`;

/** Each mistake, and the words that name its cause. */
const mistakes = [
  ["Payment.match(payment, { Cash: () => 1 })", "Property 'Card' is missing"],
  ["Payment.match({ Card: () => 1 })", "Property 'Cash' is missing"],
  ["Payment.match(payment, { Csh: () => 1, _: () => 0 })", "no variant has this tag"],
  ["Payment.match(payment, { Cash: () => 1, Card: (card) => card.last5 })", "Did you mean 'last4'"],
  ["Payment.match(user, { Cash: () => 1, Card: () => 2 })", "Argument of type 'User'"],
  ['matchOn("type", action, { add: () => 1 })', "Property 'reset' is missing"],
  ["Payment.Card({ last4: 1234 })", "'number' is not assignable to type 'string'"],
  ['const email: Infer<typeof Email> = "a@b.c"', 'Brand<"Email"'],
  ['root.prop("nmae")', `'"nmae"' is not assignable to parameter of type 'keyof User'`],
  ['optic<Address[]>().each().prop("cty")', `'"cty"' is not assignable to parameter of type '"city"'`],
  ['optic<User[]>().prop("name")', "keyof User[]"],
  ['optic().prop("name")', "may be null, undefined or unknown"],
  ['root.prop("address").prop("city")', "add nonNull()"],
  ['root.path("address.city")', "use dig in place of path"],
  ['root.dig("address.cty")', `'"address.city"'`],
  ['root.prop("votes").at(0)', "for a record or a Map use key"],
  ['root.prop("tags").key(0)', "for an array use at"],
  ['root.prop("name").each()', "each needs an array"],
  ["optic<[number, number]>().prop(5)", "this tuple has no slot 5"],
  ['optic<Payment>().variant("Cheque")', `'"Cheque"' is not assignable`],
  ['optic<Action>().variant("add")', "name its discriminant"],
  ['root.prop("tags").each().get(user)', "Use preview or toArray"],
  ['root.prop("name").set(user, 1)', "'number' is not assignable to parameter of type 'string'"],
  ['root.prop("name").set("Ada", user)', "'string' is not assignable to parameter of type 'User'"],
  ['root.prop("name").modify(user, (name) => name.length)', "'number' is not assignable to type 'string'"],
  ['root.prop("name").remove(user)', "remove needs a focus that may be missing"],
  ['optic<Payment>().prop("tag").set(payment, "Cash")', "A union's tag"],
  ['root.merge(user, { nmae: "Ada" })', "the focus has no such field"],
  ["root.merge(user, { name: 1 })", "'number' is not assignable to type 'string'"],
  ["root.compose(optic<string[]>().at(0))", "Type 'User' is missing the following properties from type 'string[]'"],
  ['root.compose(pick("age"))', `'"age"' is not assignable to parameter of type 'keyof User'`],
  ['const name: Lens<User, number> = root.prop("name")', "'string' is not assignable to type 'number'"],
  ['const nick: Lens<User, string> = root.prop("nick")', "'string | undefined' is not assignable to type 'string'"],
  ['const tag: Lens<User, string> = root.prop("tags").at(0)', `'"Optional"' is not assignable to type 'LensKind'`],
  ['sumOf(root.prop("name"), user)', "'string' is not assignable to type 'number'"],
];

/** Each optic, and what its variable hovers as. */
const hovers = [
  ["root", "Start<User>"],
  ['root.prop("name")', 'Lens<User, string, ["name"]>'],
  ['root.prop("nick").withDefault("")', 'Lens<User, string, ["nick", Defaulted]>'],
  ['root.dig("address.city")', 'Optional<User, string, [NonNull, "address", NonNull, "city"]>'],
  ['root.prop("tags").each()', 'Traversal<User, string, ["tags", Every]>'],
  ['root.prop("votes").key("a")', 'Optional<User, number, ["votes", One<"a">]>'],
  ['optic<Action>().variant("type", "add").prop("n")', 'Optional<Action, number, [Tagged<"type", "add">, "n"]>'],
  ['optic<User[]>().each().compose(root.prop("id"))', 'Traversal<User[], number, [Every, "id"]>'],
  ["root.compose(getter((user) => user.id))", "Getter<User, number, unknown[]>"],
];

beforeAll(async () => {
  await install(folder, await pack(folder), []);
  write(folder, {
    "mistakes.ts": model + mistakes.map(([code]) => `${code};`).join("\n"),
    "hovers.ts": model + hovers.map(([code], index) => `export const hovered${index} = ${code};`).join("\n"),
  });
});

describe.each(Object.entries(compilers))("TypeScript %s", (version, compiler) => {
  test.each(Object.entries(strictness))(
    "names the cause of each mistake, briefly and first: %s",
    async (level, flags) => {
      const options = { ...flags, module: "nodenext", noEmit: true, skipLibCheck: true };
      const report = await compile(folder, compiler, `${version}-${level}`, ["mistakes.ts"], options).then(
        () => "",
        (error) => error.message,
      );
      const errors = report
        .split(/^mistakes\.ts\(\d+,\d+\): error /m)
        .slice(1)
        .map((error) => error.trimEnd());
      const firstLines = errors.map((error) => error.split("\n").slice(0, 3).join("\n"));

      expect(firstLines).toEqual(mistakes.map(([, cause]) => expect.stringContaining(cause)));
      expect(errors.filter((error) => error.length > 600)).toEqual([]);
      if (level === "strict") {
        const text = mistakes.map(([code], index) => `> ${code}\n${errors[index]}\n`).join("\n");
        await expect(text).toMatchFileSnapshot(`snapshots/mistakes-${version}.txt`);
      }
    },
  );
});

test("an optic hovers under the name of its kind", () => {
  const file = join(folder, "hovers.ts");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, types: [], module: ts.ModuleKind.NodeNext }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const text = ts.sys.readFile(file);
  const shown = hovers.map((_, index) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, text.indexOf(`hovered${index}`)).displayParts),
  );
  expect(shown).toEqual(hovers.map(([, type], index) => `const hovered${index}: ${type}`));
});
