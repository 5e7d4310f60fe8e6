import { discriminate } from "../../shape/discriminate.js";
import { holdsRedacted, isEndless } from "../../shape/graph.js";
import { endlessType } from "../../shape/lazy.js";
import type { Normal, NormalData, NormalNullish, Wrapper } from "../../shape/normal.js";
import { normalOf, unwrap } from "../../shape/normalize.js";
import type { Literal, Shape, UnionShape } from "../../shape/shape.js";
import { anything, classify } from "./anything.js";
import { type Placed, placesOfFields, placesOfTuple, readPlace } from "./places.js";
import type { Container, Direct, Entering, Plan, ProductPlan } from "./plan.js";
import type { Rules } from "./rules.js";
import { type Subject, subjectOfVariant, type VariantSubject } from "./subject.js";

type Without<P, K extends PropertyKey> = P extends unknown ? Omit<P, K> : never;

/** A plan whose children are not planned yet. */
interface Draft<R> {
  readonly own: Without<Plan<R>, "subject" | "children" | "visit">;
  readonly inside: readonly (Shape | VariantSubject)[];
}

/** The values of a type that has only primitives. */
export interface Primitives {
  /** Those that it lists. */
  readonly literals: ReadonlySet<Literal>;
  readonly mayBeNaN: boolean;
}

const direct = <R>(answer: Direct<R>, ...inside: Shape[]): Draft<R> => ({ own: { kind: "direct", ...answer }, inside });

function visit<R>(this: Container<R>, walk: Entering<R>, x: unknown, y: unknown) {
  return walk.parts(this, x, y);
}

const unknownShape: Shape = { kind: "unknown" };
const neverShape: Shape = { kind: "never" };
const unitShape: Shape = { kind: "literal", values: [undefined] };
const primitiveKinds: readonly string[] = ["number", "string", "boolean", "bigint", "template"];

/** The members of a union as they are planned. Those that look alike are `unknown`, which would show their secrets. */
function casesOf(union: UnionShape): readonly Shape[] {
  const { cases } = discriminate(union);
  const isAlike = (index: number): boolean => cases[index] !== union.members[index];
  if (!union.members.some((member, index) => isAlike(index) && holdsRedacted(member))) return cases;
  return cases.map((inner, index) => (isAlike(index) ? { kind: "redact", inner } : inner));
}

function tagPicker({ discriminant, byTag }: NormalData): (value: unknown) => number {
  const place = { at: "field", name: discriminant, inherited: false } as const;
  return (value) => (value === null || value === undefined ? -1 : (byTag.get(readPlace(value, place))?.index ?? -1));
}

/** Makes the plans of one operation, each once. Types form long chains and cycles, so it does not recurse. */
export class Planner<R> {
  readonly rules: Rules<R>;
  readonly #representative: ((subject: Subject) => Subject) | undefined;
  readonly #plans = new WeakMap<Shape | Subject, Plan<R>>();

  /** Subjects with the same `representative` share a plan. */
  constructor(rules: Rules<R>, representative?: (subject: Subject) => Subject) {
    this.rules = rules;
    this.#representative = representative;
  }

  planOf(shape: Shape): Plan<R> {
    // Released files spell `unknown` afresh for each call.
    const key = shape.kind === "unknown" ? unknownShape : shape;
    const known = this.#plans.get(key);
    if (known) return known;
    const plan = this.#planAll(key);
    this.#plans.set(key, plan);
    return plan;
  }

  /** `shape`, past the wrappers that make no difference to the operation. */
  resolve(shape: Shape): Normal {
    const { wrappers, core } = unwrap(shape);
    return wrappers.find((wrapper) => this.rules.heeds(wrapper)) ?? core;
  }

  /** What values `shape` has, if to the operation they are all plain primitives. */
  primitivesOf(shape: Shape): Primitives | undefined {
    const literals = new Set<Literal>();
    let hasNumbers = false;
    const found = new Set([this.resolve(shape)]);
    for (const normal of found) {
      if (normal.kind === "nullish") found.add(this.resolve(normal.inner));
      else if (normal.kind === "union") normal.members.forEach((member) => found.add(this.resolve(member)));
      else if (normal.kind === "literal") normal.values.forEach((value) => literals.add(value));
      else if (normal.kind !== "leaf" || !primitiveKinds.includes(normal.shape.kind)) return undefined;
      else hasNumbers ||= normal.shape.kind === "number";
    }
    return { literals, mayBeNaN: hasNumbers || literals.has(NaN) };
  }

