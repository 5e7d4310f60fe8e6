// Which code runs a verb. An optic starts in the interpreter, goes on to its plan's code once the plan is hot, and gets
// code of its own once it is hot itself. There its keys and functions are constants, and the engine sees only the
// values that this one optic meets.
//
// A count of uses in each optic would make every step of an inline optic dearer. So a plan samples its calls, and only
// an optic that is sampled gets a record.
import { GET, READ, WRITE } from "../abilities.js";
import type { Chain } from "../chain.js";
import { checked } from "../checks.js";
import type { Link } from "../link.js";
import { type Action, first } from "./actions.js";
import { compile, type Runner } from "./compile.js";
import { interpreted } from "./interpret.js";

/** What is kept of an optic that has been sampled. */
export interface Usage {
  readonly links: readonly Link[];
  /** For each action, the optic's own function, once it has one. */
  readonly runners: (Runner | undefined)[];
  samples: number;
}

/** That is about 250 uses. A plan needs more, so a lone optic is compiled only once. */
const HOT_SAMPLES = 4;

/** Notes that a sample found `optic` doing `action`. A frozen optic takes no note, and keeps to its plan's code. */
function noteSample(optic: Chain, action: Action): void {
  const links = optic["~links"];
  const usage = optic["~usage"] ?? { links, runners: [], samples: 0 };
  // Not enumerable, so that a test runner finds a used optic equal to a new one.
  Reflect.defineProperty(optic, "~usage", { value: usage });
  usage.samples++;
  if (usage.samples < HOT_SAMPLES) return;
  const runner = compile(optic, action) ?? interpreted(links, action);
  usage.runners[action.slot] = runner;
  // As a constant own property, `get` is inlined into its caller.
  if (action === first && optic["~plan"].abilities & GET) Reflect.defineProperty(optic, "get", { value: runner });
}

/** Makes a call that the optic's plan has no code for, or has picked as a sample. */
export function performSlowly(source: unknown, context: unknown, optic: Chain, action: Action, verb: string): unknown {
  const plan = checked(optic, verb, action.writes ? WRITE : READ)["~plan"];
  if (plan.takeSample()) noteSample(optic, action);
  return plan.run(action, source, context, optic);
}
