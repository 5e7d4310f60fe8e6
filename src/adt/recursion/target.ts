// Telling, by where a value lies, whether it is of the type that is sought.
import { cached } from "../../shape/cached.js";
import type { NormalData, NormalVariant } from "../../shape/normal.js";
import type { Field, Shape } from "../../shape/shape.js";
import { readField } from "../../value/fields.js";
import type { Quarry, Seek } from "./descent.js";
import { memberFor } from "./member.js";
import { sameShape } from "./same-shape.js";
import { type Bare, bareOf } from "./view.js";

/** A struct or a tagged union, under a name that it shares with every shape that could be the same as it. */
interface Case {
  readonly name: string;
  readonly shape: Shape;
}

const isTag = ({ shape }: Field): boolean => shape.kind === "literal" && shape.values.length === 1;

/** Fields that hold one literal come first, so that it does not matter where a tag was declared. */
function structCase(fields: readonly Field[], rest?: Shape, key?: Shape): Case {
  const sorted = [...fields.filter(isTag), ...fields.filter((field) => !isTag(field))];
  const name = sorted
    .map((field) => `${field.name}:${"values" in field.shape ? field.shape.values.join() : ""}`)
    .join();
  return { name, shape: { kind: "struct", fields: sorted, ...(rest && { rest }), ...(key && { key }) } };
}

const variantCase = ({ tagField, fields }: NormalVariant): Case => structCase([tagField, ...fields]);

/** Whether each variant is a type in its own right, as in a union that was read from TypeScript. */
const isOpen = (bare: Bare): bare is NormalData => bare.kind === "data" && !bare.shape.nominal;

function caseOf(bare: Bare): Case | undefined {
  if (bare.kind === "struct") return structCase(bare.fields, bare.rest, bare.key);
  return bare.kind === "data" ? { name: bare.name, shape: bare.shape } : undefined;
}

/** The types of object that make up a union. A syntax tree's `Node` is rarely a field's type, but its cases are. */
function casesOf(target: Shape): Map<string, Shape[]> {
  const cases = new Map<string, Shape[]>();
  const members = new Set([bareOf(target)]);
  for (const bare of members) {
    if (bare.kind === "union") for (const member of bare.members) members.add(bareOf(member));
    for (const found of isOpen(bare) ? bare.variants.map(variantCase) : [caseOf(bare)]) {
      if (found) cases.set(found.name, [...(cases.get(found.name) ?? []), found.shape]);
    }
  }
  return cases;
}

const always: Seek = () => true;
const never: Seek = () => false;

/** The search for the values of the type `target`. */
export const quarryFor: (target: Shape) => Quarry = /* @__PURE__ */ cached((target) => {
  const cases = casesOf(target);
  const isCase = (candidate: Case | undefined): boolean =>
    !!candidate && !!cases.get(candidate.name)?.some((known) => sameShape(known, candidate.shape));
  function seekAt(bare: Bare): Seek {
    if (sameShape(bare.shape, target) || isCase(caseOf(bare))) return always;
    if (!isOpen(bare) || cases.size === 0) return never;
    const tags = new Set<unknown>(bare.variants.filter((one) => isCase(variantCase(one))).map(({ tag }) => tag));
    return (value) => tags.has(readField(value, bare.discriminant));
  }
  return { seekAt, isNarrower: (bare) => !sameShape(bare.shape, target), enters: () => true, memberFor };
});
