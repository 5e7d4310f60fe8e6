import { type Code, js, noCode, verbatim } from "../../compile/code.js";
import { placeOf } from "../compiler/compiler.js";
import type { RootParameter, Root } from "../read/model.js";
import type { FileContext } from "./context.js";
import { angled } from "./members.js";

/** A root, as the generated file spells it. */
export interface SpeltRoot extends Root {
  /** `Tree<A>` */
  readonly type: Code;
  /** `A extends Id`, for each parameter. */
  readonly declarations: readonly Code[];
  /** `Id`, for each parameter that has a constraint. */
  readonly constraints: readonly (Code | undefined)[];
}

function constraintOf(
  { printer, problems }: FileContext,
  { name, declaration: { constraint } }: RootParameter,
): Code | undefined {
  const bound = constraint && printer.printBound(constraint);
  if (constraint && !bound) {
    const message = `The constraint of ${name} names a type that the generated file cannot import. Export that type.`;
    problems.push({ place: placeOf(constraint), message });
  }
  return bound;
}

const variablesOf = ({ parameters }: Root): Code[] => parameters.map(({ name }) => verbatim(name));

/** Spells a root. */
export function subjectOf(context: FileContext, root: Root): SpeltRoot {
  const variables = variablesOf(root);
  const constraints = root.parameters.map((parameter) => constraintOf(context, parameter));
  const declarations = variables.map((each, i) => (constraints[i] ? js`${each} extends ${constraints[i]}` : each));
  return { ...root, type: js`${verbatim(root.name)}${angled(variables)}`, constraints, declarations };
}

/** The user's type again, so that one import gives both the type and its companion. */
export function emitAlias({ syntax, imports, printer }: FileContext, subject: SpeltRoot): Code {
  const withDefaults = subject.parameters.map(({ declaration }, i) => {
    const fallback = syntax.defaultOf(declaration);
    const initial = fallback ? js` = ${printer.printBound(fallback) ?? js`never`}` : noCode;
    return js`${subject.declarations[i] ?? noCode}${initial}`;
  });
  const original = js`${imports.type(subject.symbol) ?? js`never`}${angled(variablesOf(subject))}`;
  return js`export type ${verbatim(subject.name)}${angled(withDefaults)} = ${original};`;
}
