import { dirname } from "node:path";
import { emitParsers } from "../../adt/parse/written/file.js";
import { type Code, joined, js, literal, noCode, verbatim } from "../../compile/code.js";
import { spaced } from "../../compile/layout.js";
import { Names } from "../../compile/names.js";
import { emitModule, type ExportedType } from "../../derive/module/module.js";
import type { OperationName } from "../../derive/operations.js";
import type { Shape } from "../../shape/shape.js";
import { placeOf } from "../compiler/compiler.js";
import { generatedMark } from "../compiler/generated.js";
import { CommandError, pathFrom } from "../problem.js";
import { type Root, wants } from "../read/model.js";
import type { Reader } from "../read/reader.js";
import { exportsOwn } from "../read/source/exports.js";
import type { Derivable } from "../read/tags/tags.js";
import { emitCompanion } from "./companion.js";
import { FileContext } from "./context.js";
import { emitFunctors, functorNames } from "./functor.js";
import { emitAlias, type SpeltRoot, subjectOf } from "./subjects.js";

/** The word of a tag that asks for each operation. */
const derivableOf: Readonly<Record<OperationName, Derivable>> = {
  equals: "Eq",
  compare: "Ord",
  show: "Show",
  hash: "Hash",
};

const operations = Object.keys(derivableOf) as OperationName[];

const exportedNames = ({ name }: Root): string[] => [
  name,
  ...operations.map((operation) => operation + name),
  `parse${name}`,
  ...functorNames(name),
];

const requestFor = (subject: SpeltRoot): ExportedType => ({
  name: subject.name,
  shape: subject.shape,
  type: subject.type,
  operations: operations.filter((operation) => wants(subject, derivableOf[operation])),
  parameters: subject.parameters.map(({ name, shape }, i) => ({
    name,
    shape,
    declaration: subject.declarations[i] ?? noCode,
  })),
  describe: true,
});

/**
 * A parser that is not asked for by name gives way to one that the source exports, since `export *` of both would
 * clash.
 */
function getsParser({ problems, syntax, source }: FileContext, subject: SpeltRoot): boolean {
  const { name, derivables, parameters, node } = subject;
  if (!derivables.includes("Parse"))
    return derivables.length === 0 && parameters.length === 0 && !exportsOwn(syntax, source, `parse${name}`);
  if (parameters.length === 0) return true;
  const message = `${name} cannot derive Parse: it is generic. Take Parse off its tag, and pass ${name}(…) to parse.`;
  problems.push({ place: placeOf(node), message });
  return false;
}

/** The functions of each subject, and then its companion. */
function emitSubjects(context: FileContext, subjects: readonly SpeltRoot[]): Code {
  const { model, functions } = context;
  const requests = new Map(subjects.map((subject) => [subject, requestFor(subject)]));
  const shapeSourceOf = (shape: Shape): Code | undefined => {
    const { description } = model.facts(shape);
    return description && shape.kind === "custom" ? js`${functions.value(description)}["~shape"]` : undefined;
  };
  const parsers = subjects
    .filter((subject) => getsParser(context, subject))
    .map(({ name, shape, type }) => ({ name: `parse${name}`, shape, type }));
  const module = emitModule({
    roots: [...requests.values()],
    names: context.names,
    runtime: context.runtime,
    nameOf: (shape) => model.facts(shape).name,
    typeOf: (shape) => context.typeOf(shape),
    sourceOf: (own) => context.sourceOf(own),
    shapeSourceOf,
    extra: (file) => emitParsers(file, parsers),
  });
  const companions = [...requests].flatMap(([subject, request]) => {
    const shape = module.shapes.get(request) ?? noCode;
    return [emitCompanion(context, subject, shape), ...emitFunctors(context, subject, shape)];
  });
  return spaced([module.code, ...companions]);
}

/** The text of the file `out`. Throws a `CommandError` if it cannot name something that it needs. */
export function emitFile(reader: Reader, roots: readonly Root[], out: string): string {
  const context = new FileContext(reader, roots, new Names(roots.flatMap(exportedNames)), out);
  const subjects = roots.map((root) => subjectOf(context, root));
  const aliases = joined(
    subjects.map((subject) => emitAlias(context, subject)),
    "\n",
  );
  const code = spaced([aliases, emitSubjects(context, subjects)]);
  if (context.problems.length > 0) throw new CommandError(context.problems);

  const body = spaced([code, ...context.functions.declarationsFor(code)]);
  const file = js`
    ${verbatim(generatedMark)} from ${literal(pathFrom(dirname(out), reader.source.fileName))}. Edit that, not this.
    import * as ${context.runtime} from "bifocal/runtime";
    ${context.imports.declarationsFor(body)}

    ${body}
  `;
  return `${file.text}\n`;
}
