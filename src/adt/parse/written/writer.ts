// Writes a function for each shape. In each, `source` is the value, and `fallback` and `depth` are as in `Written`.
import { type Code, joined, js, literal } from "../../../compile/code.js";
import type { Core, Normal } from "../../../shape/normal.js";
import { isRedacted, normalOf } from "../../../shape/normalize.js";
import type { Literal, Shape } from "../../../shape/shape.js";
import { isTransparent } from "../conversion.js";
import { acceptedBy } from "../walk/accepted.js";
import type { ParserTarget } from "./target.js";

/** The statements of the function for one shape, or `undefined` to leave it to the walk. */
export type BodyWriter = (writer: ParserWriter, shape: Shape) => Code | undefined;

/** How much code the function for `normal` takes, in fields. */
export function weightOf(normal: Normal): number {
  if (normal.kind === "data") return normal.variants.reduce((sum, { fields }) => sum + 1 + fields.length, 1);
  if (normal.kind === "struct") return 1 + normal.fields.length;
  if (normal.kind === "union") return 1 + normal.members.length;
  return normal.kind === "tuple" ? 1 + normal.slots.length : 1;
}

const isLiteralTest = (value: Code, expected: Literal): Code =>
  Number.isNaN(expected) ? js`${value} !== ${value}` : js`${value} === ${literal(expected)}`;

/** The functions of one program or file. */
export class ParserWriter {
  readonly target: ParserTarget;
  readonly #writeBody: BodyWriter;
  readonly #functions = new Map<Shape, Code>();

  constructor(target: ParserTarget, writeBody: BodyWriter) {
    this.target = target;
    this.#writeBody = writeBody;
  }

  /** The name of the function that parses `shape`. It is written later, so that nothing here recurses. */
  functionOf(outer: Shape): Code {
    let shape = this.target.representative(outer);
    while (isTransparent(shape) && !isRedacted(shape)) shape = this.target.representative(shape.inner);
    const name = this.#functions.get(shape) ?? this.target.names.fresh(`parse${this.target.labelOf(shape)}At`);
    this.#functions.set(shape, name);
    return name;
  }

  /** The expression that parses the variable `value`, and gives the result or `failed`. */
  call(shape: Shape, value: Code, depth: Code = js`depth`): Code {
    const call = (part: Shape): Code => js`${this.functionOf(part)}(${value}, fallback, ${depth})`;
    const normal = shape.kind === "lazy" ? undefined : normalOf(shape);
    if (normal?.kind !== "nullish") return call(shape);
    return js`${value} === ${literal(normal.absent)} ? ${value} : ${call(normal.inner)}`;
  }

  /** The expression that leaves `source` to the walk. */
  walk(shape: Shape): Code {
    return js`fallback.walk(${this.target.shape(shape)}, source, depth)`;
  }

  /** Whether `value` is of the sort of `core`, as `isOfSort` says. */
  sortTest(core: Core, value: Code): Code {
    switch (core.kind) {
      case "leaf":
        return this.target.leafTest(core.shape, value);
      case "literal":
        return this.anyOf(core.values.map((expected) => isLiteralTest(value, expected)));
      case "array":
      case "tuple":
        return js`${this.target.global("Array")}.isArray(${value})`;
      case "set":
        return js`fallback.isSet(${value})`;
      case "map":
        return js`fallback.isMap(${value})`;
      case "record":
        return js`fallback.isRecord(${value})`;
      case "struct":
      case "data":
        return js`fallback.isStruct(${value})`;
      case "unknown":
        return js`true`;
      case "never":
      case "instance":
      case "union":
      case "nullish":
        return js`false`;
    }
  }

  /**
   * Whether `source` is a struct that has `key`. Having looked for a key, V8 knows the prototype at no cost. Leaving
   * plain objects to `isStruct` too makes the benchmark's order about half as slow again.
   */
  structWith(key: string): Code {
    const object = this.target.global("Object");
    return js`
      (
        typeof source === "object" && source !== null && ${literal(key)} in source &&
        (${object}.getPrototypeOf(source) === ${object}.prototype || fallback.isStruct(source))
      )
    `;
  }

  /** Whether any of `tests` holds. */
  anyOf(tests: readonly Code[]): Code {
    if (tests.some(({ text }) => text === "true")) return js`true`;
    return tests.length > 0 ? joined(tests, " || ") : js`false`;
  }

  /** Whether `shape` takes `value` as it is; or `undefined` if a test cannot tell that it takes nothing else. */
  acceptance(shape: Shape, value: Code): Code | undefined {
    const accepted = acceptedBy(this.target.representative(shape));
    return accepted && this.anyOf(accepted.map((core) => this.sortTest(core, value)));
  }

  /** Every function that was asked for, and those that they call. Past a total weight of `budget`, they call the walk. */
  declarations(budget: number): Code[] {
    const { types } = this.target;
    const declarations: Code[] = [];
    let left = budget;
    for (const [shape, name] of this.#functions) {
      const weight = shape.kind === "lazy" ? 0 : weightOf(normalOf(shape));
      const body = weight <= left ? this.#writeBody(this, shape) : undefined;
      if (body) left -= weight;
      declarations.push(js`
        function ${name}(source${types.source}, fallback${types.fallback}, depth${types.number})${types.unknown} {
          ${body ?? js`return ${this.walk(shape)};`}
        }
      `);
    }
    return declarations;
  }
}
