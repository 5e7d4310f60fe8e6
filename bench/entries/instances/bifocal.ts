import { derive, t } from "bifocal";
import { deriveOther, Expr } from "./described.js";
import { instancesEntry, unknownEntry } from "./work.js";

export default { ...instancesEntry(derive(Expr), deriveOther), ...unknownEntry(derive(t.unknown)) };
