import { derive } from "bifocal";
import { deriveOther, Expr } from "./described.js";
import { instancesEntry } from "./work.js";

export default instancesEntry(derive(Expr), deriveOther);
