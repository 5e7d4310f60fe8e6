// Runs a chain step by step. It gives what the transformers give at Forget and at plain functions, but needs no pair
// and no Either, and gives back the very source wherever no focus changed.
import type { Heat } from "../../../compile/heat.js";
import { getField, prop } from "../lens/prop.js";
import { type Link, NONE } from "../link.js";
import { listed } from "../traversal/traversal.js";
import type { Action } from "./actions.js";

/** One use of a verb. */
interface VerbCall {
  readonly links: readonly Link[];
  readonly action: Action;
  readonly context: unknown;
  /** Told of each item of a traversal. */
  readonly heat: Heat | undefined;
}

/** The first answer that the action gives, from the step at `position` on; or `NONE`. */
function search(call: VerbCall, position: number, source: unknown): unknown {
  const link = call.links[position];
  if (!link) return call.action.atFocus(source, call.context);
  const { step } = link;
  // The commonest step has a call of its own, which V8 can inline.
  if (step === prop) return search(call, position + 1, getField(source, link));
  if (step.get) {
    const focus = step.get(source, link);
    return focus === NONE ? NONE : search(call, position + 1, focus);
  }
  if (!step.items) return step.search(source, searching(call, position + 1));
  for (const focus of step.items(source, link)) {
    call.heat?.add();
    const answer = search(call, position + 1, focus);
    if (answer !== NONE) return answer;
  }
  return NONE;
}

/** The source with the action done to each focus, from the step at `position` on. */
function rewrite(call: VerbCall, position: number, source: unknown): unknown {
  const link = call.links[position];
  if (!link) return call.action.atFocus(source, call.context);
  const { step } = link;
  if (step.get) {
    const focus = step === prop ? getField(source, link) : step.get(source, link);
    if (focus === NONE) return source;
    const value = rewrite(call, position + 1, focus);
    return Object.is(focus, value) ? source : step.set(source, value, link);
  }
  if (!step.items) return step.rewrite(source, rewriting(call, position + 1));
  const items = listed(step.items(source, link));
  call.heat?.add(items.length);
  let values: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const focus = items[index];
    const value = rewrite(call, position + 1, focus);
    if (Object.is(focus, value)) continue;
    values ??= [...items];
    values[index] = value;
  }
  return values ? step.rebuild(source, values, link) : source;
}

// A closure inside `search` or `rewrite` would cost an allocation on every call of them, whether it was made or not.
const searching = (call: VerbCall, position: number) => (focus: unknown) => search(call, position, focus);
const rewriting = (call: VerbCall, position: number) => (focus: unknown) => rewrite(call, position, focus);

/** Does `action` through `links`. */
export function interpret(
  links: readonly Link[],
  action: Action,
  source: unknown,
  context?: unknown,
  heat?: Heat,
): unknown {
  const call: VerbCall = { links, action, context, heat };
  return action.writes ? rewrite(call, 0, source) : search(call, 0, source);
}
