// A codec as a Standard Schema and a Standard JSON Schema.
import type { Issue } from "../adt/parse/issue.js";
import type { Either } from "../algebra/sums/either.js";
import type { Shape } from "../shape/shape.js";
import type { StandardResult } from "../shape/standard.js";
import { spell } from "../shape/wording.js";
import { hasOwn, readField } from "../value/fields.js";
import type { Json } from "./json.js";
import { drafts, type JsonSchema, schemaOf, type SchemaRequest } from "./schema.js";
import { isVerbatim } from "./verbatim.js";

/** What a library passes when it asks a codec for a JSON Schema. */
export interface JsonSchemaOptions {
  /** `"draft-2020-12"` or `"draft-07"`. Any other throws a TypeError. */
  readonly target: string;
}

/** What a codec of `A` shows to libraries that take a Standard Schema or a Standard JSON Schema. */
export interface CodecProps<out A> {
  /** The version of the standard. */
  readonly version: 1;
  /** `"bifocal"`. */
  readonly vendor: string;
  /** Decodes JSON, synchronously. */
  readonly validate: (json: unknown) => StandardResult<A>;
  /** The JSON Schemas of the two sides. */
  readonly jsonSchema: {
    /** The schema of the JSON. */
    readonly input: (options: JsonSchemaOptions) => JsonSchema;
    /** The schema of the decoded values. It throws a TypeError unless they are JSON themselves. */
    readonly output: (options: JsonSchemaOptions) => JsonSchema;
  };
  /** Carries the types; never there at run time. */
  readonly types?: { readonly input: Json; readonly output: A } | undefined;
}

function targetOf(options: unknown): SchemaRequest["target"] {
  const target = readField(options, "target");
  if (typeof target === "string" && hasOwn(drafts, target)) return target as SchemaRequest["target"];
  throw new TypeError(`A codec's JSON Schema needs the target "draft-2020-12" or "draft-07", not ${spell(target)}`);
}

/** The `~standard` of the codec of `shape`. */
export function standardProps<A>(shape: Shape, decode: (json: unknown) => Either<readonly Issue[], A>): CodecProps<A> {
  return {
    version: 1,
    vendor: "bifocal",
    validate(json) {
      const result = decode(json);
      return result.tag === "Right" ? { value: result.value } : { issues: result.value };
    },
    jsonSchema: {
      input: (options) => schemaOf(shape, { target: targetOf(options), side: "input" }),
      output(options) {
        if (isVerbatim(shape)) return schemaOf(shape, { target: targetOf(options), side: "output" });
        throw new TypeError("This codec's decoded values are not JSON, so they have no JSON Schema. Ask for its input");
      },
    },
  };
}
