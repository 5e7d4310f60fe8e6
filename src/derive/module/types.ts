// Structural types, for shapes whose own type cannot be named. Each is a supertype of the type that it stands for.
import { type Code, joined, js, literal, objectKey, verbatim } from "../../compile/code.js";
import { syntaxOfLeaf } from "../../shape/leaves/tables.js";
import type { Normal, NormalFields, NormalTuple } from "../../shape/normal.js";
import { normalOf } from "../../shape/normalize.js";
import type { Field, Literal, Shape } from "../../shape/shape.js";
import { hasTable } from "../emit/target.js";
import { type Subject, subjectOfVariant } from "../plan/subject.js";
import type { Catalog } from "./catalog.js";
import type { File } from "./file.js";
import { deservesName, maxInPlace } from "./naming.js";
import { insideOf } from "./sharing.js";

const maxLine = 100;

function literalTypes(values: readonly Literal[]): Code[] {
  // No function needs to know which literals there are, and some types have hundreds.
  const isWidened = (value: Literal): boolean =>
    (values.length > maxInPlace && value !== null) || (typeof value === "number" && !Number.isFinite(value));
  return values.map((value) => (isWidened(value) ? verbatim(typeof value) : literal(value === 0 ? 0 : value)));
}

const distinct = (types: readonly Code[]): Code[] => [...new Map(types.map((type) => [type.text, type])).values()];

/** `type`, fit to stand before `[]` or `?`. */
const tight = (type: Code): Code => (/^[\p{ID_Continue}$.]+(<[^<>]*>)?$/u.test(type.text) ? type : js`(${type})`);

function mayBeMissing(shape: Shape): boolean {
  const passed = new Set<Normal>();
  for (let normal = normalOf(shape); "inner" in normal && !passed.has(normal); normal = normalOf(normal.inner)) {
    if (normal.shape.kind === "optional") return true;
    passed.add(normal);
  }
  return false;
}

const isAliased = (subject: Subject): boolean => subject.kind !== "literal" && deservesName(subject);

/** How many aliases may refer to others. The compiler gives up on comparing two types at a depth of 100. */
const maxLinks = 20;

/** The aliases that must not be referred to by others: none, or all of them if they might nest too deep. */
function opaqueIn(catalog: Catalog): Set<Subject> {
  const isStructural = (subject: Subject): boolean => !catalog.typeOf(subject) && !catalog.rootOf(subject);
  const refersToAlias = (outer: Subject): boolean =>
    insideOf(outer)
      .map(({ subject }) => catalog.representative(subject))
      .some((subject) => isStructural(subject) && (isAliased(subject) || refersToAlias(subject)));
  const aliases = catalog.subjects.filter((subject) => isStructural(subject) && isAliased(subject));
  return new Set(aliases.filter(refersToAlias).length > maxLinks ? aliases : []);
}

/** Writes the types of one file. */
export class Types {
  readonly #file: File;
  readonly #opaque: ReadonlySet<Subject>;

  constructor(file: File) {
    this.#file = file;
    this.#opaque = opaqueIn(file.catalog);
  }

  /** Whether other structural types have `unknown` in place of `subject`, so that its values need a cast. */
  isOpaque(subject: Subject): boolean {
    return this.#opaque.has(subject);
  }

  /** The text of the type of `given`. */
  of(given: Subject): Code {
    const file = this.#file;
    const subject = file.catalog.representative(given);
    const known = this.#knownTypeOf(subject);
    if (known) return known;
    if (!(subject.kind === "variant" ? file.isShared(subject) : isAliased(subject))) return this.#either(subject);
    // The suffix keeps it from hiding a global type.
    const name = file.nameFor("type", subject, `${file.labelOf(subject)}Type`);
    return file.declare({ subject, name, write: () => this.#alias(name, subject) });
  }

  #knownTypeOf(subject: Subject): Code | undefined {
    const { catalog, scope } = this.#file;
    const parameter = catalog.parameterOf(subject);
    if (parameter) return verbatim(parameter.name);
    const root = catalog.rootOf(subject);
    const isInScope = root && (!root.parameters?.length || root === scope.root);
    return catalog.typeOf(subject) ?? (isInScope ? root.type : undefined);
  }

  #part(shape: Shape): Code {
    const subject = this.#file.representative(normalOf(shape));
    return this.isOpaque(subject) ? js`unknown` : this.of(subject);
  }

