import type { Field, Literal, Shape, StructShape } from "../../adt/shape.js";
import { isIdentifierName, quote } from "../../compile/quote.js";
import type { Model, Tagging } from "../read/model.js";
import { literalsOf } from "../read/tagging.js";
import { memberNames } from "../runtime/companion.js";
import { force } from "../../derive/rules.js";
import { type Context, list, spareName, type Subject } from "./context.js";
import { angled } from "./types.js";

const literal = (value: Literal): string =>
  typeof value === "string" ? quote(value) : typeof value === "bigint" ? `${value}n` : String(value);
const key = (name: string): string => (isIdentifierName(name) || /^(0|[1-9]\d{0,14})$/.test(name) ? name : quote(name));
const entry = (name: string, type: string): string => `readonly ${key(name)}: ${type};`;
const table = (name: string, entries: readonly string[]): string[] =>
  entries.length > 0
    ? [`readonly ${name}: {`, ...entries.map((line) => `  ${line}`), "};"]
    : [entry(name, "Record<never, never>")];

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

/** What comes before the type of an optic: for a generic type, it is a function of the type's arguments. */
const generic = ({ declarations }: Subject): string => (declarations.length > 0 ? `${angled(declarations)}() => ` : "");

interface Case {
  readonly tag: Literal;
  readonly type: (parent?: string) => string;
  readonly takes: "nothing" | "value" | "fields" | undefined;
}

function caseOf(
  { model, names, typeOf }: Context,
  subject: Subject,
  { discriminant }: Tagging,
  { tag, members }: Tagging["cases"][number],
): Case {
  const fields = new Set(members.flatMap((member) => (model.notes(member).fields ?? []).map((field) => field.name)));
  fields.delete(discriminant);
  const isOpen = members.length > 1 || members.some((member) => member.rest);
  const takes =
    isOpen || fields.size > 1 ? "fields" : fields.size === 0 ? "nothing" : fields.has("value") ? "value" : "fields";
  const hasOtherTags = members.some(
    (member) => literalsOf(member.fields.find((field) => field.name === discriminant)?.shape ?? member)?.length !== 1,
  );
  const tagged = `{ ${key(discriminant)}: ${literal(tag)} }`;
  const type = (parent?: string): string => {
    if (hasOtherTags) return `(${parent ?? subject.type} & ${tagged})`;
    const own = members.length === 1 && members[0] && parent === undefined ? typeOf(members[0]) : undefined;
    return own ?? `${names.global("Extract")}<${parent ?? subject.type}, ${tagged}>`;
  };
  return { tag, type, takes: members.some((member) => model.notes(member).isClass) ? undefined : takes };
}

function caseMembers(
  { runtime, names }: Context,
  subject: Subject,
  { discriminant }: Tagging,
  cases: readonly Case[],
): string[] {
  const { type, declarations, parameters } = subject;
  const tagKey = quote(discriminant);
  const focus = (each: Case): string =>
    each.takes === "nothing"
      ? "undefined"
      : each.takes === "value"
        ? `${each.type()}["value"]`
        : `${runtime}.Untagged<${each.type()}, ${tagKey}>`;
  // A parameter that a case does not mention is `never`, so that the value fits any instance of the type.
  const inferred = angled(declarations.map((each) => `${each} = never`));
  const constructor = (each: Case): string => {
    if (each.takes !== "nothing") return `${inferred}(${each.takes}: ${focus(each)}) => ${each.type()}`;
    return each.type(parameters.length > 0 ? subject.name + angled(parameters.map(() => "never")) : undefined);
  };
  const built = cases.filter(({ takes }) => takes);
  const members = built
    .filter(({ tag }) => !memberNames.includes(String(tag)))
    .map((each) => entry(String(each.tag), constructor(each)));

  if (parameters.length === 0) {
    members.push(
      entry("match", `${runtime}.Match<${type}, ${tagKey}>`),
      entry("is", `${runtime}.Guards<${type}, ${tagKey}>`),
    );
  } else {
    const spare = (wish: string): string =>
      spareName(wish, (name) => names.taken.has(name) || parameters.some((each) => each.name === name));
    const [R, H] = [spare("R"), spare("H")];
    const handlers = (result: string): string => `${runtime}.Handlers<${type}, ${tagKey}, ${result}>`;
    members.push(
      ...table("match", [
        `${angled([...declarations, R])}(value: ${type}, handlers: ${handlers(R)}): ${R};`,
        `${angled([...declarations, R])}(handlers: ${handlers(R)}): (value: ${type}) => ${R};`,
        `${angled([...declarations, `${H} extends ${handlers("unknown")}`])}(`,
        `  value: ${type},`,
        `  handlers: ${H} & ${runtime}.NoStrayHandler<${H}, ${type}, ${tagKey}>,`,
        `): ${runtime}.Handled<${H}>;`,
      ]),
      ...table(
        "is",
        cases.map((each) =>
          entry(String(each.tag), `${angled(declarations)}(value: ${type}) => value is ${each.type()}`),
        ),
      ),
    );
  }
  const anyInstance = subject.name + angled(parameters.map(() => "never"));
  return [
    ...members,
    ...table(
      "prisms",
      built.map((each) => entry(String(each.tag), `${generic(subject)}${runtime}.Prism<${type}, ${focus(each)}>`)),
    ),
    entry("tags", `readonly ${anyInstance}[${tagKey}][]`),
  ];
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
