import type { Code } from "../../compile/code.js";
import type { NormalData } from "../../shape/normal.js";
import { normalOf } from "../../shape/normalize.js";
import type { StructShape } from "../../shape/shape.js";
import { nameOf, type Subject } from "../plan/subject.js";
import { labelling } from "./labels.js";
import { basesOf, overlapOf, type UnionOverlap } from "./overlap.js";
import type { ModuleRequest, ExportedType, TypeParameter } from "./request.js";
import { insideOf, Sharing } from "./sharing.js";

const isAtom = ({ kind, shape }: Subject): boolean =>
  kind === "unknown" || kind === "never" || (kind === "leaf" && Object.keys(shape).length === 1);

/** Whether values of `subject` go to a function of the user's, which needs their true type. */
const reachesUser = (subject: Subject): boolean =>
  subject.kind === "custom" || (subject.kind === "data" && subject.variants.some(({ instances }) => instances));

/** What is known of all the types of one file before any of it is written. Subjects that it takes are representatives. */
export class Catalog {
  /** Every representative that the roots lead to. */
  readonly subjects: readonly Subject[];
  readonly overlap: UnionOverlap;
  readonly #request: ModuleRequest;
  readonly #sharing = new Sharing((subject) => this.#markOf(subject));
  readonly #label = labelling((subject) => this.#givenName(subject), this.#sharing.origins);
  readonly #roots = new Map<Subject, ExportedType>();
  readonly #parameters = new Map<Subject, TypeParameter>();
  /** The user's type for each representative, if all the subjects that it stands for have the same. */
  readonly #types = new Map<Subject, Code | undefined>();
  readonly #generic = new Map<Subject, boolean>();
  readonly #bases: ReadonlyMap<Subject, StructShape>;
  /** The first type that was found to begin with each base. */
  readonly #heirs = new Map<Subject, Subject>();

  constructor(request: ModuleRequest) {
    this.#request = request;
    for (const root of request.roots) {
      const subject = normalOf(root.shape);
      // Types that differ only by a brand may share the shape of a primitive.
      if (!isAtom(subject) && !this.#roots.has(subject)) this.#roots.set(subject, root);
      for (const parameter of root.parameters ?? []) this.#parameters.set(normalOf(parameter.shape), parameter);
    }
    for (const { shape } of request.roots) this.representative(normalOf(shape));
    for (const [subject, representative] of this.#sharing.representatives) this.#noteType(subject, representative);
    const subjects = [...this.#types.keys()];
    this.subjects = subjects;
    this.#findGeneric(subjects);
    this.#bases = basesOf(subjects, this.representative);
    for (const [heir, base] of this.#bases) if (!this.#heirs.has(normalOf(base))) this.#heirs.set(normalOf(base), heir);
    const unions = subjects.filter((subject): subject is NormalData => subject.kind === "data");
    this.overlap = overlapOf(unions, this.representative, (union) => !this.isGeneric(union));
  }

  /** The one subject that stands for all those of the same structure. */
  readonly representative = (subject: Subject): Subject => this.#sharing.of(subject);

  rootOf(subject: Subject): ExportedType | undefined {
    return this.#roots.get(subject);
  }

  parameterOf(subject: Subject): TypeParameter | undefined {
    return this.#parameters.get(subject);
  }

  /** The user's own text for the type, if there is one that can be used. */
  typeOf(subject: Subject): Code | undefined {
    return this.#types.get(subject);
  }

  /** The struct of the leading fields that `subject` has in common with many others. */
  baseOf(subject: Subject): StructShape | undefined {
    return this.#bases.get(subject);
  }

  /** Whether `subject` mentions a type parameter. */
  isGeneric(subject: Subject): boolean {
    const known = this.#generic.get(subject);
    if (known !== undefined) return known;
    // The emitter has made it up, as it does an array for a tuple's rest, from subjects that are known.
    this.#generic.set(subject, false);
    const isGeneric = insideOf(subject).some((inside) => this.isGeneric(this.representative(inside.subject)));
    this.#generic.set(subject, isGeneric);
    return isGeneric;
  }

  /** A word to name the helpers of `subject` by. */
  labelOf(subject: Subject): string {
    const heir = this.#heirs.get(subject);
    if (!heir) return this.#label(subject);
    const union = heir.kind === "variant" ? this.#sharing.origins.get(heir)?.subject : undefined;
    return `${this.#label(union ?? heir)}Base`;
  }

  /** The name of a type, for errors. */
  nameOf(subject: Subject): string {
    const isSketched = subject.kind === "struct" || (subject.kind !== "variant" && "name" in subject.shape);
    return this.#givenName(subject) ?? (isSketched ? nameOf(subject.shape) : this.labelOf(subject));
  }

  #givenName(subject: Subject): string | undefined {
    return this.parameterOf(subject)?.name ?? this.#request.nameOf?.(subject.shape) ?? this.rootOf(subject)?.name;
  }

  #markOf(subject: Subject): unknown {
    if (this.#roots.has(subject) || this.#heirs.has(subject)) return subject;
    const elsewhere = subject.kind === "variant" ? undefined : this.#request.shapeSourceOf?.(subject.shape);
    return (elsewhere ?? (reachesUser(subject) ? this.#request.typeOf?.(subject.shape) : undefined))?.text;
  }

  #noteType(subject: Subject, representative: Subject): void {
    const type = isAtom(subject) ? undefined : this.#request.typeOf?.(subject.shape);
    const agrees = !this.#types.has(representative) || this.#types.get(representative)?.text === type?.text;
    this.#types.set(representative, agrees ? type : undefined);
  }

  #findGeneric(subjects: readonly Subject[]): void {
    const holders = new Map<Subject, Subject[]>(subjects.map((subject) => [subject, []]));
    for (const subject of subjects) {
      for (const inside of insideOf(subject)) holders.get(this.representative(inside.subject))?.push(subject);
    }
    const generic = new Set(this.#parameters.keys());
    for (const subject of generic) for (const holder of holders.get(subject) ?? []) generic.add(holder);
    for (const subject of [...subjects, ...generic]) this.#generic.set(subject, generic.has(subject));
  }
}
