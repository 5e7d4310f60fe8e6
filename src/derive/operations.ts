import { compareOperation } from "./compare/emit.js";
import { equalsOperation } from "./equals/emit.js";
import { hashOperation } from "./hash/emit.js";
import type { Operation } from "./operation.js";
import { showOperation } from "./show/emit.js";

/** All that can be derived. */
export const operations = {
  equals: equalsOperation,
  compare: compareOperation,
  show: showOperation,
  hash: hashOperation,
} as const satisfies Record<string, Operation>;

/** The name of something that can be derived. */
export type OperationName = keyof typeof operations;
