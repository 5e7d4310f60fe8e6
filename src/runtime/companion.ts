import { caseConstructor } from "../adt/describe/cases.js";
import { type CallableDescription, callableDescription, functionWith } from "../adt/describe/callable.js";
import { shapeOf } from "../adt/describe/describe.js";
import type { Describable } from "../adt/describe/description.js";
import { guards } from "../adt/match/guards.js";
import { matcher } from "../adt/match/matcher.js";
import { dataPrism } from "../prism/cases.js";
import type { Literal, Shape } from "../shape/shape.js";
import { optic } from "../optic/core/chain.js";
import type { GenericShape } from "./parameters.js";

/** What the constructor of the case `C` takes: its fields, but for the discriminant `Key`. */
export type Untagged<C, Key> = C extends unknown ? { [K in keyof C as Exclude<K, Key>]: C[K] } : never;

/** A generated type's description. A type with a constructor called `assert` is only a `CallableDescription`. */
export interface Companion<out A> extends CallableDescription<A> {
  /** Checks unknown data, and gives the value or throws a `ParseError`. Calling the type does the same. */
  readonly assert: (input: unknown) => A;
}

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
  shape: Shape,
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
      const build = caseConstructor(shape, discriminant, tag, takes);
      if (!memberNames.includes(String(tag)))
        entries.push([String(tag), takes === "nothing" ? build(undefined) : build]);
      prisms.push([String(tag), offer(dataPrism(discriminant, tag, takes, build))]);
    }
    entries.push(
      ["match", matcher(name, discriminant, tags)],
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
  return callableDescription(
    name,
    shape,
    Object.fromEntries(namedMembers(name, shape, members, (each) => each)),
  ) as never;
}

/** The same for a generic type. It is a function of descriptions, and each optic is a function of type arguments. */
export function genericCompanion(name: string, shape: GenericShape, members: Members = {}): never {
  const apply = (...given: Describable[]): unknown => {
    const argument = (index: number) => shapeOf(given[index] as Describable, `Argument ${index + 1} of ${name}`);
    return callableDescription(name, shape(...Array.from({ length: shape.length }, (_, index) => argument(index))));
  };
  const anyInstance: Shape = {
    kind: "lazy",
    get: () => shape(...Array.from({ length: shape.length }, (): Shape => ({ kind: "unknown" }))),
  };
  return functionWith(
    name,
    apply,
    Object.fromEntries(namedMembers(name, anyInstance, members, (each) => () => each)),
  ) as never;
}
