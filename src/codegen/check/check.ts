import { cached } from "../../shape/cached.js";
import { holders, reachable } from "../../shape/graph.js";
import type { CustomShape, Shape } from "../../shape/shape.js";
import type { Problem } from "../problem.js";
import { type Fault, type Model, type Remark, type Root, wants } from "../read/model.js";
import type { Syntax } from "../read/source/syntax.js";
import type { Class } from "../read/tags/tags.js";
import { withGuards } from "./guards.js";
import { approaches } from "./locate.js";
import { LookAlikes } from "./look-alikes.js";
import { Report } from "./report.js";
import { rewriteRoots } from "./rewrite.js";
import { withVariants } from "./tagging.js";

/** The roots as they are to be emitted, every reason why they cannot be, and what else the user should know. */
export interface Findings {
  readonly roots: Root[];
  readonly problems: Problem[];
  readonly notes: Problem[];
}

/** The functions that an instance of the user's would need, for its type not to be derived at all. */
function lacking(roots: readonly Root[]): (shape: CustomShape) => string[] {
  const asked = (wanted: Class): boolean => roots.some((root) => wants(root, wanted));
  const [equals, compare, show, hash] = [asked("Eq"), asked("Ord"), asked("Show"), asked("Hash")];
  return ({ instances: own }) => {
    const names: string[] = [];
    if (compare && !own.compare) names.push("compare");
    else if ((equals || (hash && !own.hash)) && !own.equals && !own.compare) names.push("equals");
    if (show && !own.show) names.push("show");
    return names;
  };
}

/** Finds what cannot be derived. Where it need not be, since it is ignored or has instances of its own, it is cut out. */
export function check(model: Model, roots: readonly Root[], syntax: Syntax): Findings {
  const all = reachable(roots.flatMap((root) => [root.shape, ...root.parameters.map(({ shape }) => shape)]));
  const lacks = lacking(roots);
  const excuses = (shape: Shape): boolean =>
    shape.kind === "ignore" ||
    model.notes(shape).isParameter === true ||
    (shape.kind === "custom" && lacks(shape).length === 0);
  const lookAlikes = new LookAlikes(model, all);
  const report = new Report(lacks);

  const faulty = [...all].filter((shape) => model.notes(shape).fault);
  const broken = holders(all, faulty, excuses);
  const canStandIn = ({ isUnreadable, place }: Fault): boolean =>
    !isUnreadable && (!place || syntax.inPackage(place.file));
  for (const approach of approaches(model, syntax, roots, (shape) => broken.has(shape) && !excuses(shape))) {
    const { fault } = model.notes(approach.shape);
    if (fault && approach.inPackage && canStandIn(fault)) report.substitution(approach, fault);
    else if (fault) report.error(approach, fault);
  }

  // Whoever has given a type an equality knows about that type.
  const isSettled = (shape: Shape): boolean =>
    shape.kind === "ignore" ||
    (shape.kind === "custom" && (shape.instances.equals ?? shape.instances.compare) !== undefined);
  const remarkOf = cached((shape: Shape): Remark | undefined =>
    shape.kind === "union" ? lookAlikes.remarkOn(shape) : model.notes(shape).remark,
  );
  const remarkable = holders(all, [...all].filter(remarkOf), isSettled);
  for (const approach of approaches(model, syntax, roots, (shape) => remarkable.has(shape) && !isSettled(shape))) {
    const remark = remarkOf(approach.shape);
    if (remark) report.note(approach, remark);
  }

  const settled = rewriteRoots(model, roots, (shape) => {
    if (shape.kind === "union") return lookAlikes.settle(shape);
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

/** A shape without the parts that cannot be derived and need not be. */
function cut(model: Model, shape: Shape, isSpare: (shape: Shape) => boolean): Shape {
  if (shape.kind === "struct") {
    const isCut = (part: Shape): boolean => isSpare(part) || ("inner" in part && isCut(part.inner));
    const lost = shape.fields.filter((field) => isCut(field.shape));
    if (lost.length === 0) return shape;
    const fields = shape.fields.filter((field) => field.shape.kind !== "ignore" || !isSpare(field.shape));
    return model.note({ ...shape, fields }, { hides: lost.flatMap((field) => model.notes(field).mentions ?? []) });
  }
  if (!isSpare(shape) || !("inner" in shape)) return shape;
  const unknown: Shape = { kind: "unknown" };
  return { ...shape, inner: shape.kind === "ignore" ? { kind: "redact", inner: unknown } : unknown };
}
