// Shapes as source text. The common kinds are calls of the builder in `bifocal/runtime`, and the rest are literals.
import { type Code, joined, js, literal, objectKey, verbatim } from "../../compile/code.js";
import { bracketed } from "../../compile/layout.js";
import type { NormalField, NormalFields } from "../../shape/normal.js";
import type { Literal, OwnInstances, Shape, StructShape } from "../../shape/shape.js";
import { filled } from "../emit/filled.js";
import { operations } from "../operations.js";
import type { Own } from "../plan/plan.js";
import { type Subject, subjectOfVariant, type VariantSubject } from "../plan/subject.js";

/** Gives the source of what a shape refers to. */
export interface Spelling {
  /** The builder. */
  readonly t: Code;
  /** The parameters of the functions that are written. */
  readonly operands: readonly Code[];
  shape(shape: Shape): Code;
  variant(variant: VariantSubject): Code;
  own(fn: Own): Code;
  /** The struct of the leading fields that `subject` has in common with many others. */
  baseOf(subject: Subject): StructShape | undefined;
}

type Entries = Readonly<Record<string, Code | undefined>>;

const entriesOf = (entries: Entries): Code[] =>
  Object.entries(entries).flatMap(([key, value]) => (value ? [js`${objectKey(key)}: ${value}`] : []));

const object = (entries: Entries): Code => bracketed("{}", entriesOf(entries));

/** `built`, with some more properties if there are any. */
function extended(built: Code, entries: Entries): Code {
  const more = entriesOf(entries);
  return more.length > 0 ? bracketed("{}", [js`...${built}`, ...more]) : built;
}

/** The leaves that the builder has as constants. */
const atoms: readonly string[] = ["number", "string", "boolean", "bigint", "date", "regexp", "unknown", "never"];

/** A leaf holds only primitives and lists of them. */
function leaf({ t }: Spelling, shape: Shape): Code {
  if (atoms.includes(shape.kind)) return js`${t}.${verbatim(shape.kind)}`;
  const data = (value: unknown): Code => (Array.isArray(value) ? filled(value.map(data)) : literal(value as Literal));
  const entries = Object.entries(shape).filter(([, value]) => value !== undefined);
  return object(Object.fromEntries(entries.map(([key, value]) => [key, data(value)])));
}

/** A struct or a variant. */
function withFields(s: Spelling, subject: Subject & NormalFields): Code {
  const base = s.baseOf(subject);
  // An object lists its numeric keys first, so each of those begins another.
  const groups: NormalField[][] = [];
  for (const field of subject.fields.slice(base?.fields.length ?? 0)) {
    const last = groups[groups.length - 1];
    if (last && !/^\d+$/.test(field.name)) last.push(field);
    else groups.push([field]);
  }
  const entry = ({ name, shape, inherited }: NormalField): Code =>
    js`${objectKey(name)}: ${inherited ? js`${s.t}.shape(${s.shape(shape)})` : s.shape(shape)}`;
  const objects = groups.map((group) => bracketed("{}", group.map(entry)));
  const own =
    subject.kind === "variant"
      ? js`${s.t}.variant(${joined([literal(subject.tag), ...objects], ", ")})`
      : js`${s.t}.struct(${joined(objects, ", ")})`;
  return base ? js`${s.t}.extend(${s.shape(base)}, ${own})` : own;
}

/** A call of one of the user's functions. A shape has forgotten its type, so the arguments are cast. */
function forwarding(s: Spelling, fn: Own | undefined, arity: number): Code | undefined {
  const parameters = s.operands.slice(0, arity);
  const operands = parameters.map((one) => js`${one} as never`);
  return fn && js`(${joined(parameters, ", ")}) => ${s.own(fn)}(${joined(operands, ", ")})`;
}

function instances(s: Spelling, given: OwnInstances<unknown>): Code {
  const entries = Object.values(operations).map(({ name, arity }) => {
    return [name, forwarding(s, given[name as keyof typeof given], arity)] as const;
  });
  return object(Object.fromEntries(entries));
}

/** The expression for `subject`, written out one level. */
export function spellSubject(s: Spelling, subject: Subject): Code {
  const build = (name: string, ...operands: Code[]): Code => js`${s.t}.${verbatim(name)}(${joined(operands, ", ")})`;
  const part = (shape: Shape | undefined): Code | undefined => shape && s.shape(shape);
  const parts = (shapes: readonly Shape[]): Code => filled(shapes.map((shape) => s.shape(shape)));
  const own = (fn: Own | undefined): Code | undefined => fn && s.own(fn);
  const kind = literal(subject.kind === "variant" ? "" : subject.shape.kind);
  switch (subject.kind) {
    case "leaf":
    case "unknown":
    case "never":
      return leaf(s, subject.shape);
    case "literal":
      return build("literal", filled(subject.values.map(literal)));
    case "array":
    case "set":
      return build(subject.kind, s.shape(subject.element));
    case "nullish":
    case "ignore":
    case "redact":
      return build(subject.shape.kind, s.shape(subject.inner));
    case "map":
      return build("map", s.shape(subject.key), s.shape(subject.value));
    case "record":
      return extended(build("record", s.shape(subject.rest)), { key: part(subject.key) });
    case "struct":
      return extended(withFields(s, subject), {
        rest: part(subject.rest),
        key: part(subject.key),
      });
    case "variant":
      return extended(withFields(s, subject), {
        instances: subject.instances && instances(s, subject.instances),
      });
    case "data": {
      const variants = filled(subject.variants.map((variant) => s.variant(subjectOfVariant(variant))));
      return build("data", literal(subject.name), literal(subject.discriminant), variants);
    }
    case "union":
      return extended(build("union", parts(subject.members)), {
        lenient: subject.shape.lenient ? js`true` : undefined,
      });
    case "tuple": {
      const trailing = subject.trailing.length > 0 ? parts(subject.trailing) : undefined;
      return object({ kind, slots: parts(subject.slots), rest: part(subject.rest), trailing });
    }
    case "newtype": {
      const { name, inner, redact, normalize, check } = subject.shape;
      const functions = { normalize: own(normalize), check: own(check) };
      return object({ kind, name: literal(name), inner: s.shape(inner), redact: literal(redact), ...functions });
    }
    case "custom": {
      const { inner, guard, instances: given } = subject.shape;
      const guarding = guard && object({ name: literal(guard.name), test: own(guard.test) });
      return object({ kind, inner: s.shape(inner), instances: instances(s, given), guard: guarding });
    }
    case "instance": {
      const { name, test, as, compare } = subject.shape;
      const standIn = as && object({ shape: s.shape(as.shape), to: own(as.to), from: own(as.from) });
      return object({ kind, name: literal(name), test: own(test), as: standIn, compare: own(compare) });
    }
    // No TypeScript type is read as one of these. To instances, each is what it wraps.
    case "foreign":
    case "default":
      return s.shape(subject.inner);
  }
}
