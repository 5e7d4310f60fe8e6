// The JSON Schema of an encoding, written from its wire shape.
import { Failure } from "../adt/parse/failure.js";
import { parseForeign } from "../adt/parse/foreign.js";
import { edgesOf, holdsRedacted, reachable } from "../shape/graph.js";
import { jsonOfLeaf } from "../shape/leaves/tables.js";
import type { Normal, NormalFields, NormalForeign, NormalTuple, NormalVariant } from "../shape/normal.js";
import { isRedacted, normalOf } from "../shape/normalize.js";
import type { Field, Literal, Shape } from "../shape/shape.js";
import { alternativesOf } from "../shape/union/alternatives.js";
import { put } from "../value/fields.js";
import type { Properties } from "../value/kind.js";
import { encoderOf } from "./encode/encoder.js";
import { EncodeError, EncodeWalk } from "./encode/walk.js";
import { type Decoding, isDecoding, layersOf, type WireDefault, wireOf } from "./wire.js";

/** A JSON Schema. */
export type JsonSchema = Record<string, unknown>;

/** The versions of JSON Schema that can be written, with the words in which they differ. */
export const drafts = {
  "draft-2020-12": {
    id: "https://json-schema.org/draft/2020-12/schema",
    definitions: "$defs",
    slots: "prefixItems",
    afterSlots: "items",
  },
  "draft-07": {
    id: "http://json-schema.org/draft-07/schema#",
    definitions: "definitions",
    slots: "items",
    afterSlots: "additionalItems",
  },
} as const;

/** Which version to write, and which side of another library's schema to ask for. */
export interface SchemaRequest {
  readonly target: keyof typeof drafts;
  readonly side: "input" | "output";
}

const nothing = (): JsonSchema => ({ not: {} });

function enumOf(literals: readonly Literal[]): JsonSchema {
  const values = literals.filter((value) => value !== undefined);
  const types = new Set(values.map((value) => (value === null ? "null" : typeof value)));
  const typed = types.size === 1 ? { type: [...types][0] } : {};
  if (values.length > 1) return { ...typed, enum: values };
  return values.length === 0 ? nothing() : values[0] === null ? typed : { ...typed, const: values[0] };
}

/** Whether the decoder takes a missing field for one of this wire shape. */
function mayBeMissing(wire: Shape): boolean {
  return layersOf(wire).some((normal) => {
    if (normal.kind === "foreign") return !Failure.is(parseForeign(normal.schema, undefined));
    if (normal.kind === "literal") return normal.positions.has(undefined);
    return normal.kind === "default" || normal.kind === "unknown" || normal.shape.kind === "optional";
  });
}

/** Only primitives are the same member of a Set when their JSON is equal. */
const holdsPrimitives = (element: Shape): boolean =>
  alternativesOf(element).every(
    ({ core }) =>
      core.kind === "literal" ||
      (core.kind === "leaf" && (core.shape.kind === "bigint" || jsonOfLeaf(core.shape).verbatim)),
  );

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

function declaredName({ shape }: Normal): string | undefined {
  if (shape.kind === "data") return shape.name;
  return isDecoding(shape) && (shape.source.kind === "newtype" || shape.source.kind === "instance")
    ? shape.source.shape.name
    : undefined;
}

const partsOf = (normal: Normal): Normal[] =>
  isDecoding(normal.shape) && normal.shape.raw ? [] : edgesOf(normal.shape).map(({ shape }) => normalOf(shape));

/** The parts of `root` that occur more than once and are worth a definition. Every cycle has one. */
function sharedIn(root: Normal): Set<Normal> {
  const met = new Set([root]);
  const shared = new Set<Normal>();
  for (const normal of met) for (const part of partsOf(normal)) (met.has(part) ? shared : met).add(part);
  const isLarge = (normal: Normal) => normal.kind === "struct" || partsOf(normal).some((part) => partsOf(part).length);
  return new Set([...shared].filter(isLarge));
}

