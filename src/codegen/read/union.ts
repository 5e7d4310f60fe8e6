import type ts from "typescript";
import type { Literal, Shape } from "../../shape/shape.js";
import { literalFields } from "./source/order.js";
import type { Reader } from "./reader.js";
import { changesAnything, tagsOf } from "./tags/tags.js";

/** The description that a person would write for a union of these members. */
export function unionOf(members: readonly Shape[]): Shape {
  const values = new Set(members.flatMap((member) => (member.kind === "literal" ? member.values : [])));
  const isBoolean = values.has(true) && values.has(false);
  const merged: Shape[] = [];
  const seen = new Set<unknown>(["object null", "undefined undefined"]);
  const add = (member: Shape, identity: unknown): void => {
    if (seen.has(identity)) return;
    seen.add(identity);
    const last = merged.at(-1);
    if (member.kind === "literal" && last?.kind === "literal") {
      // It was made below, so nothing else holds it.
      (last.values as Literal[]).push(...member.values);
    } else if (member.kind === "newtype" && last?.kind === "newtype" && last.name === member.name) {
      // A brand on a union is a brand on each member.
      const inner = last.inner.kind === "union" ? last.inner.members : [last.inner];
      merged[merged.length - 1] = { ...last, inner: unionOf([...inner, member.inner]) };
    } else merged.push(member);
  };

  for (const member of members) {
    if (member.kind === "string" || member.kind === "number") add(member, member.kind);
    else if (member.kind !== "literal") add(member, member);
    else
      for (const value of member.values) {
        if (isBoolean && typeof value === "boolean") add({ kind: "boolean" }, "boolean");
        else add({ kind: "literal", values: [value] }, `${typeof value} ${value}`);
      }
  }

  const absent = [undefined, null].filter((value) => values.has(value));
  const [only] = merged;
  if (!only) return absent.length > 0 ? { kind: "literal", values: absent } : { kind: "never" };
  const present: Shape = merged.length > 1 ? { kind: "union", members: merged } : only;
  const nullable: Shape = values.has(null) ? { kind: "nullable", inner: present } : present;
  return values.has(undefined) ? { kind: "optional", inner: nullable } : nullable;
}

/** Each pair of a group is compared. In a larger one, a narrower member stays and counts as looking alike. */
const largestGroup = 100;

/** Drops each object that only narrows the fields of another, since the wider one describes its values as well. */
export function withoutSubtypes({ syntax, overrides }: Reader, types: readonly ts.Type[]): readonly ts.Type[] {
  const { checker, declarations } = syntax.program;
  const objects = types.filter((type) => syntax.has(type, "Object") || syntax.has(type, "Intersection"));
  if (objects.length < 2) return types;
  // Only members with the same fields and the same tag are compared, so a large union takes linear time.
  const literals = new Map(objects.map((type) => [type, new Map(literalFields(syntax, type))]));
  const [first = [], ...others] = [...literals.values()].filter((fields) => fields.size > 0);
  const tags = [...first].map(([name]) => name).filter((name) => others.every((fields) => fields.has(name)));
  const groups = new Map<string, ts.Type[]>();
  for (const type of objects) {
    const fields = checker.getPropertiesOfType(type);
    if (fields.some((field) => field.name === "~brand" || syntax.means(field, "Method"))) continue;
    const key = JSON.stringify([
      fields.map((field) => field.name).sort(),
      tags.map((name) => literals.get(type)?.get(name)),
    ]);
    groups.set(key, [...(groups.get(key) ?? []), type]);
  }

  // What is ignored, redacted or branded in the narrower one would be lost.
  const losesNothing = (narrow: ts.Type, wide: ts.Type): boolean =>
    checker.getPropertiesOfType(narrow).every((field) => {
      const other = checker.getPropertiesOfType(wide).find(({ name }) => name === field.name);
      const [node] = declarations(field);
      const type = checker.getTypeOfSymbol(field);
      if (!other || overrides.listingsOf(narrow, field).length !== overrides.listingsOf(wide, other).length)
        return false;
      if (node && declarations(other)[0] === node && checker.getTypeOfSymbol(other) === type) return true;
      return (
        !(node && changesAnything(tagsOf(node))) &&
        !syntax.members(type).some((each) => syntax.has(each, "Intersection"))
      );
    });
  const dropped = new Set<ts.Type>();
  for (const group of [...groups.values()].filter(({ length }) => length <= largestGroup)) {
    for (const narrow of [...group].reverse()) {
      const covers = (wide: ts.Type): boolean =>
        wide !== narrow && !dropped.has(wide) && checker.isTypeAssignableTo(narrow, wide) && losesNothing(narrow, wide);
      if (group.some(covers)) dropped.add(narrow);
    }
  }
  return types.filter((type) => !dropped.has(type));
}