  #planAll(root: Shape): Plan<R> {
    if (isEndless(root)) throw endlessType();
    // Nothing is kept until all is planned, since a `lazy` may throw.
    const made = new Map<Subject, Plan<R>>();
    const unfinished: { children: Plan<R>[]; inside: Draft<R>["inside"] }[] = [];
    const begin = (given: Shape | VariantSubject): Plan<R> => {
      const resolved = given.kind === "variant" ? given : this.resolve(given);
      const subject = this.#representative?.(resolved) ?? resolved;
      const known = this.#plans.get(subject) ?? made.get(subject);
      if (known) return known;
      const { own, inside } = this.#draft(subject);
      const children: Plan<R>[] = [];
      const plan = { subject, children, visit, ...own } as Plan<R>;
      made.set(subject, plan);
      unfinished.push({ children, inside });
      return plan;
    };
    const plan = begin(root);
    for (let next = unfinished.pop(); next; next = unfinished.pop()) {
      for (const child of next.inside) next.children.push(begin(child));
    }
    made.forEach((each, subject) => this.#plans.set(subject, each));
    return plan;
  }

  #draft(subject: Subject): Draft<R> {
    const { rules } = this;
    switch (subject.kind) {
      case "leaf":
        return direct(rules.leaf(subject.shape));
      case "unknown":
        return direct(rules.unknown, anything());
      case "never":
        return { own: { kind: "union", pick: () => -1 }, inside: [] };
      case "literal": {
        if (subject.values.length === 1) return direct(rules.only(subject.values[0]));
        const pick = (value: unknown): number => subject.positions.get(value) ?? -1;
        return (
          this.#primitives(subject) ?? { own: { kind: "union", pick }, inside: subject.values.map(() => unitShape) }
        );
      }
      case "nullish":
        return this.#primitives(subject) ?? this.#nullish(subject);
      case "union": {
        if (subject.shape === anything()) return { own: { kind: "union", pick: classify }, inside: subject.members };
        const { pick } = discriminate(subject.shape);
        return this.#primitives(subject) ?? { own: { kind: "union", pick }, inside: casesOf(subject.shape) };
      }
      case "data":
        return { own: { kind: "data", pick: tagPicker(subject) }, inside: subject.variants.map(subjectOfVariant) };
      case "variant": {
        if (rules.heeds(subject)) return direct(rules.heeded(subject) as Direct<R>);
        const fields = rules.fieldsOf?.(subject) ?? subject.fields;
        return this.#product("variant", placesOfFields({ ...subject, fields }));
      }
      case "struct":
        return this.#product("struct", placesOfFields(subject));
      case "tuple":
        return this.#product("tuple", placesOfTuple(subject));
      case "array":
      case "set":
        return { own: { kind: subject.kind }, inside: [subject.element] };
      case "record":
        return { own: { kind: "record" }, inside: [subject.rest] };
      case "map":
        return { own: { kind: "map" }, inside: [subject.key, subject.value] };
      case "instance": {
        const { as } = subject.shape;
        return { own: { kind: "converted", to: as?.to }, inside: [as?.shape ?? unknownShape] };
      }
      case "newtype":
      case "custom":
      case "foreign":
      case "default":
      case "ignore":
      case "redact":
        return this.#wrapper(subject);
    }
  }

  #wrapper(wrapper: Wrapper): Draft<R> {
    const answer = this.rules.heeded(wrapper);
    return answer ? direct(answer) : { own: { kind: "converted", to: undefined }, inside: [wrapper.inner] };
  }

  #primitives({ shape }: Normal): Draft<R> | undefined {
    const found = this.primitivesOf(shape);
    const answer = found && this.rules.primitives(found.mayBeNaN);
    return answer && direct(answer);
  }

  #nullish(outer: NormalNullish): Draft<R> {
    const layers = new Set<NormalNullish>();
    let inner: Normal = outer;
    while (inner.kind === "nullish") {
      if (layers.has(inner)) inner = normalOf(neverShape);
      else {
        layers.add(inner);
        inner = this.resolve(inner.inner);
      }
    }
    // `undefined` sorts before `null`, whichever wrapper is outermost.
    const allowed = [...layers].map((layer) => layer.absent);
    const absent = [undefined, null].filter((one) => inner.kind === "unknown" || allowed.includes(one));
    return { own: { kind: "nullish", absent }, inside: [inner.shape] };
  }

  #product(form: ProductPlan<R>["form"], all: readonly Placed[]): Draft<R> {
    const placed = all.filter(([, shape]) => !this.rules.omits(this.resolve(shape)));
    return {
      own: { kind: "product", form, places: placed.map(([place]) => place) },
      inside: placed.map(([, shape]) => shape),
    };
  }
}
