import type { CustomShape, Shape } from "../../shape/shape.js";
import { force, type Forced, type Instance, nameOf } from "../rules.js";
import { explore, type Graph, leadingTo, mentioned } from "./graph.js";
import type { Code } from "./layout.js";
import { camelCase, labelsOf, Names, pascalCase } from "./names.js";
import type { ModuleRequest, Parameter, Root } from "./request.js";

/** Where declarations go: the top level, or the inside of one exported function of a generic type. */
export interface Scope {
  readonly declarations: Code[];
  readonly declared: Set<string>;
  readonly root?: Root;
  readonly instance?: Instance;
}

/** What is known of the whole output, and the declarations that are yet to be written. */
export class File {
  readonly request: ModuleRequest;
  readonly names: Names;
  readonly graph: Graph;
  readonly label: (shape: Forced) => string;
  readonly top: Scope = { declarations: [], declared: new Set() };
  /** The scope of the declaration that is being written. */
  scope: Scope = this.top;
  usesRuntime = false;
  readonly #generic: ReadonlySet<Forced>;
  readonly #parameters = new Map<Shape, Parameter>();
  readonly #roots = new Map<Shape, Root>();
  readonly #locals = new Map<string, string>();
  readonly #declared = new Map<Forced, Map<string, string>>();
  readonly #pending: { readonly scope: Scope; readonly write: () => Code }[] = [];

  constructor(request: ModuleRequest) {
    const { roots } = request;
    const parameters = roots.flatMap((root) => root.parameters ?? []);
    const exported = roots.flatMap(({ name, instances }) => instances.map((instance) => instance + name));
    this.request = request;
    this.names = new Names([...request.taken, request.runtime, ...parameters.map(({ name }) => name)]);
    for (const name of exported) this.names.given.add(name);
    for (const parameter of parameters) this.#parameters.set(parameter.shape, parameter);
    for (const root of [...roots].reverse()) {
      const shape = force(root.shape);
      // Types that differ only by a brand may share the shape of a primitive.
      if (mentioned(shape).length > 0 || "fields" in shape || "variants" in shape) this.#roots.set(shape, root);
    }
    this.graph = explore(
      roots.map(({ shape }) => force(shape)),
      mentioned,
    );
    this.#generic = leadingTo(this.graph, this.#parameters.keys() as Iterable<Forced>);
    this.label = labelsOf(this.graph, (shape) => this.#givenName(shape));
  }

  /** The way to an export of `bifocal/runtime`. */
  runtime(name: string): string {
    this.usesRuntime = true;
    return `${this.request.runtime}.${name}`;
  }

  /** The name of a type, for errors. */
  nameOf(shape: Forced): string {
    return this.#givenName(shape) ?? (shape.kind === "struct" || "name" in shape ? nameOf(shape) : this.label(shape));
  }

  rootOf(shape: Shape): Root | undefined {
    return this.#roots.get(shape);
  }

  parameterOf(shape: Shape): (Parameter & { readonly shape: CustomShape }) | undefined {
    return this.#parameters.get(shape) as (Parameter & { readonly shape: CustomShape }) | undefined;
  }

  /** Whether `shape` mentions a type parameter. The parts of a tuple or struct that are made up later are not in the graph. */
  isGeneric(shape: Forced): boolean {
    return this.graph.parents.has(shape)
      ? this.#generic.has(shape)
      : mentioned(shape).some((one) => this.isGeneric(one));
  }

  /** The name under which a function takes a parameter's instance or shape, as in `equalsA`. */
  argumentName(prefix: Instance | "shape", { name }: Parameter): string {
    const base = prefix === "shape" ? `${camelCase(pascalCase(name))}Shape` : prefix + name;
    const found = this.#locals.get(base + name) ?? this.names.local(base);
    this.#locals.set(base + name, found);
    return found;
  }

  /** The name of the declaration that serves `purpose` for `shape`. It is the same in every scope. */
  nameFor(purpose: string, shape: Forced, name: () => string): string {
    const names = this.#declared.get(shape) ?? new Map<string, string>();
    const found = names.get(purpose) ?? name();
    this.#declared.set(shape, names.set(purpose, found));
    return found;
  }

  /** Has `name` declared in `scope`, once. It is written later, so that a long chain of types takes no stack. */
  declare(scope: Scope, name: string, write: () => Code): string {
    if (!scope.declared.has(name)) this.#pending.push({ scope, write });
    scope.declared.add(name);
    return name;
  }

  /** The scope in which a declaration about `shape` belongs. */
  scopeOf(shape: Forced): Scope {
    if (!this.isGeneric(shape)) return this.top;
    if (!this.scope.root) throw new Error(`${this.nameOf(shape)} mentions a type parameter that is not in scope`);
    return this.scope;
  }

  /** Writes all that has been declared, and all that this in turn declares. */
  flush(): void {
    for (const { scope, write } of this.#pending) {
      this.scope = scope;
      scope.declarations.push(write());
    }
    this.#pending.length = 0;
    this.scope = this.top;
  }

  #givenName(shape: Forced): string | undefined {
    return (
      this.#parameters.get(shape)?.name ?? this.request.nameOf?.(shape) ?? (this.#roots.get(shape)?.name || undefined)
    );
  }
}
