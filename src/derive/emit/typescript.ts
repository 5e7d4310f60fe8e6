import type { Shape } from "../../shape/shape.js";
import { force, type Forced } from "../rules.js";
import { shapeLiteral, type Sources } from "./data.js";
import type { File, Scope } from "./file.js";
import { mentioned } from "./graph.js";
import { around, type Code, type Group, group } from "./layout.js";
import { camelCase } from "./names.js";
import type { Parameter } from "./request.js";
import type { FileTarget } from "./target.js";
import { structuralType, typeAlias, type Types } from "./types.js";

/** The target that writes types, and writes shapes out as data. */
export function typescriptTarget(file: File): FileTarget {
  const { request, names } = file;
  const shapes: Scope = { declarations: [], declared: new Set() };
  const deservesName = (shape: Forced): boolean =>
    file.graph.heads.has(shape) || shape.kind === "struct" || shape.kind === "data" || shape.kind === "union";

  const types: Types = {
    global: (name) => names.global(name),
    of(given) {
      const shape = force(given);
      const root = file.rootOf(shape);
      const isAtom = Object.keys(shape).length === 1;
      const known =
        file.parameterOf(shape)?.name ??
        (isAtom ? undefined : request.typeOf?.(shape)) ??
        (root && (!root.parameters?.length || root === file.scope.root) ? root.type : undefined);
      if (known !== undefined) return known;
      if (!deservesName(shape)) return structuralType(types, shape);
      // The suffix keeps it from hiding a global type.
      const name = file.nameFor("type", shape, () => names.fresh(`${file.label(shape)}Type`));
      return file.declare(file.scopeOf(shape), name, () => typeAlias(types, name, shape));
    },
  };

  const own: Sources["own"] = (fn) => {
    if (!request.sourceOf) throw new Error("A shape holds a hand-written function, but there is no sourceOf");
    return request.sourceOf(fn);
  };
  const shapeType = (): string => file.runtime("Shape");
  const nameFor = (purpose: string, shape: Forced, suffix: string): string =>
    file.nameFor(purpose, shape, () => names.fresh(camelCase(file.label(shape)) + suffix));
  const constant = (name: string, shape: Forced, sources: Sources): Code => [
    around(`const ${name}: ${shapeType()} = `, shapeLiteral(sources, shape), ";"),
  ];
  // Constants refer to each other lazily, so their order does not matter.
  const lazily = (name: string): string => `{ kind: "lazy", get: () => ${name} }`;

  function topConstant(shape: Forced): string {
    const name = nameFor("shape", shape, "Shape");
    return file.declare(shapes, name, () => constant(name, shape, topSources));
  }
  const topSources: Sources = {
    own,
    variables: names.variables,
    of: (shape) =>
      deservesName(force(shape)) ? lazily(topConstant(force(shape))) : shapeLiteral(topSources, force(shape)),
  };

  function shapeFunction(name: string, whole: Forced, parameters: readonly Parameter[]): Code {
    const used = new Set<Shape>();
    const locals = new Set<Forced>();
    const local = (shape: Forced): string => (locals.add(shape), nameFor("local", shape, "Of"));
    const sources: Sources = {
      ...topSources,
      of(given) {
        const shape = force(given);
        const parameter = file.parameterOf(shape);
        if (parameter) return (used.add(shape), file.argumentName("shape", parameter));
        if (!file.isGeneric(shape)) return topSources.of(shape);
        return deservesName(shape) ? lazily(local(shape)) : shapeLiteral(sources, shape);
      },
    };
    const result = deservesName(whole) && file.isGeneric(whole) ? local(whole) : sources.of(whole);
    const body: Code[number][] = [];
    for (const shape of locals) body.push(...constant(local(shape), shape, sources));
    const taken = parameters.map(
      (one) => `${used.has(one.shape) ? "" : "_"}${file.argumentName("shape", one)}: ${shapeType()}`,
    );
    return [group(`function ${name}(`, taken, `): ${shapeType()} {`), [...body, around("return ", result, ";")], "}"];
  }

  function describe(shape: Forced): string {
    const { root } = file.scope;
    const parameters = root?.parameters ?? [];
    if (!root || parameters.length === 0) return topConstant(shape);
    const name = nameFor(`shape of ${root.name}`, shape, "Shape");
    return file.declare(shapes, name, () => shapeFunction(name, shape, parameters));
  }

  /** A parameter, as the walk sees it: its constraint, with the one function that the caller gave. */
  function argument(parameter: Parameter): Group {
    const { instance = "equals" } = file.scope;
    const given = file.argumentName(instance, parameter);
    file.scope.declared.add(given);
    const inner = around("inner: ", topSources.of(mentioned(force(parameter.shape))[0] as Shape));
    return group("{ ", ['kind: "custom"', inner, `instances: { ${instance}: ${given} as never }`], " }");
  }

  return {
    typed: true,
    type: (shape) => types.of(shape),
    own,
    describe,
    shapes: shapes.declarations,
    shape(shape) {
      if (shape.kind === "unknown") return '{ kind: "unknown" }';
      if (!file.isGeneric(shape)) return topConstant(shape);
      return group(`${describe(shape)}(`, (file.scope.root?.parameters ?? []).map(argument), ")");
    },
  };
}
