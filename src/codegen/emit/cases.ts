import type { Takes } from "../../adt/describe/cases.js";
import { type Code, js, literal } from "../../compile/code.js";
import { memberNames } from "../../runtime/companion.js";
import type { Literal } from "../../shape/shape.js";
import type { Tagging } from "../read/model.js";
import { literalsOf } from "../check/tagging.js";
import type { FileContext, Subject } from "./context.js";
import { angled, applied, objectType, opticType, typeKey, typeMember } from "./members.js";
import { globalName, typeVariables } from "./names.js";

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
  { model, names, typeOf }: FileContext,
  subject: Subject,
  { discriminant }: Tagging,
  { tag, members }: Tagging["cases"][number],
): TaggedCase {
  const fields = new Set(members.flatMap((member) => (model.notes(member).fields ?? []).map((field) => field.name)));
  fields.delete(discriminant);
  const only = members.length === 1 ? members[0] : undefined;
  const takes = (): Takes | undefined => {
    if (members.some((member) => model.notes(member).isClass)) return undefined;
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
    const own = only && !parent ? typeOf(only) : undefined;
    return own ?? js`${globalName(names, "Extract")}<${parent ?? subject.type}, ${tagged}>`;
  };
  return { tag, type, takes: takes() };
}

/** The types of `match` and `is` of a generic type, whose arguments each call infers. */
function genericMatching(
  { runtime, names }: FileContext,
  { type, declarations, parameters }: Subject,
  key: Code,
  cases: readonly TaggedCase[],
): Code[] {
  const fresh = typeVariables(names, parameters);
  const [R, H] = [fresh("R"), fresh("H")];
  const handlers = (result: Code): Code => js`${runtime}.Handlers<${type}, ${key}, ${result}>`;
  const overloads = js`
    ${angled([...declarations, R])}(value: ${type}, handlers: ${handlers(R)}): ${R};
    ${angled([...declarations, R])}(handlers: ${handlers(R)}): (value: ${type}) => ${R};
    ${angled([...declarations, js`${H} extends ${handlers(js`unknown`)}`])}(
      value: ${type},
      handlers: ${H} & ${runtime}.NoStrayHandler<${H}, ${type}, ${key}>,
    ): ${runtime}.Handled<${H}>;
  `;
  const guards = cases.map((each) =>
    typeMember(String(each.tag), js`${angled(declarations)}(value: ${type}) => value is ${each.type()}`),
  );
  return [typeMember("match", objectType([overloads])), typeMember("is", objectType(guards))];
}

/** The types of the constructors, `match`, `is`, `prisms` and `tags`. */
export function caseMembers(
  context: FileContext,
  subject: Subject,
  { discriminant }: Tagging,
  cases: readonly TaggedCase[],
): Code[] {
  const { runtime } = context;
  const { type, declarations, parameters } = subject;
  const key = literal(discriminant);
  const isGeneric = parameters.length > 0;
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
    if (each.takes === "nothing") return each.type(isGeneric ? anyInstance : undefined);
    return js`${inferred}(${each.takes === "value" ? js`value` : js`fields`}: ${focus(each)}) => ${each.type()}`;
  };
  const prism = (each: TaggedCase): Code => opticType(subject, js`${runtime}.Prism<${type}, ${focus(each)}>`);

  const built = cases.filter(({ takes }) => takes);
  const constructors = built
    .filter(({ tag }) => !memberNames.includes(String(tag)))
    .map((each) => typeMember(String(each.tag), constructor(each)));
  const matching = isGeneric
    ? genericMatching(context, subject, key, cases)
    : [
        typeMember("match", js`${runtime}.Match<${type}, ${key}>`),
        typeMember("is", js`${runtime}.Guards<${type}, ${key}>`),
      ];
  return [
    ...constructors,
    ...matching,
    typeMember("prisms", objectType(built.map((each) => typeMember(String(each.tag), prism(each))))),
    typeMember("tags", js`readonly ${anyInstance}[${key}][]`),
  ];
}
