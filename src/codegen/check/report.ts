import type { CustomShape, Shape } from "../../shape/shape.js";
import { placeOf } from "../compiler/compiler.js";
import type { SourcePosition, Problem } from "../problem.js";
import type { Fault, Remark } from "../read/model.js";
import type { Approach } from "./locate.js";

const sentences = (path: readonly string[], { message, advice }: Remark): string =>
  `${path.join("")} ${message}.${advice ? ` ${advice}.` : ""}`;

/** What tags can do about a fault. `lacking` is what the user's instance on the way would need in order to cover it. */
function wayOut(fault: Fault, { isField, inPackage }: Approach, lacking: readonly string[]): string {
  if (fault.place) return "";
  const mark = fault.advice ? "Or mark" : "Mark";
  if (inPackage) return " List the field after @derive ignore, on a re-export of its type.";
  if (fault.isUnreadable)
    return ` ${mark} it /** @derive ignore */, or its whole type /** @derive with yourInstance */.`;
  if (lacking.length > 0) return ` Give its instance ${lacking.join(" and ")} as well.`;
  const tags = isField
    ? "field /** @derive ignore */, /** @derive reference */ or"
    : "type /** @derive reference */ or";
  return ` ${mark} the ${tags} /** @derive with yourInstance */.`;
}

/** Gathers errors and notes, one for each place and message, so that a large package does not fill the screen. */
export class Report {
  readonly #lacks: (shape: CustomShape) => string[];
  readonly #errors = new Map<string, Problem>();
  readonly #notes = new Map<string, { place: SourcePosition; text: string; shapes: Set<Shape> }>();

  /** `lacks` gives the functions that an instance of the user's would need, for its type not to be derived at all. */
  constructor(lacks: (shape: CustomShape) => string[]) {
    this.#lacks = lacks;
  }

  get errors(): Problem[] {
    return [...this.#errors.values()];
  }

  get notes(): Problem[] {
    return [...this.#notes.values()].map(({ place, text, shapes: { size } }) => ({
      place,
      message: size > 1 ? `${text} The same goes for ${size - 1} more here.` : text,
    }));
  }

  error(approach: Approach, fault: Fault): void {
    const place = fault.place ?? placeOf(approach.anchor);
    const key = JSON.stringify(place);
    const lacking = approach.custom ? this.#lacks(approach.custom) : [];
    const advice = approach.inPackage && !fault.place ? { message: fault.message } : fault;
    const message = sentences(approach.path, advice) + wayOut(fault, approach, lacking);
    if (!this.#errors.has(key)) this.#errors.set(key, { place, message });
  }

  /** Of the notes at one place that give the same advice, the first is printed and the others are counted. */
  note(approach: Approach, remark: Remark): void {
    const place = placeOf(approach.anchor);
    const key = JSON.stringify([place, remark.advice]);
    const note = this.#notes.get(key) ?? { place, text: sentences(approach.path, remark), shapes: new Set() };
    note.shapes.add(approach.shape);
    this.#notes.set(key, note);
  }

  /** Says what stands for a type that cannot be derived, in a field that the user cannot edit. */
  substitution(approach: Approach, fault: Fault): void {
    const outcome = approach.shape.kind === "reference" ? "is compared by identity" : "gets the instances of t.unknown";
    this.note(approach, {
      message: fault.message,
      advice: `It is in a package, so it ${outcome}. To leave it out, list the field after @derive ignore on a re-export of its type`,
    });
  }
}
