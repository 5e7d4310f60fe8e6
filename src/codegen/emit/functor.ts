import { type Code, js, literal, noCode, verbatim } from "../../compile/code.js";
import { bracketed } from "../../compile/layout.js";
import { placeOf } from "../compiler/compiler.js";
import { type RootParameter, wants } from "../read/model.js";
import type { Derivable } from "../read/tags/tags.js";
import { holders, reachable } from "../../shape/graph.js";
import { lookAlikesIn } from "../check/look-alikes.js";
import type { FileContext } from "./context.js";
import type { SpeltRoot } from "./subjects.js";
import { applied } from "./members.js";
import { typeVariables } from "./names.js";

/** Why the values of a parameter cannot all be found and replaced, if they cannot. */
function obstacle({ model }: FileContext, subject: SpeltRoot, parameter: RootParameter): string | undefined {
  const mentionsIt = ({ declaration }: RootParameter): boolean =>
    declaration.constraint
      ?.getText()
      .split(/[^\p{ID_Continue}$]+/u)
      .includes(parameter.name) ?? false;
  if (subject.parameters.some(mentionsIt)) return `a constraint mentions ${parameter.name}`;
  const all = reachable([subject.shape], (shape) => model.facts(shape).isParameter === true);
  const holding = holders(all, [parameter.shape]);
  for (const shape of all) {
    const { hides = [], name = subject.name } = model.facts(shape);
    const inFields =
      shape.kind === "data"
        ? shape.variants.flatMap(({ fields }) => fields)
        : shape.kind === "struct"
          ? shape.fields
          : [];
    const isAmbiguous =
      shape.kind === "union" && shape.lenient && lookAlikesIn(shape).some((each) => holding.has(each));
    if (
      isAmbiguous ||
      [...hides, ...inFields.flatMap((field) => model.facts(field).hides ?? [])].includes(parameter.name)
    )
      return `${name} holds ${parameter.name} where it cannot be reached`;
    if (shape.kind === "newtype" && holding.has(shape)) return `${parameter.name} is inside the newtype ${shape.name}`;
  }
  return undefined;
}

/**
 * Whether to write a function over the last `count` parameters. It is an error if a tag names one that is impossible.
 */
function canDerive(context: FileContext, subject: SpeltRoot, wanted: Derivable, count: 1 | 2): boolean {
  const { name, parameters } = subject;
  if (!wants(subject, wanted)) return false;
  const reason = (): string | undefined => {
    if (count === 1 && parameters.length === 0) return "that takes a type parameter";
    if (count === 2 && parameters.length !== 2) return "that takes two type parameters";
    const obstacles = parameters.slice(-count).map((parameter) => obstacle(context, subject, parameter));
    return obstacles.find(Boolean);
  };
  const why = reason();
  if (why && subject.derivables.includes(wanted)) {
    const message = `${name} cannot derive ${wanted}: ${why}. Take ${wanted} off its tag.`;
    context.problems.push({ place: placeOf(subject.node), message });
  }
  return !why;
}

/** The names that {@link emitFunctors} may declare. */
export const functorNames = (name: string): string[] =>
  ["map", "foldMap", "traverse", "bimap"].map((verb) => verb + name);

/** `map`, `foldMap` and `traverse` over a generic type's last parameter, and `bimap` if it has two. */
export function emitFunctors(context: FileContext, subject: SpeltRoot, shape: Code): Code[] {
  const { runtime, names } = context;
  const { type, parameters, declarations, constraints } = subject;
  const name = verbatim(subject.name);
  const fresh = typeVariables(names, parameters);
  const [F, M, R] = [fresh("F"), fresh("M"), fresh("R")];
  const variables = parameters.map((parameter) => verbatim(parameter.name));
  const change = (index: number) => {
    const to = fresh("B", "C", "D", "E");
    const bound = constraints.at(index);
    return { from: variables.at(index) ?? noCode, to, bound, declaration: bound ? js`${to} extends ${bound}` : to };
  };
  const [last, first] = [change(-1), change(-2)];
  const mapped = applied(subject, [...variables.slice(0, -1), last.to]);
  const head = (typeParameters: Code[], given: Code[]): Code =>
    js`${name}${bracketed("<>", typeParameters)}${bracketed("()", given)}`;
  const value = js`value: ${type}`;
  const each = js`each \`${last.from}\` in a value of \`${name}\``;
  const whole = js`${literal(subject.name)}, ${shape}`;

  const functions: Code[] = [];
  if (canDerive(context, subject, "Functor", 1)) {
    const given = [value, js`f: (x: ${last.from}) => ${last.to}`];
    functions.push(js`
      /** Applies \`f\` to ${each}. */
      export function map${head([...declarations, last.declaration], given)}: ${mapped} {
        return ${runtime}.mapParameters(${whole}, value, f);
      }
    `);
  }
  if (canDerive(context, subject, "Bifunctor", 2)) {
    const given = [value, js`f: (x: ${first.from}) => ${first.to}`, js`g: (x: ${last.from}) => ${last.to}`];
    const result = applied(subject, [first.to, last.to]);
    functions.push(js`
      /** Applies \`f\` to each \`${first.from}\`, and \`g\` to ${each}. */
      export function bimap${head([...declarations, first.declaration, last.declaration], given)}: ${result} {
        return ${runtime}.mapParameters(${whole}, value, f, g);
      }
    `);
  }
  if (canDerive(context, subject, "Foldable", 1)) {
    const given = [js`monoid: ${runtime}.Monoid<${M}>`, value, js`f: (x: ${last.from}) => ${M}`];
    functions.push(js`
      /** Combines what \`f\` gives for ${each}, in declared order. */
      export function foldMap${head([...declarations, M], given)}: ${M} {
        return ${runtime}.foldParameter(${whole}, monoid, value, f);
      }
    `);
  }
  if (canDerive(context, subject, "Traversable", 1)) {
    const f = js`f: (x: ${last.from}) => ${R} & ${runtime}.Kind<${F}, ${last.to}>`;
    const given = [js`applicative: ${runtime}.Applicative<${F}>`, value, f];
    const content = js`${runtime}.Content<${F}, ${R}>${last.bound ? js` & (${last.bound})` : noCode}`;
    const typeParameters = [
      js`${F} extends ${runtime}.TypeLambda`,
      ...declarations,
      R,
      js`${last.declaration} = ${content}`,
    ];
    functions.push(js`
      /** Runs \`f\` on ${each}, and rebuilds it inside the combined effect. */
      export function traverse${head(typeParameters, given)}: ${runtime}.Kind<${F}, ${mapped}> {
        return ${runtime}.traverseParameter(${whole}, applicative, value, f);
      }
    `);
  }
  return functions;
}
