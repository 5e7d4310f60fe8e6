import type { Field, Shape, StructShape } from "../../shape/shape.js";
import { quote } from "../../compile/quote.js";
import { force } from "../../derive/rules.js";
import type { Model } from "../read/model.js";
import { literalsOf } from "../read/tagging.js";
import { caseMembers, caseOf } from "./cases.js";
import type { Context, Subject } from "./context.js";
import { angled, entry, generic, list, literal, table } from "./text.js";

/** A shape without what its doc tags added. */
const bare = (model: Model, shape: Shape): Shape => {
  const target = force(shape);
  return target.kind === "redact" ||
    target.kind === "ignore" ||
    (target.kind === "custom" && !model.notes(target).isParameter)
    ? bare(model, target.inner)
    : target;
};

/** The value that bears a type's name: its description, constructors and optics. */
export function emitCompanion(context: Context, subject: Subject): string {
  const { model, runtime } = context;
  const { name, type, parameters, declarations } = subject;
  const shape = bare(model, subject.shape);
  const { tagging } = model.notes(shape);
  const values = literalsOf(shape);
  const members: string[] = [];
  const options: string[] = [];

  if (tagging) {
    const cases = tagging.cases.map((each) => caseOf(context, subject, tagging, each));
    members.push(...caseMembers(context, subject, tagging, cases));
    options.push(`  discriminant: ${quote(tagging.discriminant)},`);
    options.push(
      list(
        "cases: [",
        cases.map(({ tag, takes }) => `[${literal(tag)}${takes ? `, "${takes}"` : ""}]`),
        "],",
        "  ",
      ),
    );
  } else if (values && parameters.length === 0) {
    members.push(entry("tags", `readonly ${type}[]`));
    options.push(
      list(
        "cases: [",
        values.map((value) => `[${literal(value)}]`),
        "],",
        "  ",
      ),
    );
  }
  const structs = tagging ? tagging.cases.flatMap((each) => each.members) : shape.kind === "struct" ? [shape] : [];
  if (structs.length > 0) {
    const fields = sharedFields(context, structs).filter((field) => field !== tagging?.discriminant);
    const lens = (field: string): string => `${generic(subject)}${runtime}.Lens<${type}, ${type}[${quote(field)}]>`;
    members.push(
      ...table(
        "lenses",
        fields.map((field) => entry(field, lens(field))),
      ),
    );
    options.push(list("fields: [", fields.map(quote), "],", "  "));
  }

  const description = `${runtime}.Description<${type}>`;
  const descriptions = parameters.map((parameter) => `of${parameter.name}: ${runtime}.Description<${parameter.name}>`);
  const body = (
    parameters.length > 0
      ? [`${angled(declarations)}(${descriptions.join(", ")}): ${description};`, ...members]
      : members
  )
    .map((line) => `  ${line}\n`)
    .join("");
  const declared = parameters.length > 0 ? `{\n${body}}` : body ? `${description} & {\n${body}}` : description;
  const given = [quote(name), subject.described, ...(options.length > 0 ? [`{\n${options.join("\n")}\n}`] : [])];
  const holds = tagging
    ? "The constructors, optics and description"
    : structs.length > 0
      ? "The lenses and description"
      : "The description";
  const make = parameters.length > 0 ? "genericCompanion" : "companion";
  return `/** ${holds} of \`${name}\`. */\nexport const ${name}: ${declared} = /* @__PURE__ */ ${runtime}.${make}(${given.join(", ")});\n`;
}

/** The fields that all the members have, each with one type, so that a write cannot spoil any of them. */
function sharedFields({ model, syntax }: Context, members: readonly StructShape[]): string[] {
  const { checker } = syntax.program;
  const [first = [], ...others] = members.map((member) => model.notes(member).fields ?? []);
  const isSame = (a: Field, b: Field): boolean => {
    const [x, y] = [model.notes(a).type, model.notes(b).type];
    return (
      a.name === b.name &&
      !!x &&
      !!y &&
      (x === y || (checker.isTypeAssignableTo(x, y) && checker.isTypeAssignableTo(y, x)))
    );
  };
  return first
    .filter((field) => others.every((fields) => fields.some((other) => isSame(field, other))))
    .map(({ name }) => name);
}
