import type { TagOf } from "./contents.js";
import type { Fits, IsOpen } from "./generic.js";

/** Stands where something cannot be used, so that the compiler's error says why. */
export interface Refused<Why extends string> {
  /** The reason. */
  readonly "~refused": Why;
}

/** `Signature` if the kind `K` is one of `Allowed`, or else a refusal of the verb `Name` that says what to do. */
export type Verb<
  K extends string,
  Allowed,
  Name extends string,
  Advice extends string,
  Signature,
> = `${K}` extends never
  ? Refused<"no verb works on this composition: one part only reads, writes or builds, and another cannot">
  : NoInfer<K> extends Allowed
    ? Signature
    : UnlessAny<K, `${Name} cannot be used with this ${K}: ${Advice}`>;

/** A refusal. The kind `any` is both allowed and not, and must be left with the signature alone. */
type UnlessAny<K, Why extends string> = unknown extends K ? never : Refused<Why>;

/** Why a kind has no writing verbs. */
export type NotWritable =
  "it cannot write. A union's tag, a part whose type differs by variant or slot, and the inside of a newtype are read-only";

/** Why a kind has no reading verbs. */
export type NotReadable = "it cannot read its foci";

// A step refuses a focus through the type of `this`, which becomes the reason itself. No optic is a string, and the
// compiler says so in one line, where for an object type it would go on to list the optic's type arguments.

/** Why a step cannot enter a focus that may not be there. */
export type MaybeMissing =
  "the focus may be null, undefined or unknown: add nonNull(), withDefault(x) or when(guard) first";

/** As the type of `this`: accepts anything unless the focus `A` may be `null` or `undefined`. */
export type Present<A> = (() => A) extends () => NonNullable<unknown> ? unknown : MaybeMissing;

/** An optic whose foci are `A`s. As the type of `this`, it is checked against the constraint of a type parameter. */
export interface Reading<A> {
  /** The foci. */
  readonly toArray: (source: never) => A[];
}

/** As the type of `this`: accepts anything if the focus `A` is a `Wanted`, and otherwise says `Why` not. */
export type Expecting<Ready, A, Wanted, Why extends string> =
  IsOpen<Ready, A> extends true
    ? Reading<Wanted>
    : (() => A) extends () => Wanted
      ? unknown
      : (() => NonNullable<A>) extends () => Wanted
        ? MaybeMissing
        : Why;

/** As the type of `this`: accepts anything if the focus `A` is a record or a Map, and otherwise says `Why` not. */
export type ExpectingEntries<Ready, A, Why extends string> =
  IsOpen<Ready, A> extends true
    ? Reading<object>
    : Fits<Ready, A, readonly unknown[]> extends true
      ? Why
      : Expecting<Ready, A, object, Why>;

/** As the type of `this`: accepts anything if the focus `A` is there, and some member of it has a `tag`. */
export type ExpectingTag<A> = (() => TagOf<A, "tag">) extends () => never
  ? "the focus has no field called tag: name its discriminant, as in variant('type', 'add')"
  : Present<A>;
