import { type Code, joined, js, verbatim } from "../../compile/code.js";
import { globalName, type Names } from "../../compile/names.js";
import type { NormalData } from "../../shape/normal.js";
import { normalOf } from "../../shape/normalize.js";
import type { StructShape } from "../../shape/shape.js";
import { type Declaration, type Target, type Variables, variablesOf } from "../emit/target.js";
import type { OperationName } from "../operations.js";
import type { Own } from "../plan/plan.js";
import { ownInstancesOf, type Subject } from "../plan/subject.js";
import { Catalog } from "./catalog.js";
import { camelCase, pascalCase } from "./labels.js";
import type { ModuleRequest, ExportedType, TypeParameter } from "./request.js";
import { Shapes } from "./shapes.js";
import { Types } from "./types.js";

/** Where declarations go: the top level, or the inside of a function that takes the arguments of a generic `root`. */
export class Scope {
  readonly root: ExportedType | undefined;
  /** The operation whose instances are those arguments. Without one, they are shapes. */
  readonly operation: OperationName | undefined;
  readonly declared: Set<Code> = new Set();
  readonly sections: Readonly<Record<Section, Code[]>> = { functions: [], shapes: [], lookUps: [] };

  constructor(root?: ExportedType, operation?: OperationName) {
    this.root = root;
    this.operation = operation;
  }

  /** All that has been written. Functions come first, as people are likeliest to read them; look-ups need the shapes. */
  declarations(): Code[] {
    const { functions, shapes, lookUps } = this.sections;
    return [...functions, ...shapes, joined(lookUps, "\n")];
  }
}

type Section = "functions" | "shapes" | "lookUps";

type FileDeclaration = Declaration & { readonly section?: Section };

/** The target that writes TypeScript, with the declarations that are yet to be written. */
export class File implements Target {
  readonly names: Names;
  readonly variables: Variables;
  readonly catalog: Catalog;
  readonly top: Scope = new Scope();
  /** The scope of the declaration that is being written. */
  scope: Scope = this.top;
  readonly representative: (subject: Subject) => Subject;
  readonly #request: ModuleRequest;
  readonly #types: Types;
  readonly #shapes: Shapes;
  readonly #named = new Map<object, Map<unknown, Code>>();
  readonly #argumentNames = new Map<string, Code>();
  readonly #pending: (readonly [Scope, FileDeclaration])[] = [];

  constructor(request: ModuleRequest) {
    this.#request = request;
    this.catalog = new Catalog(request);
    this.representative = this.catalog.representative;
    this.names = request.names;
    for (const { name } of request.roots.flatMap((root) => root.parameters ?? [])) {
      if (this.names.isFree(name)) this.names.fresh(name);
    }
    this.variables = variablesOf(this.names);
    this.#types = new Types(this);
    this.#shapes = new Shapes(this, request);
  }

  readonly typeOf = (subject: Subject): Code => this.#types.of(subject);

  needsCast(subject: Subject): boolean {
    return this.#types.isOpaque(subject);
  }

  labelOf(subject: Subject): string {
    return this.catalog.labelOf(subject);
  }

  nameOf(subject: Subject): string {
    return this.catalog.nameOf(subject);
  }

  runtime(name: string): Code {
    return js`${this.#request.runtime}.${verbatim(name)}`;
  }

  /** The way to a global, even where the file has something of the same name. */
  global(name: string): string {
    return globalName(this.names, name).text;
  }

  own(fn: Own): Code {
    const { root, operation } = this.scope;
    const parameter =
      operation && root?.parameters?.find(({ shape }) => Object.values(ownInstancesOf(normalOf(shape))).includes(fn));
    if (parameter) return this.argumentName(operation, parameter);
    if (!this.#request.sourceOf) throw new Error("A shape holds a hand-written function, but there is no sourceOf");
    return this.#request.sourceOf(fn);
  }

  shape(subject: Subject): Code {
    return this.#shapes.constantOf(subject);
  }

  lookUp(subject: Subject, among?: Subject): Code {
    const name = this.nameFor(among ?? "index", subject, `${among ? "caseOf" : "indexOf"}${this.labelOf(subject)}`);
    const write = (): Code => {
      const shapes = (among ? [subject, among] : [subject]).map((each) => this.shape(each));
      return js`const ${name} = /* @__PURE__ */ ${this.runtime("indexer")}(${joined(shapes, ", ")});`;
    };
    return this.declare({ subject, name, write, section: "lookUps" });
  }

  declare(declaration: FileDeclaration): Code {
    const { subject, name } = declaration;
    const scope = subject && this.catalog.isGeneric(subject) ? this.scope : this.top;
    if (!scope.declared.has(name)) this.#pending.push([scope, declaration]);
    scope.declared.add(name);
    return name;
  }

  lacks(name: string, subject: Subject): boolean {
    return name !== this.scope.operation && this.catalog.parameterOf(subject) !== undefined;
  }

  baseOf(subject: Subject): StructShape | undefined {
    return this.catalog.baseOf(subject);
  }

  isShared(subject: Subject): boolean {
    return this.catalog.overlap.shared.has(subject);
  }

  widerOf(subject: Subject): NormalData | undefined {
    return this.catalog.overlap.wider.get(subject);
  }

  /** The name of the declaration that serves `purpose` for `subject`. It is the same in every scope. */
  nameFor(purpose: unknown, subject: Subject, wish: string): Code {
    const names = this.#named.get(subject) ?? new Map<unknown, Code>();
    const name = names.get(purpose) ?? this.names.fresh(wish);
    this.#named.set(subject, names.set(purpose, name));
    return name;
  }

  /** The name under which a function takes a type parameter's instance or shape, as in `equalsA` or `aShape`. */
  argumentName(what: OperationName | "shape", { name }: TypeParameter): Code {
    const key = `${what} ${name}`;
    const wish = what === "shape" ? `${camelCase(pascalCase(name))}Shape` : what + name;
    const found = this.#argumentNames.get(key) ?? this.names.fresh(wish);
    this.#argumentNames.set(key, found);
    return found;
  }

  /** What `write` gives in `scope`, once all that it calls for has been written. */
  within(scope: Scope, write: () => Code): Code {
    this.scope = scope;
    const code = write();
    // Declarations are written from a list, so that a long chain of types takes no stack.
    for (const [where, declaration] of this.#pending) {
      this.scope = where;
      where.sections[declaration.section ?? "functions"].push(declaration.write());
    }
    this.#pending.length = 0;
    this.scope = this.top;
    return code;
  }
}
