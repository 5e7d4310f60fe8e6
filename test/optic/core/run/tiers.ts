import { compile } from "../../../../src/optic/core/run/compile.js";
import { interpreted } from "../../../../src/optic/core/run/interpret.js";

/**
 * A function of the source and the context for each way that `action` can run through `target`: interpreted, and where
 * code may be generated, by its plan's code and by its own. The plan's code is written for `example`, which has the
 * same steps with other parameters.
 */
export function tiersOf(target, action, example = target) {
  return [interpreted(target["~links"], action), compile(example, action, true), compile(target, action)]
    .filter((runner) => runner !== undefined)
    .map((runner) => (source, context) => runner(source, context, target));
}
