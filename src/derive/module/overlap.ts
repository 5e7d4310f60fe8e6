// What large families of types have in common, short of being the same: leading fields, and variants.
import type { NormalData, NormalFields } from "../../shape/normal.js";
import { normalOf } from "../../shape/normalize.js";
import type { StructShape } from "../../shape/shape.js";
import { maxCases } from "../emit/target.js";
import { type Subject, subjectOfVariant } from "../plan/subject.js";

type Representative = (subject: Subject) => Subject;

/** Some leading fields, and how many types begin with them. */
interface Prefix {
  readonly length: number;
  readonly longer: Map<string, Prefix>;
  uses: number;
  base?: StructShape;
}

/** A base is worth its own functions if it has this many fields, and saves writing this many. */
const minBaseFields = 3;
const minFieldsSaved = 24;

const hasFields = (subject: Subject): subject is Subject & NormalFields =>
  subject.kind === "struct" || subject.kind === "variant";

const savingOf = ({ length, uses }: Prefix): number => (length < minBaseFields ? 0 : length * (uses - 1));

/** For each of `subjects` that begins as many others do, the struct of those fields. */
export function basesOf(subjects: readonly Subject[], representative: Representative): Map<Subject, StructShape> {
  const ids = new Map(subjects.map((subject, index) => [subject, index]));
  const empty: Prefix = { length: 0, longer: new Map(), uses: 0 };
  const products = subjects.filter(hasFields).map((subject) => {
    let prefix = empty;
    const prefixes = subject.fields.map(({ name, shape }) => {
      const key = `${ids.get(representative(normalOf(shape)))} ${name}`;
      const longer: Prefix = prefix.longer.get(key) ?? { length: prefix.length + 1, longer: new Map(), uses: 0 };
      prefix.longer.set(key, longer);
      longer.uses++;
      prefix = longer;
      return longer;
    });
    return { subject, prefixes };
  });
  const bases = new Map<Subject, StructShape>();
  for (const { subject, prefixes } of products) {
    const best = prefixes.reduce((most, prefix) => (savingOf(prefix) > savingOf(most) ? prefix : most), empty);
    if (savingOf(best) < minFieldsSaved) continue;
    best.base ??= { kind: "struct", fields: subject.fields.slice(0, best.length) };
    bases.set(subject, best.base);
  }
  return bases;
}

/** A union with fewer variants than this is shorter and faster as a switch of its own. */
const minNarrowCases = 4;

/** What the tagged unions among some subjects share. */
export interface UnionOverlap {
  /** The variants that several unions list. */
  readonly shared: ReadonlySet<Subject>;
  /** For a union, a large one that has all its variants, and whose table it can use. */
  readonly wider: ReadonlyMap<Subject, NormalData>;
}

/** The overlap of `unions`. Only one that `mayLend` is given as the wider of another. */
export function overlapOf(
  unions: readonly NormalData[],
  representative: Representative,
  mayLend: (union: NormalData) => boolean,
): UnionOverlap {
  const shared = new Set<Subject>();
  const wider = new Map<Subject, NormalData>();
  /** For each variant that has been met, the large unions that have it. */
  const lenders = new Map<Subject, Set<NormalData>>();
  for (const union of [...unions].sort((x, y) => y.variants.length - x.variants.length)) {
    const variants = union.variants.map((variant) => representative(subjectOfVariant(variant)));
    const hasAll = (lender: NormalData): boolean => variants.every((variant) => lenders.get(variant)?.has(lender));
    const lender =
      variants.length < minNarrowCases ? undefined : [...(lenders.get(variants[0] as Subject) ?? [])].find(hasAll);
    if (lender) wider.set(union, lender);
    const lends = !lender && variants.length > maxCases && mayLend(union);
    for (const variant of variants) {
      if (lenders.has(variant)) shared.add(variant);
      else lenders.set(variant, new Set());
      if (lends) lenders.get(variant)?.add(union);
    }
  }
  return { shared, wider };
}
