import type { Takes } from "../../adt/describe/cases.js";
import { type Code, joined, js, literal, verbatim } from "../../compile/code.js";
import { globalName } from "../../compile/names.js";
import { memberNames } from "../../runtime/companion.js";
import type { Literal } from "../../shape/shape.js";
import type { Tagging } from "../read/model.js";
import { literalsOf } from "../check/tagging.js";
import type { FileContext } from "./context.js";
import type { SpeltRoot } from "./subjects.js";
import { angled, applied, objectType, genericOptic, textUnion, typeKey, typeMember } from "./members.js";
import { typeVariables } from "./names.js";

/** One tag of a union. */
export interface TaggedCase {
  readonly tag: Literal;
  /** The type of its values, within the union or within an instance of it that is given. */
  readonly type: (parent?: Code) => Code;
  /** A case that is a class has no constructor. */
  readonly takes: Takes | undefined;
}

/** What the constructor for a tag takes and gives. */
export function taggedCase(
  context: FileContext,
  subject: SpeltRoot,
  { discriminant }: Tagging,
  { tag, members }: Tagging["cases"][number],
): TaggedCase {
  const { model, names } = context;
  const fields = new Set(members.flatMap((member) => (model.facts(member).fields ?? []).map((field) => field.name)));
  fields.delete(discriminant);
  const only = members.length === 1 ? members[0] : undefined;
  const takes = (): Takes | undefined => {
    if (members.some((member) => model.facts(member).classTest)) return undefined;
    if (!only || only.rest) return "fields";
    if (fields.size === 0) return "nothing";
    return fields.size === 1 && fields.has("value") ? "value" : "fields";
  };
  const hasOtherTags = members.some(
    (member) => literalsOf(member.fields.find((field) => field.name === discriminant)?.shape ?? member)?.length !== 1,
  );
  const tagged = js`{ ${typeKey(discriminant)}: ${literal(tag)} }`;
  const type = (parent?: Code): Code => {
    if (hasOtherTags) return js`(${parent ?? subject.type} & ${tagged})`;
    const own = only && !parent ? context.typeOf(only) : undefined;
    return own ?? js`${globalName(names, "Extract")}<${parent ?? subject.type}, ${tagged}>`;
  };
  return { tag, type, takes: takes() };
}

/** The types of `match` and `is` of a generic type, whose arguments each call infers. */
function genericMatching(
  { runtime, names }: FileContext,
  { type, declarations, parameters }: SpeltRoot,
  key: Code,
  cases: readonly TaggedCase[],
): Code[] {
  const fresh = typeVariables(names, parameters);
  const [R, H] = [fresh("R"), fresh("H")];
  const handlers = js`${runtime}.Handlers<${type}, ${key}, ${R}>`;
  const overloads = js`
    ${angled([...declarations, R])}(value: ${type}, handlers: ${handlers}): ${R};
    ${angled([...declarations, R])}(handlers: ${handlers}): (value: ${type}) => ${R};
    ${angled([...declarations, js`${H} extends ${runtime}.SomeHandlers<${type}, ${key}>`])}(
      value: ${type},
      handlers: ${runtime}.Exhaustive<${H}, ${type}, ${key}>,
    ): ${runtime}.Handled<${H}>;
  `;
  const guards = cases.map((each) =>
    typeMember(String(each.tag), js`${angled(declarations)}(value: ${type}) => value is ${each.type()}`),
  );
  return [typeMember("match", objectType([overloads])), typeMember("is", objectType(guards))];
}

/** Whether the companion has a constructor for a case. */
export const hasConstructor = ({ tag, takes }: TaggedCase): boolean =>
  takes !== undefined && !memberNames.includes(String(tag));

/** The type of the constructors, `match`, `is`, `prisms` and `tags` of a type with no parameters. */
export function casesType(
  { runtime }: FileContext,
  { type }: SpeltRoot,
  { discriminant }: Tagging,
  cases: readonly TaggedCase[],
): Code {
  const kinds = {
    nothing: cases.filter(({ takes }) => takes === "nothing"),
    value: cases.filter(({ takes }) => takes === "value"),
    none: cases.filter(({ takes }) => !takes),
    taken: cases.filter((each) => each.takes && !hasConstructor(each)),
  };
  const listed = Object.entries(kinds).flatMap(([kind, found]) =>
    found.length > 0 ? js`${verbatim(kind)}: ${textUnion(found.map(({ tag }) => String(tag)))}` : [],
  );
  const exceptions = listed.length > 0 ? [js`{ ${joined(listed, "; ")} }`] : [];
  return js`${runtime}.CaseMembers${angled([type, literal(discriminant), ...exceptions])}`;
}

/** The same members of a generic type. Each is a generic function, which no mapped type can make. */
export function genericCaseMembers(
  context: FileContext,
  subject: SpeltRoot,
  { discriminant }: Tagging,
  cases: readonly TaggedCase[],
): Code[] {
  const { runtime } = context;
  const { type, declarations, parameters } = subject;
  const key = literal(discriminant);
  const focus = ({ takes, type: own }: TaggedCase): Code => {
    if (takes === "nothing") return js`undefined`;
    return takes === "value" ? js`${own()}["value"]` : js`${runtime}.Untagged<${own()}, ${key}>`;
  };
  // A parameter that a case does not mention is `never`, so that the value fits any instance of the type.
  const inferred = angled(declarations.map((each) => js`${each} = never`));
  const anyInstance = applied(
    subject,
    parameters.map(() => js`never`),
  );
  const constructor = (each: TaggedCase): Code => {
    if (each.takes === "nothing") return each.type(anyInstance);
    return js`${inferred}(${each.takes === "value" ? js`value` : js`fields`}: ${focus(each)}) => ${each.type()}`;
  };
  const prism = (each: TaggedCase): Code =>
    typeMember(String(each.tag), genericOptic(subject, js`${runtime}.Prism<${type}, ${focus(each)}>`));
  return [
    ...cases.filter(hasConstructor).map((each) => typeMember(String(each.tag), constructor(each))),
    ...genericMatching(context, subject, key, cases),
    typeMember("prisms", objectType(cases.filter(({ takes }) => takes).map(prism))),
    typeMember("tags", js`readonly ${anyInstance}[${key}][]`),
  ];
}
