import { caseConstructor, casePrism } from "../adt/describe/cases.js";
import { describe, shapeOf } from "../adt/describe/describe.js";
import type { Describable } from "../adt/describe/description.js";
import { guards } from "../adt/match/guards.js";
import { interpretedMatcher } from "../adt/match/match.js";
import type { Literal, Shape } from "../shape/shape.js";
import { optic } from "../optic/core/chain.js";
import type { GenericShape } from "./parameters.js";

/** What the constructor of the case `C` takes: its fields, but for the discriminant `Key`. */
export type Untagged<C, Key> = C extends unknown ? { [K in keyof C as Exclude<K, Key>]: C[K] } : never;

/** What a generated file says of a type, for its constructors and optics to be made from. */
export interface Members {
  /** The key that holds a tagged union's tag. */
  readonly discriminant?: string;
  /** Each tag, and what its constructor takes. A case that is a class has none. */
  readonly cases?: readonly (readonly [tag: Literal, takes?: "nothing" | "value" | "fields"])[];
  /** The fields that have a lens. */
  readonly fields?: readonly string[];
}

/** A case with one of these tags is made by its prism's `review`, since the name is taken. */
export const memberNames: readonly string[] = ["match", "is", "prisms", "tags", "lenses", "~shape", "~standard"];

type NamedMember = readonly [string, unknown];

function namedMembers(
  name: string,
  { discriminant, cases, fields }: Members,
  offer: (optic: unknown) => unknown,
): NamedMember[] {
  const table = (entries: readonly NamedMember[]): unknown => Object.freeze(Object.fromEntries(entries));
  const tags = Object.freeze((cases ?? []).map(([tag]) => tag));
  const entries: NamedMember[] = [];
  if (discriminant !== undefined) {
    const prisms: NamedMember[] = [];
    for (const [tag, takes] of cases ?? []) {
      if (!takes) continue;
      const build = caseConstructor(discriminant, tag, takes);
      if (!memberNames.includes(String(tag)))
        entries.push([String(tag), takes === "nothing" ? build(undefined) : build]);
      prisms.push([String(tag), offer(casePrism(discriminant, tag, takes, build))]);
    }
    entries.push(
      ["match", interpretedMatcher(name, discriminant, tags)],
      ["is", guards(discriminant, tags)],
      ["prisms", table(prisms)],
    );
  }
  if (cases) entries.push(["tags", tags]);
  if (fields)
    entries.push([
      "lenses",
      table(fields.map((field) => [field, offer(optic<Record<string, unknown>>().prop(field))])),
    ]);
  return entries;
}

/** A generated type's description, with its constructors and optics. The generated file declares its type. */
export function companion(name: string, shape: Shape, members: Members = {}): never {
  return Object.freeze({
    ...Object.fromEntries(namedMembers(name, members, (each) => each)),
    ...describe(shape),
  }) as never;
}

/** The same for a generic type. It is a function of descriptions, and each optic is a function of type arguments. */
export function genericCompanion(name: string, shape: GenericShape, members: Members = {}): never {
  const apply = (...given: Describable[]): unknown =>
    describe(
      shape(
        ...Array.from({ length: shape.length }, (_, i) =>
          shapeOf(given[i] as Describable, `Argument ${i + 1} of ${name}`),
        ),
      ),
    );
  // Defined, not assigned: a function's own `name` and `length` are read-only.
  for (const [key, value] of namedMembers(name, members, (each) => () => each)) {
    Object.defineProperty(apply, key, { value, enumerable: true });
  }
  return Object.freeze(apply) as never;
}
