import { type Code, joined, js, noCode, verbatim } from "../../compile/code.js";
import { bracketed, spaced } from "../../compile/layout.js";
import { normalOf } from "../../shape/normalize.js";
import type { Shape } from "../../shape/shape.js";
import { type TypedParameter, Writers } from "../emit/writers.js";
import { type OperationName, operations } from "../operations.js";
import { File, Scope } from "./file.js";
import { camelCase } from "./labels.js";
import type { EmittedModule, ModuleFile, ModuleRequest, ExportedType } from "./request.js";

export type { EmittedModule, ModuleFile, ModuleRequest, ExportedType, TypeParameter } from "./request.js";

/** A stand-in for a type parameter. In a union it is told from the other members by its `constraint`, if it has one. */
export function parameterShape(constraint: Shape = { kind: "unknown" }): Shape {
  const stub = () => (): never => {
    throw new TypeError("A type parameter has no instances of its own");
  };
  const instances = Object.fromEntries(Object.keys(operations).map((name) => [name, stub()]));
  return { kind: "custom", inner: constraint, instances };
}

const isGeneric = (root: ExportedType): boolean => (root.parameters?.length ?? 0) > 0;

/** Writes the exports of one file. */
class Exports {
  readonly #file: File;
  readonly #writers: Writers;

  constructor(file: File) {
    this.#file = file;
    this.#writers = new Writers(file);
  }

  /** Lets helpers call the export for `root`, where that saves a function. It must come before any is written. */
  offer(root: ExportedType, operation: OperationName): void {
    if (isGeneric(root)) return;
    const writer = this.#writers.of(operations[operation]);
    const plan = writer.planner.planOf(root.shape);
    if (this.#file.catalog.rootOf(plan.subject) === root) writer.adopt(plan, verbatim(operation + root.name));
  }

  /** `equalsTree`, with its doc comment. */
  instance(root: ExportedType, operation: OperationName): Code {
    const declaration = isGeneric(root) ? this.#generic(root, operation) : this.#plain(root, operation);
    return js`
      /** ${verbatim(operations[operation].emitter.summary(root.name))} */
      export ${declaration}
    `;
  }

  /** The expression for the shape of `root`. */
  shape(root: ExportedType): Code {
    const file = this.#file;
    // What reads a description may need to know its kind, as a struct does of a field that may be missing.
    const forced = (): Code => js`${file.runtime("forceShape")}(${file.shape(normalOf(root.shape))})`;
    if (!isGeneric(root)) return js`/* @__PURE__ */ ${file.within(file.top, forced)}`;
    const scope = new Scope(root);
    const result = file.within(scope, forced);
    const name = file.names.fresh(`${camelCase(root.name)}ShapeOf`);
    const type = (): Code => file.runtime("Shape");
    const parameters = (root.parameters ?? []).map((one): TypedParameter => [file.argumentName("shape", one), type]);
    const body = spaced([...scope.declarations(), js`return ${result};`]);
    file.top.sections.shapes.push(this.#writers.function(name, parameters, type, body));
    return name;
  }

  /** The statements of the function that users call. */
  #entry(root: ExportedType, operation: OperationName, name: Code): Code {
    const writer = this.#writers.of(operations[operation]);
    return writer.entryBody(writer.planner.planOf(root.shape), name, this.#file.shape(normalOf(root.shape)), root.name);
  }

  #plain(root: ExportedType, operation: OperationName): Code {
    const writer = this.#writers.of(operations[operation]);
    const name = verbatim(operation + root.name);
    const body = this.#file.within(this.#file.top, () => this.#entry(root, operation, name));
    const parameters = writer.operands.map((one): TypedParameter => [one, () => root.type]);
    return this.#writers.function(name, parameters, () => writer.resultType(), body);
  }

  /** `equalsTree(equalsA)`, with the helpers that need `equalsA` inside it. */
  #generic(root: ExportedType, operation: OperationName): Code {
    const file = this.#file;
    const writer = this.#writers.of(operations[operation]);
    const typeParameters = root.parameters ?? [];
    const scope = new Scope(root, operation);
    const entry = file.within(scope, () => this.#entry(root, operation, noCode));
    const result = js`
      return (${joined(writer.operands, ", ")}) => {
        ${entry}
      };
    `;
    const functionType = (operand: Code, answer: Code): Code => {
      const operands = writer.operands.map((one) => js`${one}: ${operand}`);
      return js`(${joined(operands, ", ")}) => ${answer}`;
    };
    const { givenType } = operations[operation].emitter;
    const given = givenType === undefined ? writer.resultType() : verbatim(givenType);
    const parameters = typeParameters.map((one): TypedParameter => [
      file.argumentName(operation, one),
      () => functionType(verbatim(one.name), given),
    ]);
    const declarations = typeParameters.map((one) => one.declaration);
    const head = js`${verbatim(operation + root.name)}${bracketed("<>", declarations)}`;
    const body = spaced([...scope.declarations(), result]);
    return this.#writers.function(head, parameters, () => functionType(root.type, writer.resultType()), body);
  }
}

const viewOf = (file: File): ModuleFile => ({
  names: file.names,
  runtime: (name) => file.runtime(name),
  global: (name) => verbatim(file.global(name)),
  sourceOf: (own) => file.own(own),
  shapeOf: (shape) => file.shape(normalOf(shape)),
  labelOf: (shape) => file.labelOf(file.representative(normalOf(shape))),
  representative: (shape) => file.representative(normalOf(shape)).shape as Shape,
});

/** The TypeScript for the instances of `request.roots`, each of which must be derivable. */
export function emitModule(request: ModuleRequest): EmittedModule {
  const file = new File(request);
  const exports = new Exports(file);
  const wanted = request.roots.flatMap((root) => root.operations.map((operation) => [root, operation] as const));
  for (const [root, operation] of wanted) exports.offer(root, operation);
  const instances = wanted.map(([root, operation]) => exports.instance(root, operation));
  const shapes = new Map(request.roots.filter((root) => root.describe).map((root) => [root, exports.shape(root)]));
  const extra = file.within(file.top, () => spaced(request.extra?.(viewOf(file)) ?? []));
  return { code: spaced([...instances, ...file.top.declarations(), extra]), shapes };
}
