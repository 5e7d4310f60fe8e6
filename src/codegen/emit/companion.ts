import { type Code, js, literal, verbatim } from "../../compile/code.js";
import { bracketed } from "../../compile/layout.js";
import type { Shape, StructShape } from "../../shape/shape.js";
import { forced, type Model } from "../read/model.js";
import { literalsOf } from "../check/tagging.js";
import { caseMembers, taggedCase } from "./cases.js";
import type { FileContext, Subject } from "./context.js";
import { angled, objectType, opticType, typeMember } from "./members.js";

/** A shape without what its doc tags added. */
function untagged(model: Model, shape: Shape): Shape {
  const target = forced(shape);
  const isTag =
    target.kind === "redact" ||
    target.kind === "ignore" ||
    (target.kind === "custom" && !model.notes(target).isParameter);
  return isTag ? untagged(model, target.inner) : target;
}

/** The value that bears a type's name: its description, constructors and optics. */
export function emitCompanion(context: FileContext, subject: Subject): Code {
  const { model, runtime } = context;
  const { type, parameters } = subject;
  const shape = untagged(model, subject.shape);
  const { tagging } = model.notes(shape);
  const values = literalsOf(shape);
  let members: Code[] = [];
  const options: Code[] = [];

  if (tagging) {
    const cases = tagging.cases.map((each) => taggedCase(context, subject, tagging, each));
    const rows = cases.map(({ tag, takes }) =>
      takes ? js`[${literal(tag)}, ${literal(takes)}]` : js`[${literal(tag)}]`,
    );
    members = caseMembers(context, subject, tagging, cases);
    options.push(js`discriminant: ${literal(tagging.discriminant)},`, js`cases: ${bracketed("[]", rows)},`);
  } else if (values && parameters.length === 0) {
    const rows = values.map((value) => js`[${literal(value)}]`);
    members.push(typeMember("tags", js`readonly ${type}[]`));
    options.push(js`cases: ${bracketed("[]", rows)},`);
  }
  const structs = tagging ? tagging.cases.flatMap((each) => each.members) : shape.kind === "struct" ? [shape] : [];
  if (structs.length > 0) {
    const fields = sharedFields(context, structs).filter((field) => field !== tagging?.discriminant);
    const lens = (field: string): Code => opticType(subject, js`${runtime}.Lens<${type}, ${type}[${literal(field)}]>`);
    members.push(typeMember("lenses", objectType(fields.map((field) => typeMember(field, lens(field))))));
    options.push(js`fields: ${bracketed("[]", fields.map(literal))},`);
  }

  const name = verbatim(subject.name);
  const optics = structs.length > 0 ? js`The lenses and description` : js`The description`;
  const make = parameters.length > 0 ? js`genericCompanion` : js`companion`;
  const rest = options.length > 0 ? js`, ${objectType(options)}` : js``;
  return js`
    /** ${tagging ? js`The constructors, optics and description` : optics} of \`${name}\`. */
    export const ${name}: ${companionType(context, subject, members)} = /* @__PURE__ */ ${runtime}.${make}(${literal(subject.name)}, ${subject.described}${rest});
  `;
}

function companionType({ runtime }: FileContext, subject: Subject, members: readonly Code[]): Code {
  const description = js`${runtime}.Description<${subject.type}>`;
  if (subject.parameters.length === 0)
    return members.length > 0 ? js`${description} & ${objectType(members)}` : description;
  const given = subject.parameters.map(
    ({ name }) => js`of${verbatim(name)}: ${runtime}.Description<${verbatim(name)}>`,
  );
  return objectType([js`${angled(subject.declarations)}${bracketed("()", given)}: ${description};`, ...members]);
}

/** The fields that all the members have, each with one type, so that a write cannot spoil any of them. */
function sharedFields({ model, syntax }: FileContext, members: readonly StructShape[]): string[] {
  const { checker } = syntax.program;
  const [first = new Map<string, undefined>(), ...others] = members.map(
    (member) => new Map((model.notes(member).fields ?? []).map((field) => [field.name, model.notes(field).type])),
  );
  const isShared = (name: string): boolean =>
    others.every((types) => {
      const [x, y] = [first.get(name), types.get(name)];
      return x && y && (x === y || (checker.isTypeAssignableTo(x, y) && checker.isTypeAssignableTo(y, x)));
    });
  return [...first.keys()].filter(isShared);
}
