import type { Expr } from "./model.js";
import { deriveOther } from "./described.js";
import { type Instances, instancesEntry } from "./work.js";

// The suite has `bifocal derive` write this file just before, so the compiler cannot know it.
const file = "../../generated/instances/model.derived.js";
const { equalsExpr, compareExpr, hashExpr, showExpr } = (await import(file)) as {
  [K in keyof Instances<Expr> as `${K}Expr`]-?: Instances<Expr>[K] & {};
};

// Generated files share only the library's primitives, which other derived types exercise just as well.
export default instancesEntry(
  { equals: equalsExpr, compare: compareExpr, hash: hashExpr, show: showExpr },
  deriveOther,
);
