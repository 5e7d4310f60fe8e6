import type { Shape } from "../../shape/shape.js";
import { force, type Instance, resolve } from "../rules.js";
import { File, type Scope } from "./file.js";
import { dialects, Functions } from "./functions.js";
import { type Code, group, render, spaced } from "./layout.js";
import type { EmittedModule, ModuleRequest, Parameter, Root } from "./request.js";
import { typescriptTarget } from "./typescript.js";

/** A stand-in for a type parameter. In a union it is told from the other members by its `constraint`, if it has one. */
export function parameterShape(constraint: Shape = { kind: "unknown" }): Shape {
  const stub = () => (): never => {
    throw new TypeError("A type parameter has no instances of its own");
  };
  return {
    kind: "custom",
    inner: constraint,
    instances: { equals: stub(), compare: stub(), show: stub(), hash: stub() },
  };
}

function functionType(instance: Instance, type: string, result: string): string {
  return dialects[instance].arity === 2 ? `(x: ${type}, y: ${type}) => ${result}` : `(x: ${type}) => ${result}`;
}

/** `equalsTree(equalsA)`, with the helpers that need `equalsA` inside it. */
function genericExport(file: File, functions: Functions, root: Root, instance: Instance): Code {
  const parameters = root.parameters as readonly Parameter[];
  const scope: Scope = { declarations: [], declared: new Set(), root, instance };
  file.scope = scope;
  const result = functions.entryCallback(instance, root.shape);
  file.flush();
  const given = instance === "compare" ? "number" : functions.resultType(instance);
  const taken = parameters.map((parameter) => {
    const name = file.argumentName(instance, parameter);
    return `${scope.declared.has(name) ? "" : "_"}${name}: ${functionType(instance, parameter.name, given)}`;
  });
  const head = `export function ${instance}${root.name}<${parameters.map((one) => one.declaration).join(", ")}>(`;
  const type = functionType(instance, root.type, functions.resultType(instance));
  return [group(head, taken, `): ${type} {`), spaced([...scope.declarations, [`return ${result};`]]), "}"];
}

/** The TypeScript for the instances of `request.roots`. `problemsOf` must have found nothing in them. */
export function emitModule(request: ModuleRequest): EmittedModule {
  const file = new File(request);
  const target = typescriptTarget(file);
  const functions = new Functions(file, target);
  const wanted = request.roots.flatMap((root) => root.instances.map((instance) => ({ root, instance })));
  // Names are settled before anything is written, so that helpers call an export where one will do.
  for (const { root, instance } of wanted) root.parameters?.forEach((one) => file.argumentName(instance, one));
  const writers = wanted.map(({ root, instance }): (() => Code) => {
    if (root.parameters?.length) return () => genericExport(file, functions, root, instance);
    const isOwnType = file.rootOf(resolve(root.shape, instance)) === root;
    return functions.entry("export function ", instance + root.name, instance, root.shape, root.type, isOwnType);
  });
  const exports = wanted.map(({ root, instance }, index): Code => {
    const code = (writers[index] as () => Code)();
    file.flush();
    return [`/** ${dialects[instance].summary(root.name)} */`, ...code];
  });
  const shapes = new Map<Root, string>();
  for (const root of request.roots.filter(({ describe }) => describe)) {
    file.scope = { ...file.top, root };
    shapes.set(root, target.describe(force(root.shape)));
    file.flush();
  }
  const declarations = [...exports, ...file.top.declarations, ...target.shapes];
  const code = declarations.length > 0 ? render(spaced(declarations)) : "";
  return { code, usesRuntime: file.usesRuntime, shapes, names: file.names.given };
}