/** Writes one document. A part is handed out empty and filled in later, so a description may have any depth. */
class SchemaWriter {
  readonly #request: SchemaRequest;
  readonly #draft: (typeof drafts)[keyof typeof drafts];
  readonly #shared: ReadonlySet<Normal>;
  /** The parts that lie in a redacted one. */
  readonly #secret: ReadonlySet<Shape>;
  readonly #references = new Map<Normal, string>();
  readonly #nameCounts = new Map<string, number>();
  readonly #definitions: Properties = {};
  readonly #unfinished: (() => void)[] = [];

  constructor(root: Shape, request: SchemaRequest) {
    this.#request = request;
    this.#draft = drafts[request.target];
    this.#shared = sharedIn(normalOf(root));
    this.#secret = reachable([...reachable([root])].filter(isRedacted));
  }

  document(root: Shape): JsonSchema {
    const top = this.#part(root, "Root");
    for (const finish of this.#unfinished) finish();
    const { id, definitions } = this.#draft;
    return this.#references.size === 0
      ? { $schema: id, ...top }
      : { $schema: id, ...this.#extensible(top), [definitions]: this.#definitions };
  }

  /** Before 2019, whatever stood beside a `$ref` was ignored. */
  #extensible(schema: JsonSchema): JsonSchema {
    return this.#request.target === "draft-07" && "$ref" in schema ? { allOf: [schema] } : schema;
  }

  /** The schema of a part, or a reference to it. `hint` names the definition of a part that has no name. */
  #part(wire: Shape, hint: string): JsonSchema {
    const normal = normalOf(wire);
    if (!this.#hasDefinition(normal)) return this.#later(() => this.#body(normal, hint));
    return { $ref: this.#references.get(normal) ?? this.#define(normal, declaredName(normal) ?? hint) };
  }

  #hasDefinition(normal: Normal): boolean {
    return declaredName(normal) !== undefined || this.#shared.has(normal) || normal.kind === "foreign";
  }

  #later(write: () => JsonSchema): JsonSchema {
    const schema: JsonSchema = {};
    this.#unfinished.push(() => Object.assign(schema, write()));
    return schema;
  }

  #define(normal: Normal, wanted: string): string {
    // A name goes into a URI, in which other characters would need escaping.
    const base = wanted.replace(/[^\w.-]+/g, "_") || "Type";
    let count = this.#nameCounts.get(base) ?? 1;
    let name = base;
    while (name in this.#definitions) name = `${base}${++count}`;
    this.#nameCounts.set(base, count);
    const reference = `#/${this.#draft.definitions}/${name}`;
    this.#references.set(normal, reference);
    this.#definitions[name] = this.#later(() => this.#body(normal, name));
    return reference;
  }

