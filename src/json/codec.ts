import { shapeOf } from "../adt/describe/describe.js";
import type { Describable, Infer } from "../adt/describe/description.js";
import type { Issue } from "../adt/parse/issue.js";
import { parserOf } from "../adt/parse/parser.js";
import type { Either } from "../algebra/sums/either.js";
import { NONE } from "../optic/core/link.js";
import type { Prism } from "../optic/types/kinds.js";
import type { JsonPatchOperation, PatchOperation } from "../optic/verbs/patches/operation.js";
import { namedPrism } from "../prism/prism.js";
import { cached } from "../shape/cached.js";
import type { Shape } from "../shape/shape.js";
import { checkEncodable } from "./check.js";
import { encoderOf } from "./encode/encoder.js";
import { tieredEncoder } from "./encode/tiers.js";
import { EncodeError } from "./encode/walk.js";
import type { Json } from "./json.js";
import { diff } from "./patch/diff.js";
import { patch } from "./patch/patch.js";
import { type JsonSchema, schemaOf } from "./schema.js";
import { type CodecProps, standardProps } from "./standard.js";
import { wireOf } from "./wire.js";

/** What {@link codec} gives: the ways between the type `A` and JSON. Its functions need no `this`. */
export interface Codec<A> {
  /**
   * The JSON for a value, ready for `JSON.stringify`. It throws a TypeError that names the path for what JSON cannot
   * hold: NaN, an infinity, an invalid Date, a cycle, or anything but JSON under `t.unknown`.
   */
  readonly encode: (value: A) => Json;
  /** Checks what `JSON.parse` gave, and gives the value, or every issue with its path in the JSON. It never throws. */
  readonly decode: (json: unknown) => Either<readonly Issue[], A>;
  /** The JSON Schema (draft 2020-12) of what `decode` takes. Named and recursive types are in its `$defs`. */
  readonly jsonSchema: () => JsonSchema;
  /** From JSON to the type. It has a focus where `decode` succeeds, and its `review` is `encode`. */
  readonly prism: Prism<unknown, A>;
  /** The JSON Patch that turns the encoding of `before` into that of `after`. It skips the parts that they share. */
  readonly diff: (before: A, after: A) => PatchOperation[];
  /**
   * Applies a JSON Patch to the encoding of `before`, and gives the new value or every issue. It checks the operations
   * themselves and each part that they touch. All other parts are shared with `before`, which is not changed.
   */
  readonly patch: {
    /** With operations that are written out, or that `diff` gave. */
    (before: A, operations: readonly JsonPatchOperation[]): Either<readonly Issue[], A>;
    /** With operations that may be anything, such as the body of a request. */
    (before: A, operations: unknown): Either<readonly Issue[], A>;
  };
  /** What libraries that take a Standard Schema, or a Standard JSON Schema, use. */
  readonly "~standard": CodecProps<A>;
}

const codecOf = /* @__PURE__ */ cached((shape: Shape): Codec<unknown> => {
  checkEncodable(shape);
  const encoder = encoderOf(shape, "slot");
  const encode = tieredEncoder(shape) as (value: unknown) => Json;
  const decode = parserOf<unknown>(wireOf(shape, "slot"));

  /** `diff` and `patch` encode a part without knowing where it lies. Encoding the whole throws with the full path. */
  function locatingErrors<R>(wholes: readonly unknown[], work: () => R): R {
    try {
      return work();
    } catch (error) {
      if (error instanceof EncodeError) for (const whole of wholes) encode(whole);
      throw error;
    }
  }

  function match(json: unknown): unknown {
    const result = decode(json);
    return result.tag === "Right" ? result.value : NONE;
  }

  return Object.freeze({
    encode,
    decode,
    jsonSchema: () => schemaOf(shape, { target: "draft-2020-12", side: "input" }),
    prism: namedPrism<Prism<unknown, unknown>>("codec", match, encode),
    diff: (before, after) => locatingErrors([after, before], () => diff(encoder, before, after)),
    patch: (before: unknown, operations: unknown) => locatingErrors([before], () => patch(encoder, before, operations)),
    "~standard": standardProps(shape, decode),
  } satisfies Codec<unknown>);
});

/**
 * Derives a JSON encoder and decoder, a JSON Schema and JSON Patches from a description. A Date, bigint, Set, Map or
 * newtype comes back as it went in.
 *
 * It throws a TypeError that names the place if two values would have the same JSON, as in
 * `t.union(t.string, t.date)`, or if a part has no encoding.
 *
 * @example
 * ```ts
 * import { Left, Right, t } from "bifocal";
 * import { codec } from "bifocal/json";
 *
 * const payments = codec(t.struct({ cents: t.bigint, at: t.date }));
 * payments.encode({ cents: 250n, at: new Date(0) }); // => { cents: "250", at: "1970-01-01T00:00:00.000Z" }
 * payments.decode({ cents: "250", at: "1970-01-01" }); // => Right({ cents: 250n, at: new Date(0) })
 * payments.decode({ at: "1970-01-01" }); // => Left([{ path: ["cents"], message: "is missing" }])
 * ```
 */
export function codec<D extends Describable>(description: D): Codec<Infer<D>> {
  // The shape is that of the described type.
  return codecOf(shapeOf(description, "The argument of codec")) as Codec<Infer<D>>;
}
