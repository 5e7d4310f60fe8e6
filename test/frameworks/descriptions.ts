import { data, newtype, t } from "bifocal";
import { companion } from "bifocal/runtime";
import * as released from "../codegen/fixtures/released/0.1.0/model.derived.js";

const Email = newtype("Email", t.string, {
  normalize: (text) => text.trim(),
  check: (text) => text.includes("@") || "needs an @",
});

/** A type with variants of the given names, among them those that libraries look for in a schema. */
function named(withFields: string[], without: string[] = []) {
  const variants = [...["Mail", ...withFields].map((tag) => [tag, { to: Email }]), ...without.map((tag) => [tag, {}])];
  return data("Named", Object.fromEntries(variants));
}

function companionNamed(withFields: string[], without: string[] = []) {
  const cases = [...withFields.map((tag) => [tag, "fields"]), ...without.map((tag) => [tag, "nothing"])];
  return companion("Named", named([])["~shape"], { discriminant: "tag", cases });
}

const mail = {
  good: { tag: "Mail", to: " a@b ", extra: 1 },
  parsed: { tag: "Mail", to: "a@b" },
  bad: { tag: "Mail", to: "a" },
  path: "to",
};
const form = { good: { to: " a@b ", extra: 1 }, parsed: { to: "a@b" }, bad: { to: "a" }, path: "to" };
const parsers = ["create", "parseAsync", "validateSync", "safeParse"];

/** Each kind of description, with an input that it changes, and one that it refuses at `path`. */
export const descriptions = [
  { kind: "a leaf", description: t.number, good: 1, parsed: 1, bad: "1", path: "" },
  { kind: "a newtype", description: Email, good: " a@b ", parsed: "a@b", bad: "nope", path: "" },
  { kind: "an array", description: t.array(Email), good: [" a@b"], parsed: ["a@b"], bad: ["a"], path: "0" },
  { kind: "a struct", description: t.struct({ to: Email }), ...form },
  { kind: "a partial struct", description: t.partial(t.struct({ to: Email })), ...form },
  {
    kind: "a struct with a default",
    description: t.struct({ to: t.withDefault(Email, Email("a@b")) }),
    ...form,
    good: {},
  },
  { kind: "a record", description: t.record(t.literal("to"), Email), ...form, good: { to: " a@b" } },
  {
    kind: "a newtype whose check names a field",
    description: newtype("Form", t.struct({ to: t.string }), {
      normalize: ({ to }) => ({ to: to.trim() }),
      check: ({ to }) => to.includes("@") || { path: ["to"], message: "needs an @" },
    }),
    ...form,
  },
  { kind: "a data type spread into an object", description: { ...named([]) }, ...mail },
  { kind: "a data type", description: named([]), ...mail },
  { kind: "variants named as parsers", description: named(parsers), ...mail },
  { kind: "variants named as a function's members", description: named(["name", "bind", "call"], ["length"]), ...mail },
  { kind: "a constructor named assert", description: named(["assert"]), ...mail },
  { kind: "a constant named assert", description: named([], ["assert"]), ...mail },
  { kind: "a constant named assert, among parsers", description: named(parsers, ["assert"]), ...mail },
  {
    kind: "a companion with constructors named as parsers",
    description: companionNamed(["parse", ...parsers]),
    ...mail,
  },
  { kind: "a companion with a constant named assert", description: companionNamed([], ["assert"]), ...mail },
  { kind: "a companion with that constant and a create", description: companionNamed(["create"], ["assert"]), ...mail },
  {
    kind: "a released file's companion",
    description: released.Expr,
    good: { tag: "Num", value: 1, extra: 1 },
    parsed: { tag: "Num", value: 1 },
    bad: { tag: "Num", value: "1" },
    path: "value",
  },
  {
    kind: "a released file's generic companion",
    description: released.Remote(t.string, Email),
    good: { tag: "Done", value: " a@b" },
    parsed: { tag: "Done", value: "a@b" },
    bad: { tag: "Done", value: "a" },
    path: "value",
  },
];
