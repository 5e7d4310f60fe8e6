// Most fields hold a primitive that is taken as it is. Such a shape is parsed by a test alone, with no call of a parser.
import { cached } from "../../../shape/cached.js";
import { typeOfLeaf } from "../../../shape/leaves/tables.js";
import type { Core, Normal } from "../../../shape/normal.js";
import { normalOf } from "../../../shape/normalize.js";
import type { Shape } from "../../../shape/shape.js";
import { isTransparent } from "../conversion.js";
import { pastSmallLazy } from "./small.js";

/** The most tests, of a leaf or of one literal, that are made in a row. */
export const maxTests = 32;

/** Whether `core` is a leaf whose test looks into no object, and so cannot throw. */
export const isPrimitiveLeaf = (core: Core): boolean =>
  core.kind === "leaf" && /^[a-z]/.test(typeOfLeaf(core.shape).sort(core.shape));

/** The shapes whose values together are those of `normal`, if it only chooses among them and changes nothing. */
function choicesOf(normal: Normal): readonly Shape[] | undefined {
  if (normal.kind === "union") return normal.members;
  if (normal.kind === "nullish") return [normal.inner, { kind: "literal", values: [normal.absent] }];
  return isTransparent(normal.shape) ? [normal.shape.inner] : undefined;
}

/** The cores whose values `shape` takes as they are, if it takes no others and their tests are few and cannot throw. */
export const acceptedBy: (shape: Shape) => readonly Core[] | undefined = /* @__PURE__ */ cached((shape) => {
  const accepted: Core[] = [];
  let tests = 0;
  const parts = new Set([shape]);
  for (const part of parts) {
    if (pastSmallLazy(part).kind === "lazy" || parts.size > 2 * maxTests) return undefined;
    const normal = normalOf(part);
    const choices = choicesOf(normal);
    if (choices) choices.forEach((choice) => parts.add(choice));
    else if (normal.kind === "literal" || normal.kind === "unknown" || isPrimitiveLeaf(normal as Core)) {
      accepted.push(normal as Core);
      tests += normal.kind === "literal" ? normal.values.length : 1;
    } else return undefined;
  }
  return tests <= maxTests ? accepted : undefined;
});
