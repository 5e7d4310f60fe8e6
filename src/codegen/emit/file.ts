import { dirname } from "node:path";
import type ts from "typescript";
import { type Code, joined, js, literal, noCode, property, verbatim } from "../../compile/code.js";
import { spaced } from "../../compile/layout.js";
import { Names } from "../../compile/names.js";
import { emitModule } from "../../derive/emit/module.js";
import type { Shape } from "../../shape/shape.js";
import { placeOf } from "../compiler/compiler.js";
import { generatedMark } from "../compiler/generated.js";
import { CommandError, pathFrom, type Problem } from "../problem.js";
import { type Model, type Parameter, type Root, type ValueReference, wants } from "../read/model.js";
import type { Syntax } from "../read/source/syntax.js";
import { holders, reachable } from "../../shape/graph.js";
import { emitCompanion } from "./companion.js";
import type { FileContext } from "./context.js";
import { emitFunctors, functorNames } from "./functor.js";
import { Imports } from "./imports.js";
import { angled } from "./members.js";
import { globalName } from "./names.js";
import { TypePrinter } from "./types.js";

const verbs = { Eq: "equals", Ord: "compare", Show: "show", Hash: "hash" } as const;

/** The text of the file `out`, for the roots of `source`. Throws a `CommandError` if it cannot name something that it needs. */
export function emitFile(
  syntax: Syntax,
  model: Model,
  roots: readonly Root[],
  source: ts.SourceFile,
  out: string,
): string {
  const exported = roots.flatMap(({ name }) => Object.values(verbs).map((verb) => verb + name));
  const declared = roots.flatMap(({ name }) => [name, ...functorNames(name)]);
  const names = new Names([...declared, ...exported]);
  const runtime = names.fresh("runtime");
  const imports = new Imports(syntax, names, source, out, model.files);
  const printer = new TypePrinter(syntax, imports, roots);
  const problems: Problem[] = [];

  const all = reachable(roots.map((root) => root.shape));
  const isParameter = (shape: Shape): boolean => model.notes(shape).isParameter === true;
  const withCases = reachable(
    [...all].flatMap((shape) => [
      shape,
      ...(model.notes(shape).tagging?.cases.flatMap(({ members }) => members) ?? []),
    ]),
  );
  const generic = holders(withCases, [...withCases].filter(isParameter));
  const sourceOf = (own: unknown): Code => sourceOfValue(imports, model.values.get(own), problems);
  const typeOf = (shape: Shape): Code | undefined => {
    const { spelling, name } = model.notes(shape);
    if (isParameter(shape) && name) return verbatim(name);
    // The functions of a shape that holds no parameter are declared where none is in scope.
    const printed =
      spelling && (generic.has(shape) || !printer.isGeneric(spelling)) ? printer.print(spelling) : undefined;
    if (printed || shape.kind !== "custom") return printed;
    const [own] = Object.values<unknown>({ ...shape.instances });
    return js`${globalName(names, "Parameters")}<typeof ${sourceOf(own)}>[0]`;
  };
  const context: FileContext = { syntax, model, names, runtime, typeOf, problems };

  const constraintOf = ({ name, declaration: { constraint } }: Parameter): Code | undefined => {
    const bound = constraint && printer.printBound(constraint);
    if (constraint && !bound) {
      const message = `The constraint of ${name} names a type that the generated file cannot import. Export that type.`;
      problems.push({ place: placeOf(constraint), message });
    }
    return bound;
  };
  const subjects = roots.map((root) => {
    const variables = root.parameters.map(({ name }) => verbatim(name));
    const constraints = root.parameters.map(constraintOf);
    const declarations = variables.map((each, i) => (constraints[i] ? js`${each} extends ${constraints[i]}` : each));
    return { ...root, type: js`${verbatim(root.name)}${angled(variables)}`, variables, constraints, declarations };
  });
  const aliases = subjects.map(({ name, symbol, parameters, variables, declarations }) => {
    const withDefaults = parameters.map(({ declaration }, i) => {
      const fallback = syntax.defaultOf(declaration);
      const initial = fallback ? js` = ${printer.printBound(fallback) ?? js`never`}` : noCode;
      return js`${declarations[i] ?? noCode}${initial}`;
    });
    return js`export type ${verbatim(name)}${angled(withDefaults)} = ${imports.type(symbol) ?? js`never`}${angled(variables)};`;
  });
  // Every import has its name before the emitter chooses its own.
  for (const shape of all) {
    typeOf(shape);
    const owners = shape.kind === "data" ? shape.variants : shape.kind === "custom" ? [shape] : [];
    for (const owner of owners) Object.values(owner.instances ?? {}).forEach(sourceOf);
    if (shape.kind === "newtype") sourceOf(shape.check);
  }
  if (problems.length > 0) throw new CommandError(problems);

  const asked: Code[] = [];
  const text = (code: Code): string => (asked.push(code), code.text);
  const requests = subjects.map((subject) => ({
    name: subject.name,
    shape: subject.shape,
    type: subject.type.text,
    instances: (["Eq", "Ord", "Show", "Hash"] as const)
      .filter((each) => wants(subject, each))
      .map((each) => verbs[each]),
    parameters: subject.parameters.map(({ name, shape }, i) => ({
      name,
      shape,
      declaration: subject.declarations[i]?.text ?? name,
    })),
    describe: true,
  }));
  const module = emitModule({
    roots: requests,
    taken: [...declared, ...imports.locals],
    runtime: runtime.text,
    nameOf: (shape) => model.notes(shape).name,
    typeOf: (shape) => {
      const type = typeOf(shape);
      return type && text(type);
    },
    sourceOf: (own) => text(sourceOf(own)),
  });
  const rest = subjects.flatMap((each, i) => {
    const subject = { ...each, described: verbatim(module.shapes.get(requests[i] as never) ?? "") };
    return [emitCompanion(context, subject), ...emitFunctors(context, subject)];
  });
  if (problems.length > 0) throw new CommandError(problems);

  const body = spaced([joined(aliases, "\n"), { text: module.code.trimEnd(), uses: joined(asked, "").uses }, ...rest]);
  const file = js`
    ${verbatim(generatedMark)} from ${literal(pathFrom(dirname(out), source.fileName))}. Edit that, not this.
    import * as ${runtime} from "bifocal/runtime";
    ${imports.declarationsFor(body)}

    ${body}
  `;
  return `${file.text}\n`;
}

function sourceOfValue(imports: Imports, reference: ValueReference | undefined, problems: Problem[]): Code {
  if (!reference) return js`undefined`;
  if ("newtype" in reference) {
    const [symbol, rival] = imports.valuesNamed(reference.newtype);
    const value = symbol && !rival ? imports.value(symbol) : undefined;
    const refusal = `cannot be checked, since the newtype ${reference.newtype} is not exported under that name`;
    return value ? js`(value) => ${value}.is(value)` : js`() => ${literal(refusal)}`;
  }
  const value = imports.value(reference.symbol);
  const message = `${reference.symbol.name} is not exported, so the generated file cannot import it. Export it.`;
  if (!value) problems.push({ place: reference.place, message });
  return property(value ?? js`undefined`, reference.member);
}
