import { type Code, joined, js, literal, verbatim } from "../../compile/code.js";
import { bracketed } from "../../compile/layout.js";
import type { Literal, Shape, StructShape } from "../../shape/shape.js";
import { forced, type Model, type Tagging } from "../read/model.js";
import { literalsOf } from "../check/tagging.js";
import { casesType, genericCaseMembers, hasConstructor, type TaggedCase, taggedCase } from "./cases.js";
import type { FileContext } from "./context.js";
import type { SpeltRoot } from "./subjects.js";
import { angled, arrayOf, genericOptic, objectType, textUnion, typeMember } from "./members.js";

/** A shape without what its doc tags added. */
function untagged(model: Model, shape: Shape): Shape {
  const target = forced(shape);
  const isTag =
    target.kind === "redact" ||
    target.kind === "ignore" ||
    (target.kind === "custom" && !model.facts(target).isParameter);
  return isTag ? untagged(model, target.inner) : (model.facts(target).surface ?? target);
}

/** What a companion has beside its description. */
interface Members {
  readonly tagging: Tagging | undefined;
  readonly cases: readonly TaggedCase[];
  /** The values of an enum, or of a union of literals. */
  readonly values: readonly Literal[] | undefined;
  /** The fields that have a lens, if it is a type of objects. */
  readonly fields: readonly string[] | undefined;
}

function membersOf(context: FileContext, subject: SpeltRoot): Members {
  const shape = untagged(context.model, subject.shape);
  const { tagging } = context.model.facts(shape);
  const structs = tagging
    ? tagging.cases.flatMap((each) => each.members)
    : shape.kind === "struct"
      ? [shape]
      : undefined;
  return {
    tagging,
    cases: tagging?.cases.map((each) => taggedCase(context, subject, tagging, each)) ?? [],
    values: subject.parameters.length === 0 ? literalsOf(shape) : undefined,
    fields: structs && sharedFields(context, structs).filter((field) => field !== tagging?.discriminant),
  };
}

/** What `bifocal/runtime` is told, to make the members from. */
function optionsOf({ tagging, cases, values, fields }: Members): Code[] {
  const row = ({ tag, takes }: TaggedCase): Code =>
    takes ? js`[${literal(tag)}, ${literal(takes)}]` : js`[${literal(tag)}]`;
  const rows = tagging ? cases.map(row) : values?.map((value) => js`[${literal(value)}]`);
  return [
    ...(tagging ? [js`discriminant: ${literal(tagging.discriminant)},`] : []),
    ...(rows ? [js`cases: ${arrayOf(rows)},`] : []),
    ...(fields ? [js`fields: ${arrayOf(fields.map(literal))},`] : []),
  ];
}

function plainType(context: FileContext, subject: SpeltRoot, { tagging, cases, values, fields }: Members): Code {
  const { runtime } = context;
  const { type } = subject;
  const hasOwnAssert = cases.some((each) => each.tag === "assert" && hasConstructor(each));
  const parts = [js`${runtime}.${hasOwnAssert ? js`CallableDescription` : js`Companion`}<${type}>`];
  if (tagging) parts.push(casesType(context, subject, tagging, cases));
  if (values) parts.push(js`{ readonly tags: readonly ${type}[] }`);
  if (fields) parts.push(js`${runtime}.LensMembers<${type}, ${textUnion(fields)}>`);
  return joined(parts, " &\n  ");
}

function genericType(context: FileContext, subject: SpeltRoot, { tagging, cases, fields }: Members): Code {
  const { runtime } = context;
  const { type, parameters, declarations } = subject;
  const given = parameters.map(({ name }) => js`of${verbatim(name)}: ${runtime}.Description<${verbatim(name)}>`);
  const lens = (field: string): Code =>
    typeMember(field, genericOptic(subject, js`${runtime}.Lens<${type}, ${type}[${literal(field)}]>`));
  return objectType([
    js`${angled(declarations)}${bracketed("()", given)}: ${runtime}.Companion<${type}>;`,
    ...(tagging ? genericCaseMembers(context, subject, tagging, cases) : []),
    ...(fields ? [typeMember("lenses", objectType(fields.map(lens)))] : []),
  ]);
}

/** The constant that has a type's name: its description, constructors and optics. */
export function emitCompanion(context: FileContext, subject: SpeltRoot, shape: Code): Code {
  const members = membersOf(context, subject);
  const isGeneric = subject.parameters.length > 0;
  const name = verbatim(subject.name);
  const type = isGeneric ? genericType(context, subject, members) : plainType(context, subject, members);
  const options = optionsOf(members);
  const given = [literal(subject.name), shape, ...(options.length > 0 ? [objectType(options)] : [])];
  const optics = members.fields ? js`lenses and description` : js`description`;
  return js`
    /** The ${members.tagging ? js`constructors, optics and description` : optics} of \`${name}\`. */
    export const ${name}: ${type} = /* @__PURE__ */ ${context.runtime}.${isGeneric ? js`genericCompanion` : js`companion`}(${joined(given, ", ")});
  `;
}

/**
 * The fields that all the members have, each with one type, so that any write through a lens is valid for every
 * member.
 */
function sharedFields({ model, syntax }: FileContext, members: readonly StructShape[]): string[] {
  const { checker } = syntax.program;
  const [first = new Map<string, undefined>(), ...others] = members.map(
    (member) => new Map((model.facts(member).fields ?? []).map((field) => [field.name, model.facts(field).type])),
  );
  const isShared = (name: string): boolean =>
    others.every((types) => {
      const [x, y] = [first.get(name), types.get(name)];
      return x && y && (x === y || (checker.isTypeAssignableTo(x, y) && checker.isTypeAssignableTo(y, x)));
    });
  return [...first.keys()].filter(isShared);
}
