// Unions whose members cannot be told apart at run time.
import { discriminate } from "../../shape/discriminate.js";
import { holders } from "../../shape/graph.js";
import { normalOf } from "../../shape/normalize.js";
import type { Shape, UnionShape } from "../../shape/shape.js";
import { forced, type Model, type Remark } from "../read/model.js";

/** The members of a union that look like another. */
export function lookAlikesIn(union: UnionShape): Shape[] {
  const indexes = new Set(discriminate(union).ambiguities.flatMap(({ first, second }) => [first, second]));
  return union.members.filter((_, index) => indexes.has(index));
}

/** Whether `t.unknown` tells the values of a shape apart just as the shape does. */
function isPrimitive(shape: Shape): boolean {
  const normal = normalOf(shape);
  if (normal.kind === "union") return normal.members.every(isPrimitive);
  return normal.kind === "literal" || normal.kind === "leaf";
}

/** What becomes of members that look alike. `t.unknown` knows nothing of the tags inside them. */
export class LookAlikes {
  readonly #model: Model;
  readonly #secretive: ReadonlySet<Shape>;
  readonly #tagged: ReadonlySet<Shape>;

  constructor(model: Model, all: ReadonlySet<Shape>, secretive: ReadonlySet<Shape>) {
    const isTag = (shape: Shape): boolean =>
      shape.kind === "ignore" || shape.kind === "custom" || (shape.kind === "reference" && !model.facts(shape).fault);
    this.#model = model;
    this.#secretive = secretive;
    this.#tagged = holders(all, [...all].filter(isTag));
  }

  /** The shape to derive in place of a union. */
  settle(union: UnionShape): Shape {
    const alike = union.lenient ? [] : lookAlikesIn(union);
    if (alike.length === 0) return union;
    const lenient: Shape = { ...union, lenient: true };
    if (!alike.some((member) => this.#secretive.has(member))) return lenient;
    return { kind: "redact", inner: lenient };
  }

  /** What is to be said of a union, if anything. */
  remarkOn(union: UnionShape): Remark | undefined {
    const [found] = discriminate(union).ambiguities;
    const alike = lookAlikesIn(union);
    if (!found || alike.every(isPrimitive)) return undefined;
    const label = (index: number): string =>
      this.#model.facts(forced(union.members[index] ?? union)).name ?? `member ${index + 1}`;
    const sentences = ["They get the instances of t.unknown, and parse takes the first that fits"];
    if (alike.some((member) => this.#tagged.has(member)))
      sentences.push("Tags and instances of your own do not count inside them");
    if (alike.some((member) => this.#secretive.has(member)))
      sentences.push("One holds a secret, so the whole union is redacted");
    const message = `is a union in which ${label(found.first)} and ${label(found.second)} look alike at run time`;
    return { message, advice: sentences.join(". ") };
  }
}
