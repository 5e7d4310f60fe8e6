import type { Literal } from "../../shape/shape.js";
import { quote } from "../../compile/quote.js";
import type { Tagging } from "../read/model.js";
import { literalsOf } from "../read/tagging.js";
import { memberNames } from "../../runtime/companion.js";
import type { Context, Subject } from "./context.js";
import { angled, entry, generic, key, literal, spareName, table } from "./text.js";

/** One tag of a union. */
export interface Case {
  readonly tag: Literal;
  /** The type of its values, within the union or within an instance of it that is given. */
  readonly type: (parent?: string) => string;
  readonly takes: "nothing" | "value" | "fields" | undefined;
}

/** What the constructor for a tag takes and gives. */
export function caseOf(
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

/** The types of the constructors, `match`, `is`, `prisms` and `tags`, line by line. */
export function caseMembers(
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
