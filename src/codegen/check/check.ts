import { cached } from "../../shape/cached.js";
import { holders, reachable } from "../../shape/graph.js";
import type { CustomShape, Shape } from "../../shape/shape.js";
import type { Problem } from "../problem.js";
import { type Fault, type Model, type Remark, type Root, wants } from "../read/model.js";
import type { Syntax } from "../read/source/syntax.js";
import type { Derivable } from "../read/tags/tags.js";
import { withGuards } from "./guards.js";
import { approaches } from "./locate.js";
import { LookAlikes } from "./look-alikes.js";
import { Report } from "./report.js";
import { rewriteRoots } from "./rewrite.js";
import { secretHolders } from "./secrets.js";
import { withVariants } from "./tagging.js";

/** The roots in the form that is emitted, with the errors and the notes. */
export interface Findings {
  readonly roots: Root[];
  readonly problems: Problem[];
  readonly notes: Problem[];
}

/** The functions that the user's instance lacks. If it lacks none, nothing inside its type has to be derivable. */
function lacking(roots: readonly Root[]): (shape: CustomShape) => string[] {
  const asked = (wanted: Derivable): boolean => roots.some((root) => wants(root, wanted));
  const [equals, compare, show, hash] = [asked("Eq"), asked("Ord"), asked("Show"), asked("Hash")];
  return ({ instances: own }) => {
    const names: string[] = [];
    if (compare && !own.compare) names.push("compare");
    else if ((equals || (hash && !own.hash)) && !own.equals && !own.compare) names.push("equals");
    if (show && !own.show) names.push("show");
    return names;
  };
}

/**
 * Finds what cannot be derived. Where it need not be, since it is ignored or has instances of its own, it is cut out.
 */
export function check(model: Model, roots: readonly Root[], syntax: Syntax): Findings {
  const all = reachable(roots.flatMap((root) => [root.shape, ...root.parameters.map(({ shape }) => shape)]));
  const lacks = lacking(roots);
  const excuses = (shape: Shape): boolean =>
    shape.kind === "ignore" ||
    model.facts(shape).isParameter === true ||
    (shape.kind === "custom" && lacks(shape).length === 0);
  const secretive = secretHolders(model, all);
  const lookAlikes = new LookAlikes(model, all, secretive);
  const report = new Report(lacks);

  const faulty = [...all].filter((shape) => model.facts(shape).fault);
  const broken = holders(all, faulty, excuses);
  const canStandIn = ({ isUnreadable, place }: Fault): boolean =>
    !isUnreadable && (!place || syntax.inPackage(place.file));
  for (const approach of approaches(model, syntax, roots, (shape) => broken.has(shape) && !excuses(shape))) {
    const { fault } = model.facts(approach.shape);
    if (fault && approach.inPackage && canStandIn(fault)) report.substitution(approach, fault);
    else if (fault) report.error(approach, fault);
  }

  // A type that is ignored, or has the user's own equality, needs no note.
  const isSettled = (shape: Shape): boolean =>
    shape.kind === "ignore" ||
    (shape.kind === "custom" && (shape.instances.equals ?? shape.instances.compare) !== undefined);
  const remarkOf = cached((shape: Shape): Remark | undefined =>
    shape.kind === "union" ? lookAlikes.remarkOn(shape) : model.facts(shape).remark,
  );
  const remarkable = holders(all, [...all].filter(remarkOf), isSettled);
  for (const approach of approaches(model, syntax, roots, (shape) => remarkable.has(shape) && !isSettled(shape))) {
    const remark = remarkOf(approach.shape);
    if (remark) report.note(approach, remark);
  }

  const settled = rewriteRoots(model, roots, (shape) => {
    if (shape.kind === "union") return lookAlikes.settle(shape);
    // `t.unknown` would print the secret. The copy is not among `secretive`, so it is not wrapped again.
    if (shape.kind === "instance" && secretive.has(shape)) return { kind: "redact", inner: { ...shape } };
    return cut(model, shape, (part) => broken.has(part) && excuses(part));
  });
  const problems = [...report.errors, ...unorderedInstances(model, roots)];
  return { roots: withGuards(model, withVariants(model, settled)), problems, notes: report.notes };
}

/** An error for each instance that has an equality which a derived order would contradict. */
function unorderedInstances(model: Model, roots: readonly Root[]): Problem[] {
  const isLeftOut = (shape: Shape): boolean =>
    shape.kind === "ignore" || (shape.kind === "custom" && shape.instances.compare !== undefined);
  const ordered = roots.filter((root) => wants(root, "Ord")).map((root) => root.shape);
  return [...reachable(ordered, isLeftOut)].flatMap((shape) => {
    const own = shape.kind === "custom" && !isLeftOut(shape) ? model.functions.get(shape.instances.equals) : undefined;
    if (own?.kind !== "own") return [];
    const { symbol, place } = own.value;
    const message = `${symbol.name} has equals but no compare, and the derived order would disagree with it. Add compare, or derive without Ord.`;
    return { place, message };
  });
}

/** Removes the parts of a shape that cannot be derived, where they are ignored or have the user's own instances. */
function cut(model: Model, shape: Shape, isSpare: (shape: Shape) => boolean): Shape {
  if (shape.kind === "struct") {
    const isCut = (part: Shape): boolean => isSpare(part) || ("inner" in part && isCut(part.inner));
    const lost = shape.fields.filter((field) => isCut(field.shape));
    if (lost.length === 0) return shape;
    const fields = shape.fields.filter((field) => field.shape.kind !== "ignore" || !isSpare(field.shape));
    return model.record({ ...shape, fields }, { hides: lost.flatMap((field) => model.facts(field).mentions ?? []) });
  }
  if (!isSpare(shape) || !("inner" in shape)) return shape;
  const unknown: Shape = { kind: "unknown" };
  return { ...shape, inner: shape.kind === "ignore" ? { kind: "redact", inner: unknown } : unknown };
}
