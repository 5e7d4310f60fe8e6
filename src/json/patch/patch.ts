import { Failure, issuesOf } from "../../adt/parse/failure.js";
import type { Issue } from "../../adt/parse/issue.js";
import { type Either, Left, Right } from "../../algebra/sums/either.js";
import { memberOf } from "../../optic/verbs/patches/json.js";
import { parseIndex, parsePointer } from "../../optic/verbs/patches/pointer.js";
import { type PatchProblem, runPatch } from "../../optic/verbs/patches/run.js";
import { readField } from "../../value/fields.js";
import { isObject } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";
import type { Encoder } from "../encode/walk.js";
import { Deferred, opened } from "./deferred.js";
import { redecode } from "./redecode.js";

/** Carries a bad operation out of `runPatch`. */
class BadOperation extends Error {
  readonly found: PatchProblem;

  constructor(found: PatchProblem) {
    super(found.problem);
    this.found = found;
  }
}

function abandon(found: PatchProblem): never {
  throw new BadOperation(found);
}

/** A pointer as the path of an issue, with a number for each index. It stops at a secret, whose keys may be secret too. */
function follow(document: Deferred, pointer: unknown): { readonly path: PropertyKey[]; readonly isCut: boolean } {
  const path: PropertyKey[] = [];
  let part: unknown = document;
  for (const token of (typeof pointer === "string" && parsePointer(pointer)) || []) {
    const json = opened(part);
    if (Deferred.is(part) && part.hasSecretKeys) return { path, isCut: true };
    path.push(isObject(json) && !Array.isArray(json) ? token : (parseIndex(token) ?? token));
    part = isObject(json) ? memberOf(json, token) : undefined;
  }
  return { path, isCut: false };
}

function issueOf(document: Deferred, operation: unknown, { index, path: pointer, problem }: PatchProblem): Issue {
  const { path, isCut } = follow(document, pointer);
  const isSecret = isCut || follow(document, readField(operation, "from")).isCut;
  return { path, message: `operation ${index} cannot be applied${isSecret ? "" : `: ${problem}`}` };
}

/** `before` after a patch of its encoding, or every issue. */
export function patch(encoder: Encoder, before: unknown, operations: unknown): Either<readonly Issue[], unknown> {
  if (!Array.isArray(operations)) {
    return Left([{ path: [], message: `expected an array of operations, got ${sortOf(operations)}` }]);
  }
  const document = new Deferred(encoder, before);
  let patched: unknown;
  try {
    patched = runPatch(document, operations, abandon, opened);
  } catch (error) {
    if (!(error instanceof BadOperation)) throw error;
    return Left([issueOf(document, operations[error.found.index], error.found)]);
  }
  const result = redecode(encoder.shape, patched);
  return Failure.is(result) ? Left(issuesOf(result)) : Right(result);
}
