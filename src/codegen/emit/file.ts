import { dirname } from "node:path";
import type ts from "typescript";
import type { Shape } from "../../shape/shape.js";
import { quote } from "../../compile/quote.js";
import { emitModule } from "../../derive/emit/module.js";
import { placeOf } from "../compiler/compiler.js";
import { Failure, pathFrom, type Problem } from "../problem.js";
import { type Model, type Parameter, type Root, type ValueReference, wants } from "../read/model.js";
import type { Syntax } from "../read/syntax.js";
import { holders, reachable } from "../shapes.js";
import { emitCompanion } from "./companion.js";
import type { Context } from "./context.js";
import { emitFunctors, functorNames } from "./functor.js";
import { header } from "./header.js";
import { Imports } from "./imports.js";
import { Names } from "./names.js";
import { angled } from "./text.js";
import { TypePrinter } from "./types.js";

const instances = { Eq: "equals", Ord: "compare", Show: "show", Hash: "hash" } as const;

/** The text of the file `out`, for the roots of `source`. Throws a `Failure` if it cannot name something that it needs. */
export function emitFile(
  syntax: Syntax,
  model: Model,
  roots: readonly Root[],
  source: ts.SourceFile,
  out: string,
): string {
  const exported = roots.flatMap(({ name }) => Object.values(instances).map((verb) => verb + name));
  const names = new Names([...roots.flatMap(({ name }) => [name, ...functorNames(name)]), ...exported]);
  const runtime = names.fresh("runtime");
  const imports = new Imports(syntax, names, source, out, model.files);
  const printer = new TypePrinter(syntax, imports, roots);
  const problems: Problem[] = [];

  const all = reachable(roots.map((root) => root.shape));
  const generic = holders(
    all,
    roots.flatMap((root) => root.parameters.map(({ shape }) => shape)),
  );
  const sourceOf = (own: unknown): string => sourceOfValue(imports, model.values.get(own), problems);
  const typeOf = (shape: Shape): string | undefined => {
    const { spelling, isParameter, name } = model.notes(shape);
    if (isParameter) return name;
    // The functions of a shape that holds no parameter are declared where none is in scope.
    const printed =
      spelling && (generic.has(shape) || !printer.isGeneric(spelling)) ? printer.print(spelling) : undefined;
    if (printed || shape.kind !== "custom") return printed;
    const [own] = Object.values<unknown>({ ...shape.instances });
    return `${names.global("Parameters")}<typeof ${sourceOf(own)}>[0]`;
  };
  const context: Context = { syntax, model, names, runtime, typeOf, problems };

  const declare = ({ name, declaration: { constraint } }: Parameter): string => {
    const bound = constraint && printer.printBound(constraint);
    if (constraint && !bound) {
      const message = `The constraint of ${name} names a type that the generated file cannot import. Export that type.`;
      problems.push({ place: placeOf(constraint), message });
    }
    return bound ? `${name} extends ${bound}` : name;
  };
  const subjects = roots.map((root) => ({
    ...root,
    type: root.name + angled(root.parameters.map(({ name }) => name)),
    declarations: root.parameters.map(declare),
  }));
  const aliases = subjects.map(({ name, symbol, parameters, declarations }) => {
    const withDefaults = parameters.map(({ declaration }, i) => {
      const fallback = syntax.defaultOf(declaration);
      return `${declarations[i]}${fallback ? ` = ${printer.printBound(fallback) ?? "never"}` : ""}`;
    });
    return `export type ${name}${angled(withDefaults)} = ${imports.type(symbol)}${angled(parameters.map((each) => each.name))};\n`;
  });
  // Every import has its name before the emitter chooses its own.
  imports.trial(() => {
    for (const shape of all) {
      typeOf(shape);
      const owners = shape.kind === "data" ? shape.variants : shape.kind === "custom" ? [shape] : [];
      for (const owner of owners) Object.values(owner.instances ?? {}).forEach(sourceOf);
      if (shape.kind === "newtype") sourceOf(shape.check);
    }
  });
  if (problems.length > 0) throw new Failure(problems);

  const requests = subjects.map((subject) => ({
    name: subject.name,
    shape: subject.shape,
    type: subject.type,
    instances: (["Eq", "Ord", "Show", "Hash"] as const)
      .filter((each) => wants(subject, each))
      .map((each) => instances[each]),
    parameters: subject.parameters.map(({ name, shape }, i) => ({
      name,
      shape,
      declaration: subject.declarations[i] ?? name,
    })),
    describe: true,
  }));
  const own = new Set(exported);
  const taken = [...names.taken].filter((name) => !own.has(name));
  const module = emitModule({
    roots: requests,
    taken,
    runtime,
    nameOf: (shape) => model.notes(shape).name,
    typeOf,
    sourceOf,
  });
  const rest = subjects.flatMap((each, i) => {
    const subject = { ...each, described: module.shapes.get(requests[i] as never) ?? "" };
    return [emitCompanion(context, subject), ...emitFunctors(context, subject)];
  });
  if (problems.length > 0) throw new Failure(problems);

  const top = [
    header(pathFrom(dirname(out), source.fileName)),
    `import * as ${runtime} from "bifocal/runtime";`,
    ...imports.lines(),
    "",
  ];
  return [top.join("\n"), aliases.join(""), module.code, ...rest].join("\n");
}

function sourceOfValue(imports: Imports, reference: ValueReference | undefined, problems: Problem[]): string {
  if (!reference) return "undefined";
  if ("newtype" in reference) {
    const [symbol, rival] = imports.valuesNamed(reference.newtype);
    const value = symbol && !rival ? imports.value(symbol) : undefined;
    const refusal = `cannot be checked, since the newtype ${reference.newtype} is not exported under that name`;
    return value ? `(value) => ${value}.is(value)` : `() => ${quote(refusal)}`;
  }
  const value = imports.value(reference.symbol);
  const message = `${reference.symbol.name} is not exported, so the generated file cannot import it. Export it.`;
  if (!value) problems.push({ place: reference.place, message });
  return `${value}.${reference.member}`;
}
