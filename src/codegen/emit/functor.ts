import { quote } from "../../compile/quote.js";
import { placeOf } from "../compiler/compiler.js";
import { type Parameter, wants } from "../read/model.js";
import type { Class } from "../read/tags.js";
import { holders, reachable } from "../shapes.js";
import type { Context, Subject } from "./context.js";
import { angled, list, spareName } from "./text.js";

/** Why the values of a parameter cannot all be found and replaced, if they cannot. */
function obstacle({ model }: Context, subject: Subject, parameter: Parameter): string | undefined {
  const mentions = ({ declaration }: Parameter): boolean =>
    declaration.constraint
      ?.getText()
      .split(/[^\p{ID_Continue}$]+/u)
      .includes(parameter.name) ?? false;
  if (subject.parameters.some(mentions)) return `a constraint mentions ${parameter.name}`;
  const all = reachable([subject.shape], (shape) => model.notes(shape).isParameter === true);
  const holding = holders(all, [parameter.shape]);
  for (const shape of all) {
    const { hides = [], name = subject.name } = model.notes(shape);
    if (hides.includes(parameter.shape)) return `${name} holds ${parameter.name} where it cannot be reached`;
    if (shape.kind === "newtype" && holding.has(shape)) return `${parameter.name} is inside the newtype ${shape.name}`;
  }
  return undefined;
}

function signature(head: string, typeParameters: string[], parameters: string[], result: string): string {
  const lines = list(`${head}<`, typeParameters, ">(").split("\n");
  return [...lines.slice(0, -1), list(lines.at(-1) ?? "", parameters, `): ${result} {`)].join("\n");
}

/** The names that {@link emitFunctors} may declare. */
export const functorNames = (name: string): string[] =>
  ["map", "foldMap", "traverse", "bimap"].map((verb) => verb + name);

/** `map`, `foldMap` and `traverse` over a generic type's last parameter, and `bimap` if it has two. */
export function emitFunctors(context: Context, subject: Subject): string[] {
  const { runtime, names } = context;
  const { name, type, parameters, declarations } = subject;
  const can = (wanted: Class, count: number): boolean => {
    if (!wants(subject, wanted)) return false;
    const why =
      parameters.length < count || (count === 2 && parameters.length > 2)
        ? `that takes ${count === 1 ? "a type parameter" : "two type parameters"}`
        : parameters
            .slice(-count)
            .map((parameter) => obstacle(context, subject, parameter))
            .find(Boolean);
    if (why && subject.classes.includes(wanted)) {
      context.problems.push({
        place: placeOf(subject.node),
        message: `${name} cannot derive ${wanted}: ${why}. Take ${wanted} off its tag.`,
      });
    }
    return !why;
  };

  const used = new Set(parameters.map((parameter) => parameter.name));
  const spare = (...wishes: string[]): string => {
    const isUsed = (each: string): boolean => used.has(each) || names.taken.has(each);
    const found = spareName(wishes.find((wish) => !isUsed(wish)) ?? wishes[0] ?? "T", isUsed);
    used.add(found);
    return found;
  };
  const [F, M, R] = [spare("F"), spare("M"), spare("R")];
  const changed = parameters
    .slice(-2)
    .reverse()
    .map((parameter) => {
      const to = spare("B", "C", "D", "E");
      return {
        from: parameter.name,
        to,
        declaration: to + (declarations[parameters.indexOf(parameter)] ?? "").slice(parameter.name.length),
      };
    });
  const [last = { from: "", to: "", declaration: "" }, first = last] = changed;
  const mapped = name + angled([...parameters.slice(0, -1).map((each) => each.name), last.to]);

  const emit = (
    doc: string,
    verb: string,
    typeParameters: string[],
    given: string[],
    result: string,
    helper: string,
    passed: string,
  ): string =>
    [
      `/** ${doc} */`,
      signature(`export function ${verb}${name}`, typeParameters, given, result),
      `  return ${runtime}.${helper}(${quote(name)}, ${subject.described}, ${passed});`,
      "}\n",
    ].join("\n");
  const [value, each] = [`value: ${type}`, `each \`${last.from}\` in a value of \`${name}\``];
  const parts: string[] = [];
  if (can("Functor", 1)) {
    parts.push(
      emit(
        `Applies \`f\` to ${each}.`,
        "map",
        [...declarations, last.declaration],
        [value, `f: (x: ${last.from}) => ${last.to}`],
        mapped,
        "mapParameters",
        "value, f",
      ),
    );
  }
  if (can("Bifunctor", 2)) {
    const given = [value, `f: (x: ${first.from}) => ${first.to}`, `g: (x: ${last.from}) => ${last.to}`];
    parts.push(
      emit(
        `Applies \`f\` to each \`${first.from}\`, and \`g\` to ${each}.`,
        "bimap",
        [...declarations, first.declaration, last.declaration],
        given,
        name + angled([first.to, last.to]),
        "mapParameters",
        "value, f, g",
      ),
    );
  }
  if (can("Foldable", 1)) {
    const given = [`monoid: ${runtime}.Monoid<${M}>`, value, `f: (x: ${last.from}) => ${M}`];
    parts.push(
      emit(
        `Combines what \`f\` gives for ${each}, in declared order.`,
        "foldMap",
        [...declarations, M],
        given,
        M,
        "foldParameter",
        "monoid, value, f",
      ),
    );
  }
  if (can("Traversable", 1)) {
    const given = [
      `applicative: ${runtime}.Applicative<${F}>`,
      value,
      `f: (x: ${last.from}) => ${R} & ${runtime}.Kind<${F}, ${last.to}>`,
    ];
    const bound = last.declaration.slice(`${last.to} extends `.length);
    const content = `${runtime}.Content<${F}, ${R}>${bound && ` & (${bound})`}`;
    const typeParameters = [
      `${F} extends ${runtime}.TypeLambda`,
      ...declarations,
      R,
      `${last.declaration} = ${content}`,
    ];
    parts.push(
      emit(
        `Runs \`f\` on ${each}, and rebuilds it inside the combined effect.`,
        "traverse",
        typeParameters,
        given,
        `${runtime}.Kind<${F}, ${mapped}>`,
        "traverseParameter",
        "applicative, value, f",
      ),
    );
  }
  return parts;
}
