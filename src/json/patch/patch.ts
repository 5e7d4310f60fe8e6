import { Failure, issuesOf } from "../../adt/parse/failure.js";
import type { Issue } from "../../adt/parse/issue.js";
import { type Either, Left, Right } from "../../algebra/sums/either.js";
import { type PatchProblem, runPatch } from "../../optic/verbs/patches/run.js";
import type { Shape } from "../../shape/shape.js";
import { readField } from "../../value/fields.js";
import { sortOf } from "../../value/wording.js";
import type { Encoder } from "../encode/walk.js";
import { wireOf } from "../wire.js";
import { Deferred, opened } from "./deferred.js";
import { pathOfPointer } from "./place.js";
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

function issueOf(shape: Shape, operation: unknown, { index, path: pointer, problem }: PatchProblem): Issue {
  const wire = wireOf(shape, "slot");
  const { path, isCut } = pathOfPointer(wire, pointer);
  // The problem may quote either pointer.
  const isSecret = isCut || pathOfPointer(wire, readField(operation, "from")).isCut;
  return { path, message: `operation ${index} cannot be applied${isSecret ? "" : `: ${problem}`}` };
}

/** `before` after a patch of its encoding, or every issue. */
export function patch(encoder: Encoder, before: unknown, operations: unknown): Either<readonly Issue[], unknown> {
  if (!Array.isArray(operations)) {
    return Left([{ path: [], message: `expected an array of operations, got ${sortOf(operations)}` }]);
  }
  let patched: unknown;
  try {
    patched = runPatch(new Deferred(encoder, before), operations, abandon, opened);
  } catch (error) {
    if (!(error instanceof BadOperation)) throw error;
    return Left([issueOf(encoder.shape, operations[error.found.index], error.found)]);
  }
  const result = redecode(encoder.shape, patched);
  return Failure.is(result) ? Left(issuesOf(result)) : Right(result);
}
