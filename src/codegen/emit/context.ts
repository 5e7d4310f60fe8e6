import type ts from "typescript";
import { type Code, js, verbatim } from "../../compile/code.js";
import { globalName, type Names } from "../../compile/names.js";
import { holders, reachable } from "../../shape/graph.js";
import type { Shape, Variant } from "../../shape/shape.js";
import type { Problem } from "../problem.js";
import type { Model, Root } from "../read/model.js";
import type { Reader } from "../read/reader.js";
import type { Syntax } from "../read/source/syntax.js";
import { Functions } from "./functions.js";
import { Imports } from "./imports.js";
import { TypePrinter } from "./types.js";

/** What each part of a generated file is written with. */
export class FileContext {
  readonly syntax: Syntax;
  readonly model: Model;
  /** The names of the file's top level. */
  readonly names: Names;
  /** The name under which `bifocal/runtime` is imported. */
  readonly runtime: Code;
  readonly imports: Imports;
  readonly printer: TypePrinter;
  readonly functions: Functions;
  readonly source: ts.SourceFile;
  readonly problems: Problem[] = [];
  /** The shapes that mention a type parameter. */
  readonly #generic: ReadonlySet<Shape>;
  readonly #printed = new Map<ts.Node, Code | undefined>();

  constructor({ syntax, model, source }: Reader, roots: readonly Root[], names: Names, out: string) {
    this.syntax = syntax;
    this.model = model;
    this.names = names;
    this.runtime = names.fresh("runtime");
    this.imports = new Imports(syntax, names, source, out, model.files);
    this.source = source;
    this.printer = new TypePrinter(syntax, this.imports, roots);
    this.functions = new Functions(this.imports, names, this.runtime, this.problems);

    const shapes = [...reachable(roots.filter((root) => root.parameters.length > 0).map((root) => root.shape))];
    const cases = shapes.flatMap((shape) => model.facts(shape).tagging?.cases.flatMap(({ members }) => members) ?? []);
    const all = reachable([...shapes, ...cases]);
    this.#generic = holders(
      all,
      [...all].filter((shape) => model.facts(shape).isParameter),
    );
  }

  /** The expression for a function that a shape holds. */
  sourceOf(standIn: unknown): Code {
    const source = this.model.functions.get(standIn);
    return source ? this.functions.expression(source) : js`undefined`;
  }

  /** The user's own name for a type, if the file can import it. */
  typeOf(subject: Shape | Variant): Code | undefined {
    const { spelling, name, isParameter } = this.model.facts(subject);
    if (isParameter && name) return verbatim(name);
    const shapes = "kind" in subject ? [subject] : subject.fields.map((field) => field.shape);
    // The functions of a shape that holds no parameter are declared where none is in scope.
    const isInScope = shapes.some((shape) => this.#generic.has(shape));
    const printed = spelling && (isInScope || !this.printer.isGeneric(spelling)) ? this.#print(spelling) : undefined;
    if (printed || !("kind" in subject) || subject.kind !== "custom") return printed;
    const [own] = Object.values<unknown>({ ...subject.instances });
    return own ? js`${globalName(this.names, "Parameters")}<typeof ${this.sourceOf(own)}>[0]` : undefined;
  }

  #print(node: ts.Node): Code | undefined {
    if (!this.#printed.has(node)) this.#printed.set(node, this.printer.print(node));
    return this.#printed.get(node);
  }
}
