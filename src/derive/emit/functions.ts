import type { Shape, Variant } from "../../shape/shape.js";
import { quote } from "../../compile/quote.js";
import { showPrimitive } from "../primitives.js";
import { type Forced, type Instance, resolve } from "../rules.js";
import { compareDialect } from "./compare.js";
import { equalsDialect } from "./equals.js";
import type { File } from "./file.js";
import { type Recursion, recursionOf } from "./graph.js";
import { hashDialect } from "./hash.js";
import { indexerBody } from "./indexer.js";
import { around, block, type Code, type Group, group } from "./layout.js";
import { mentions } from "./mentions.js";
import { showDialect } from "./show.js";
import type { Target } from "./target.js";
import { call, type Dialect, type Operand, type Writer } from "./writer.js";

export const dialects: Readonly<Record<Instance, Dialect>> = {
  equals: equalsDialect,
  compare: compareDialect,
  show: showDialect,
  hash: hashDialect,
};

/** How many emitted functions may be on the call stack: a small part of what any engine allows. */
const maxDepth = 500;

/** Writes the functions that instances are made of, each when it is first called for. */
export class Functions implements Writer {
  readonly variables: Writer["variables"];
  readonly #file: File;
  readonly #target: Target;
  readonly #recursion: Partial<Record<Instance, Recursion>> = {};
  /** The depth that the function being written passes on. */
  #depth = "0";

  constructor(file: File, target: Target) {
    this.#file = file;
    this.#target = target;
    this.variables = file.names.variables;
  }

  runtime(name: string): string {
    return this.#file.runtime(name);
  }

  own(fn: (...values: never[]) => unknown): string {
    const { root, instance, declared } = this.#file.scope;
    const parameter = root?.parameters?.find(
      ({ shape }) => "instances" in shape && shape.instances[instance as Instance] === fn,
    );
    if (!parameter) return this.#target.own(fn);
    const name = this.#file.argumentName(instance as Instance, parameter);
    declared.add(name);
    return name;
  }

  tag(variant: Variant): string {
    return this.#file.request.tagOf?.(variant) ?? showPrimitive(variant.tag);
  }

  typed({ text, loose }: Operand, shape: Shape): string {
    return loose && this.#target.typed ? `${text} as ${this.#target.type(shape)}` : text;
  }

  fail(shape: Forced): string {
    return `throw ${call(this.runtime("mismatch"), quote(this.#file.nameOf(shape)))};`;
  }

