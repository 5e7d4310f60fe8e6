import { normalOf } from "../../shape/normalize.js";
import type { Shape } from "../../shape/shape.js";
import type { Subject } from "../plan/subject.js";
import type { InnerSubject } from "./sharing.js";

/** Any text as `PascalCase`, fit to be part of a name. */
export const pascalCase = (text: string): string =>
  (text.match(/[\p{L}\p{Nd}]+/gu) ?? [])
    .map((word) => word.replace(/^[a-z]/, (letter) => letter.toUpperCase()))
    .join("")
    .replace(/\P{ID_Continue}/gu, "")
    .replace(/^(?=\P{ID_Start})/u, "T");

/** A `PascalCase` label as `camelCase`. */
export const camelCase = (label: string): string =>
  label.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (letters) => letters.toLowerCase());

/** How far a label looks into a type, and out of it, for a name; and how long it may be. */
const maxInward = 3;
const maxOutward = 8;
const maxLength = 48;

/** The shape that `subject` holds, with what stands before and after that shape's label in its own. */
function heldBy(subject: Subject): readonly [before: string, held: Shape, after: string] | undefined {
  if (subject.kind === "nullish") {
    const inner = normalOf(subject.inner);
    return inner.kind === "nullish" ? ["Maybe", inner.inner, ""] : [pascalCase(subject.shape.kind), subject.inner, ""];
  }
  if ("inner" in subject) return ["", subject.inner, ""];
  if ("element" in subject) return ["", subject.element, pascalCase(subject.kind)];
  if (subject.kind === "record") return ["", subject.rest, "Record"];
  return subject.kind === "map" ? ["", subject.value, "Map"] : undefined;
}

/** A word for each subject, to name its helpers by: its name, or else what it holds, or else where it stands. */
export function labelling(
  nameOf: (subject: Subject) => string | undefined,
  origins: ReadonlyMap<Subject, InnerSubject>,
): (subject: Subject) => string {
  function ownLabel(subject: Subject, levels: number): string | undefined {
    const { shape } = subject;
    const name = pascalCase(
      nameOf(subject) ?? ("name" in shape ? shape.name : "tag" in shape ? String(shape.tag) : ""),
    );
    if (name) return name;
    if (subject.kind === "leaf" || subject.kind === "unknown") return pascalCase(subject.shape.kind);
    const holding = levels > 0 ? heldBy(subject) : undefined;
    const held = holding && ownLabel(normalOf(holding[1]), levels - 1);
    return held && holding[0] + held + holding[2];
  }

  function label(subject: Subject): string {
    let field: string | undefined;
    let at: Subject | undefined = subject;
    for (let steps = 0; at && steps < maxOutward; steps++) {
      const found = ownLabel(at, maxInward);
      if (found) return at === subject ? found : found + pascalCase(field ?? subject.kind);
      const origin = origins.get(at);
      field ??= origin?.field;
      at = origin?.subject;
    }
    return pascalCase(field ?? "") || pascalCase(subject.kind);
  }

  return (subject) => [...label(subject)].slice(0, maxLength).join("");
}