  #either(subject: Subject): Code {
    const alternatives = distinct(this.#alternatives(subject));
    return alternatives.length > 0 ? joined(alternatives, " | ") : js`never`;
  }

  #alias(name: Code, subject: Subject): Code {
    const alternatives = distinct(this.#alternatives(subject));
    const flat = this.#either(subject);
    if (alternatives.length < 2 || flat.text.length <= maxLine) return js`type ${name} = ${flat};`;
    return js`
      type ${name} =
        ${alternatives.map((one) => js`| ${one}`)};
    `;
  }

  #object(subject: Subject & NormalFields): Code {
    const base = this.#file.baseOf(subject);
    const fields = [
      ...("tagField" in subject ? [subject.tagField] : []),
      ...subject.fields.slice(base?.fields.length ?? 0),
    ];
    const members = fields.map((field) => this.#member(field));
    const flat = js`{ ${joined(members, "; ")} }`;
    const lines = js`
      {
        ${members.map((member) => js`${member};`)}
      }
    `;
    const own = members.length === 0 ? js`object` : flat.text.length <= maxLine ? flat : lines;
    return base ? js`${this.#part(base)} & ${own}` : own;
  }

  #member({ name, shape }: Field): Code {
    const key = name === "__proto__" ? verbatim(name) : objectKey(name);
    return js`readonly ${key}${mayBeMissing(shape) ? js`?` : []}: ${this.#part(shape)}`;
  }

  #tuple({ slots, rest, trailing }: NormalTuple): Code {
    const required = trailing.length > 0 ? slots.length : slots.map(mayBeMissing).lastIndexOf(false) + 1;
    const parts = [
      ...slots.map((slot, index) => (index < required ? this.#part(slot) : js`${tight(this.#part(slot))}?`)),
      ...(rest ? [js`...${tight(this.#part(rest))}[]`] : []),
      ...trailing.map((slot) => this.#part(slot)),
    ];
    return js`readonly [${joined(parts, ", ")}]`;
  }

  #alternatives(subject: Subject): Code[] {
    switch (subject.kind) {
      case "leaf":
        return [verbatim(syntaxOfLeaf(subject.shape).type(subject.shape, (name) => this.#file.global(name)))];
      case "unknown":
      case "instance":
        return [js`unknown`];
      case "never":
        return [];
      case "literal":
        return literalTypes(subject.values);
      case "array":
        return [js`readonly ${tight(this.#part(subject.element))}[]`];
      case "set":
        return [js`${verbatim(this.#file.global("ReadonlySet"))}<${this.#part(subject.element)}>`];
      case "map":
        return [
          js`${verbatim(this.#file.global("ReadonlyMap"))}<${this.#part(subject.key)}, ${this.#part(subject.value)}>`,
        ];
      case "record":
        return [js`{ readonly [key: string]: ${this.#part(subject.rest)} }`];
      case "tuple":
        return [this.#tuple(subject)];
      case "struct":
      case "variant":
        return [this.#object(subject)];
      case "data":
        // A function that calls through a table reads only the tag.
        if (hasTable(this.#file, subject)) return [js`{ readonly ${objectKey(subject.discriminant)}: unknown }`];
        return subject.variants.map((variant) => this.of(subjectOfVariant(variant)));
      case "union":
        return subject.members.map((member) => this.#part(member));
      case "nullish":
        return [this.#part(subject.inner), literal(subject.absent)];
      case "newtype":
      case "custom":
      case "foreign":
      case "default":
      case "ignore":
      case "redact":
        return [this.#part(subject.inner)];
    }
  }
}
