// Which types and shapes get a declaration of their own. The others are written where they are used.
import { normalOf } from "../../shape/normalize.js";
import type { Subject } from "../plan/subject.js";
import { insideOf } from "./sharing.js";

/** The most literals, or slots of a tuple, that are written in place. */
export const maxInPlace = 4;

/** The most wrappers in a row that are written in place. More can only be a cycle, or a very odd type. */
const maxWrappers = 8;

/** What is inside all the wrappers around `outer`, unless they are too many. */
function pastWrappers(outer: Subject): Subject | undefined {
  let subject = outer;
  for (let count = 0; count < maxWrappers; count++) {
    if (!("inner" in subject)) return subject;
    subject = normalOf(subject.inner);
  }
  return undefined;
}

const containerKinds: readonly string[] = ["array", "set", "map", "record", "tuple", "instance"];

function isContainer(outer: Subject): boolean {
  const subject = pastWrappers(outer);
  return !subject || containerKinds.includes(subject.kind);
}

/** Whether `subject` is declared by itself. Every cycle has one that is, and nothing written in place is long or deep. */
export function deservesName(subject: Subject): boolean {
  // A field is optional only if its own shape says so, and a declared shape is behind a `lazy`.
  if ("inner" in subject) return !pastWrappers(subject);
  if (subject.kind === "literal") return subject.values.length > maxInPlace;
  if (!isContainer(subject)) return ["struct", "data", "union"].includes(subject.kind);
  const inside = insideOf(subject);
  return inside.length > maxInPlace || inside.some((part) => isContainer(part.subject));
}
