// Runs a chain step by step. It gives what the transformers give at Forget and at plain functions, but needs no pair
// and no Either, and gives back the very source wherever no focus changed.
//
// Where code may not be generated this is all there is, so the commonest steps are called by name: V8 can inline those
// calls, and not one through `step.get`.
import type { Heat } from "../../../compile/heat.js";
import type { Fields } from "../../../value/kind.js";
import { expectArray, unexpected } from "../errors.js";
import { getField, prop, setField } from "../lens/prop.js";
import { type Link, NONE, type OneStep, type Unary } from "../link.js";
import { withElement } from "../prism/element.js";
import { getTag, variant, when } from "../prism/filters.js";
import { each, iteratesByIndex } from "../traversal/each.js";
import { listed } from "../traversal/loop.js";
import { type Action, first } from "./actions.js";
import type { Runner } from "./compile.js";

/** One use of a verb. */
interface VerbCall {
  readonly links: readonly Link[];
  readonly action: Action;
  readonly context: unknown;
  /** Told of each item of a traversal. */
  readonly heat: Heat | undefined;
}

/** The first answer that the action gives, from the step at `start` on; or `NONE`. */
function search(call: VerbCall, start: number, source: unknown): unknown {
  const { links } = call;
  let focus = source;
  for (let position = start; position < links.length; position++) {
    const link = links[position] as Link;
    const { step } = link;
    if (step === prop) {
      focus = getField(focus, link);
    } else if (step === variant) {
      if (getTag(focus, link) !== link.argument) return NONE;
    } else {
      return searchOther(call, position, focus);
    }
  }
  return call.action.atFocus(focus, call.context);
}

function searchOther(call: VerbCall, position: number, source: unknown): unknown {
  const link = call.links[position] as Link;
  const { step } = link;
  if (step.get) {
    const focus = step.get(source, link);
    return focus === NONE ? NONE : search(call, position + 1, focus);
  }
  if (!step.items) return step.search(source, continuation(search, call, position + 1));
  return searchItems(call, position + 1, step === each && iteratesByIndex(source) ? source : step.items(source, link));
}

function searchItems(call: VerbCall, position: number, items: Iterable<unknown>): unknown {
  if (Array.isArray(items)) {
    call.heat?.add(items.length);
    // Testing a tag here spares a call for each item of another variant.
    const next = call.links[position];
    const filter = next?.step === variant ? next : undefined;
    for (let index = 0; index < items.length; index++) {
      const item: unknown = items[index];
      if (filter && getTag(item, filter) !== filter.argument) continue;
      const answer = search(call, filter ? position + 1 : position, item);
      // V8 compares two symbols inline, and two values of any type by a call.
      if (typeof answer !== "symbol" || answer !== NONE) return answer;
    }
    return NONE;
  }
  for (const item of items) {
    call.heat?.add();
    const answer = search(call, position, item);
    if (answer !== NONE) return answer;
  }
  return NONE;
}

/** The source with the action done to each focus, from the step at `start` on. */
function rewrite(call: VerbCall, start: number, source: unknown): unknown {
  const { links } = call;
  for (let position = start; position < links.length; position++) {
    const link = links[position] as Link;
    const { step } = link;
    if (step === prop) {
      const focus = getField(source, link);
      const value = rewrite(call, position + 1, focus);
      return Object.is(focus, value) ? source : setField(source as object, value, link);
    } else if (step === variant) {
      if (getTag(source, link) !== link.argument) return source;
    } else if (step === when) {
      const test = link.argument as Unary;
      if (!test(source)) return source;
    } else {
      return rewriteOther(call, position, source);
    }
  }
  return call.action.atFocus(source, call.context);
}

function rewriteOther(call: VerbCall, position: number, source: unknown): unknown {
  const link = call.links[position] as Link;
  const { step } = link;
  if (step.get) {
    if (step.indexIn) return rewriteElement(call, position + 1, expectArray(source, link), link);
    const focus = step.get(source, link);
    if (focus === NONE) return source;
    const value = rewrite(call, position + 1, focus);
    return Object.is(focus, value) ? source : step.set(source, value, link);
  }
  if (!step.items) return step.rewrite(source, continuation(rewrite, call, position + 1));
  const items = step === each && iteratesByIndex(source) ? source : listed(step.items(source, link));
  const values = rewriteItems(call, position + 1, items);
  return values ? step.rebuild(source, values, link, items) : source;
}

/** Finds the index only once, where `get` and then `set` would run the test of `find` twice. */
function rewriteElement(call: VerbCall, position: number, items: unknown[], link: Link): unknown[] {
  const index = (link.step as Required<OneStep>).indexIn(items, link.argument);
  if (index < 0 || index >= items.length) return items;
  const focus = items[index];
  const value = rewrite(call, position, focus);
  return Object.is(focus, value) ? items : withElement(items, index, value, link);
}

/** The new value of each item, or `undefined` if none changed. */
function rewriteItems(call: VerbCall, position: number, items: readonly unknown[]): unknown[] | undefined {
  call.heat?.add(items.length);
  let values: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const focus = items[index];
    const value = rewrite(call, position, focus);
    if (Object.is(focus, value)) continue;
    values ??= [...items];
    values[index] = value;
  }
  return values;
}

// A closure inside `search` or `rewrite` would cost an allocation on every call of them, whether it was made or not.
const continuation = (walk: typeof search, call: VerbCall, position: number) => (focus: unknown) =>
  walk(call, position, focus);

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

/** {@link interpret} as a function of the source. Reading a path of fields needs no more than a loop. */
export function interpreted(links: readonly Link[], action: Action): Runner {
  if (action !== first || links.some((link) => link.step !== prop)) {
    return (source, context) => interpret(links, action, source, context);
  }
  const fields = links.map((link) => link.field as PropertyKey);
  return (source) => {
    let focus = source;
    for (let position = 0; position < fields.length; position++) {
      focus = ((focus ?? unexpected(focus, links[position] as Link)) as Fields)[fields[position] as PropertyKey];
    }
    return focus;
  };
}
