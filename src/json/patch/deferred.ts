// Encoding one level at a time. `diff` and `patch` open only the parts that changed, so they cost no more than the change.
import { isRedacted } from "../../shape/normalize.js";
import { isObject } from "../../value/kind.js";
import { type Encoder, EncodeWalk } from "../encode/walk.js";

/** A value whose encoding has been put off. */
export class Deferred {
  readonly encoder: Encoder;
  readonly value: unknown;
  readonly #isInSecret: boolean;
  #opened: unknown;

  constructor(encoder: Encoder, value: unknown, isInSecret = false) {
    this.encoder = encoder;
    this.value = value;
    this.#isInSecret = isInSecret;
  }

  /** Unlike `instanceof`, this runs none of a proxy's code. */
  static is(part: unknown): part is Deferred {
    return isObject(part) && #opened in part;
  }

  /** Whether the value is redacted, or lies in one that is. */
  get isSecret(): boolean {
    return this.#isInSecret || isRedacted(this.encoder.shape);
  }

  /** The outermost level of the encoding, whose parts are deferred in turn. It is the same object each time. */
  open(): unknown {
    this.#opened ??= new OpeningWalk(this.#isInSecret).run(this.encoder, this.value);
    return this.#opened;
  }

  /** The whole encoding. */
  toJSON(): unknown {
    return new EncodeWalk().run(this.encoder, this.value);
  }
}

class OpeningWalk extends EncodeWalk {
  /** Known once the first part has been met. */
  #isInSecret: boolean | undefined;

  constructor(isInSecret: boolean) {
    super();
    if (isInSecret) this.#isInSecret = true;
  }

  override part(key: PropertyKey, encoder: Encoder, value: unknown): unknown {
    // Whether a field is left out cannot wait.
    if (value === undefined) return super.part(key, encoder, value);
    this.#isInSecret ??= this.isInSecret();
    return new Deferred(encoder, value, this.#isInSecret);
  }
}

/** A part of a document, opened if it is deferred. */
export const opened = (part: unknown): unknown => (Deferred.is(part) ? part.open() : part);