  apply(instance: Instance, given: Shape, ...operands: Operand[]): string {
    const shape = resolve(given, instance);
    const typed = (): string[] => operands.map((operand) => this.typed(operand, shape));
    // Inside `equalsTree(equalsA)` there is no hash for `A`.
    if (this.#file.parameterOf(shape) && instance !== this.#file.scope.instance) return "0";
    if (shape.kind === "unknown") {
      const unknown = this.#target.shape(shape) as string;
      return call(this.runtime(`${instance}Deep`), unknown, ...operands.map(({ text }) => text));
    }
    const { deep, heads } = this.#recursionOf(instance);
    const inline = heads.has(shape) ? undefined : dialects[instance].inline(this, shape, operands, typed);
    return inline ?? call(this.#helper(instance, shape), ...typed(), ...(deep.has(shape) ? [this.#depth] : []));
  }

  callback(instance: Instance, shape: Shape): string {
    const names = [this.variables.a, this.variables.b].slice(0, dialects[instance].arity);
    const body = this.apply(instance, shape, ...names.map((text) => ({ text })));
    const [, callee = "", operands] = /^([\p{ID_Continue}$.]+)\((.*)\)$/u.exec(body) ?? [];
    // A user's function may be a method, or take more parameters.
    const isOurs = this.#file.names.given.has(callee) || callee.startsWith(`${this.#file.request.runtime}.`);
    if (isOurs && operands === names.join(", ")) return callee;
    return `(${mentions(body, names[0] as string) ? names.join(", ") : ""}) => ${body}`;
  }

  indexer(shape: Forced): string {
    const file = this.#file;
    const name = file.nameFor("index", shape, () => file.names.fresh(`indexOf${file.label(shape)}`));
    return file.declare(file.top, name, () => {
      const body = indexerBody(this, shape, this.#target.typed);
      return this.#declaration(`function ${name}`, [[this.variables.x, "unknown"]], "number", body);
    });
  }

  /** The type of what `instance` gives. */
  resultType(instance: Instance): string {
    return instance === "compare"
      ? this.runtime("Ordering")
      : { equals: "boolean", show: "string", hash: "number" }[instance];
  }

  /** The function `name` for `instance`, with no depth to pass. If `adopt`, it may also serve as the shape's helper. */
  entry(head: string, name: string, instance: Instance, given: Shape, type: string, adopt: boolean): () => Code {
    const shape = resolve(given, instance);
    const isWhole = ["struct", "data", "tuple"].includes(shape.kind) && !this.#recursionOf(instance).deep.has(shape);
    const adopted = adopt && isWhole && this.#file.nameFor(instance, shape, () => name) === name;
    if (adopted) this.#file.top.declared.add(name);
    return () => {
      this.#depth = "0";
      const operands = this.#operands(instance);
      const applied = () => [`return ${this.apply(instance, shape, ...operands.map((text) => ({ text })))};`];
      const body = adopted ? dialects[instance].body(this, shape) : applied();
      return this.#declaration(
        head + name,
        operands.map((one) => [one, type]),
        this.resultType(instance),
        body,
      );
    };
  }

  /** `instance` as a function with no depth to pass. */
  entryCallback(instance: Instance, shape: Shape): string {
    this.#depth = "0";
    return this.callback(instance, shape);
  }

  #recursionOf(instance: Instance): Recursion {
    const roots = () => this.#file.request.roots.filter((root) => root.instances.includes(instance));
    return (this.#recursion[instance] ??= recursionOf(
      roots().map(({ shape }) => shape),
      instance,
    ));
  }

  #operands(instance: Instance): string[] {
    return [this.variables.x, this.variables.y].slice(0, dialects[instance].arity);
  }

  #helper(instance: Instance, shape: Forced): string {
    const file = this.#file;
    const { deep, heads, walked } = this.#recursionOf(instance);
    const name = file.nameFor(instance, shape, () => {
      const base = instance + file.label(shape);
      return file.names.fresh(deep.has(shape) ? `${base}At` : file.names.isFree(base) ? base : `${base}Parts`);
    });
    return file.declare(file.scopeOf(shape), name, () => {
      const { depth } = this.variables;
      const type = this.#target.typed ? this.#target.type(shape) : "";
      const parameters = this.#operands(instance).map((one): [string, string] => [one, type]);
      this.#depth = `${depth} + 1`;
      const guard = heads.has(shape) ? [around(`if (${depth} > ${maxDepth}) `, this.#handOver(instance, shape))] : [];
      const body = walked.has(shape) ? [this.#handOver(instance, shape)] : dialects[instance].body(this, shape);
      if (deep.has(shape)) parameters.push([depth, "number"]);
      return this.#declaration(`function ${name}`, parameters, this.resultType(instance), [...guard, ...body]);
    });
  }

  #handOver(instance: Instance, shape: Forced): Group {
    const name = shape.kind === "data" ? [] : [quote(this.#file.nameOf(shape))];
    const operands = [this.#target.shape(shape), ...this.#operands(instance), ...name];
    return group(`return ${this.runtime(`${instance}Deep`)}(`, operands, ");");
  }

  #declaration(head: string, parameters: readonly (readonly [string, string])[], result: string, body: Code): Code {
    if (!this.#target.typed) return block(call(head, ...parameters.map(([name]) => name)), body);
    const texts = parameters.map(([name, type]) => `${mentions(body, name) ? "" : "_"}${name}: ${type}`);
    return [group(`${head}(`, texts, `): ${result} {`), body, "}"];
  }
}