  /** The schema of what a wrapper holds, to which the wrapper may add. */
  #inside(wire: Shape, hint: string): JsonSchema {
    const normal = normalOf(wire);
    return this.#hasDefinition(normal) ? this.#part(wire, hint) : this.#body(normal, hint);
  }

  #anyOf(options: readonly Shape[], hint: string): JsonSchema {
    const [only] = options;
    if (options.length > 1) return { anyOf: options.map((option) => this.#part(option, hint)) };
    return only ? this.#inside(only, hint) : nothing();
  }

  #body(normal: Normal, hint: string): JsonSchema {
    switch (normal.kind) {
      case "leaf":
        return jsonOfLeaf(normal.shape).schema(normal.shape);
      case "literal":
        return enumOf(normal.values);
      case "unknown":
        return {};
      case "never":
      case "instance":
      case "set":
      case "map":
        // No JSON is any of these, and in a wire shape the last three have given way to arrays and the like.
        return nothing();
      case "array":
        return { type: "array", items: this.#part(normal.element, hint) };
      case "tuple":
        return this.#tuple(normal, hint);
      case "struct":
      case "record":
        return this.#object(normal.fields, normal, hint);
      case "data":
        return this.#variants(normal.variants, hint);
      case "union":
        return this.#anyOf(normal.members, hint);
      case "nullish":
        if (normal.absent === undefined) return this.#inside(normal.inner, hint);
        return { anyOf: [this.#part(normal.inner, hint), { type: "null" }] };
      case "default":
        return {
          ...this.#extensible(this.#inside(normal.inner, hint)),
          ...this.#defaultOf(normal.shape as WireDefault),
        };
      case "foreign":
        return this.#foreign(normal);
      case "newtype":
        return isDecoding(normal.shape) ? this.#decoding(normal.shape, hint) : this.#inside(normal.inner, hint);
      case "custom":
      case "ignore":
      case "redact":
        return this.#inside(normal.inner, hint);
    }
  }

  #decoding({ source, inner }: Decoding, hint: string): JsonSchema {
    if (source.kind === "leaf") return this.#body(source, hint);
    const schema = this.#inside(inner, hint);
    return source.kind === "set" && holdsPrimitives(source.element) ? { ...schema, uniqueItems: true } : schema;
  }

  /** The keyword `default`, unless the value is a secret or has no encoding. */
  #defaultOf(wire: WireDefault): JsonSchema {
    if (this.#secret.has(wire) || holdsRedacted(wire)) return {};
    try {
      return { default: new EncodeWalk().run(encoderOf(wire.source, "slot"), wire.value) };
    } catch (error) {
      if (error instanceof EncodeError) return {};
      throw error;
    }
  }

  #variants(variants: readonly NormalVariant[], hint: string): JsonSchema {
    const cases = variants.map((variant) => this.#object([variant.tagField, ...variant.fields], variant, hint));
    return cases.length > 1 ? { oneOf: cases } : (cases[0] ?? nothing());
  }

  #object(fields: readonly Field[], { rest, key }: NormalFields, hint: string): JsonSchema {
    const properties: Properties = {};
    for (const { name, shape } of fields) put(properties, name, this.#part(shape, capitalized(name)));
    const required = fields.filter(({ shape }) => !mayBeMissing(shape)).map(({ name }) => name);
    const names: Shape[] = fields.length > 0 ? [{ kind: "literal", values: fields.map(({ name }) => name) }] : [];
    return {
      type: "object",
      ...(fields.length > 0 && { properties }),
      ...(required.length > 0 && { required }),
      ...(key && { propertyNames: this.#anyOf([...names, wireOf(key, "slot")], `${hint}Key`) }),
      ...(rest && { additionalProperties: this.#part(rest, hint) }),
    };
  }

  /** A schema cannot count from the end, so a slot after the rest may hold what any of them may. */
  #tuple({ slots, rest, trailing, least, most }: NormalTuple, hint: string): JsonSchema {
    const fixed = rest ? slots : [...slots, ...trailing];
    return {
      type: "array",
      ...(fixed.length > 0 && { [this.#draft.slots]: fixed.map((slot) => this.#part(slot, hint)) }),
      ...(rest && {
        [fixed.length > 0 ? this.#draft.afterSlots : "items"]: this.#later(() =>
          this.#anyOf([rest, ...trailing], hint),
        ),
      }),
      minItems: least,
      ...(!rest && { maxItems: most }),
    };
  }

  /** What another library says of its own schema, with its references made to point into its definition here. */
  #foreign(normal: NormalForeign): JsonSchema {
    const { jsonSchema } = normal.schema["~standard"] as { jsonSchema?: Record<string, (options: object) => unknown> };
    let text: string;
    try {
      text = JSON.stringify(jsonSchema?.[this.#request.side]?.({ target: this.#request.target }) ?? {});
    } catch {
      // That library has no schema for this type, which leaves the same as one that has no schemas at all.
      return {};
    }
    const home = this.#references.get(normal) as string;
    const moved = (key: string, value: unknown): unknown =>
      key === "$ref" && typeof value === "string" && /^#(\/|$)/.test(value) ? home + value.slice(1) : value;
    const { $schema, $id, ...schema } = JSON.parse(text, moved) as JsonSchema;
    return schema;
  }
}

/** The JSON Schema of the encoding of `shape`. */
export function schemaOf(shape: Shape, request: SchemaRequest): JsonSchema {
  const wire = wireOf(shape, "slot");
  return new SchemaWriter(wire, request).document(wire);
}
