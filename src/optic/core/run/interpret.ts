// Runs a chain step by step. It gives what the transformers give at Forget and at plain functions, but needs no pair
// and no Either, and gives back the very source wherever no focus changed.
//
// Where code may not be generated this is all there is, so the commonest steps are called by name: V8 can inline those
// calls, and not one through `step.get`. A step takes one stack frame at most, so that thousands of them fit.
import type { Heat } from "../../../compile/heat.js";
import type { Properties } from "../../../value/kind.js";
import { expectArray, unexpected } from "../errors.js";
import { getField, prop, setField } from "../lens/prop.js";
import { type Link, NONE } from "../link.js";
import { elementAt, withElement } from "../prism/element.js";
import { getTag, passesTest, variant, when } from "../prism/filters.js";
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
  let focus = source;
  for (let position = start; position < call.links.length; position++) {
    const link = call.links[position] as Link;
    const { step } = link;
    if (step === prop) {
      focus = getField(focus, link);
    } else if (step.get) {
      focus = step.get(focus, link);
      if (focus === NONE) return NONE;
    } else if (!step.items) {
      return step.search(focus, continuation(search, call, position + 1));
    } else if (step !== each || !iteratesByIndex(focus)) {
      return searchIterable(call, position + 1, step.items(focus, link));
    } else {
      call.heat?.add(focus.length);
      // Testing a tag here spares a call for each element of another variant.
      const filter = call.links[position + 1]?.step === variant ? call.links[position + 1] : undefined;
      for (let index = 0; index < focus.length; index++) {
        const item = focus[index];
        if (filter && getTag(item, filter) !== filter.argument) continue;
        const answer = search(call, position + (filter ? 2 : 1), item);
        if (answer !== NONE) return answer;
      }
      return NONE;
    }
  }
  return call.action.atFocus(focus, call.context);
}

function searchIterable(call: VerbCall, position: number, items: Iterable<unknown>): unknown {
  for (const item of items) {
    call.heat?.add();
    const answer = search(call, position, item);
    if (answer !== NONE) return answer;
  }
  return NONE;
}

/** The source with the action done to each focus, from the step at `start` on. */
function rewrite(call: VerbCall, start: number, source: unknown): unknown {
  for (let next = start + 1; next <= call.links.length; next++) {
    const link = call.links[next - 1] as Link;
    const { step } = link;
    let focus: unknown;
    let value: unknown;
    if (step === prop) {
      focus = getField(source, link);
      value = rewrite(call, next, focus);
      return Object.is(focus, value) ? source : setField(source as object, value, link);
    } else if (step === variant) {
      if (getTag(source, link) !== link.argument) return source;
    } else if (step === when) {
      if (!passesTest(source, link)) return source;
    } else if (step.get) {
      // An element is looked for only once. `get` and then `set` would run the test of `find` twice.
      const index = step.indexIn?.(expectArray(source, link), link.argument);
      focus = index === undefined ? step.get(source, link) : elementAt(source as unknown[], index);
      if (focus === NONE) return source;
      value = rewrite(call, next, focus);
      if (Object.is(focus, value)) return source;
      return index === undefined
        ? step.set(source, value, link, focus)
        : withElement(source as unknown[], index, value, link);
    } else if (step.items) {
      const items = step === each && iteratesByIndex(source) ? source : listed(step.items(source, link));
      call.heat?.add(items.length);
      let values: unknown[] | undefined;
      for (let index = 0; index < items.length; index++) {
        focus = items[index];
        value = rewrite(call, next, focus);
        if (Object.is(focus, value)) continue;
        values ??= [...items];
        values[index] = value;
      }
      return values ? step.rebuild(source, values, link, items) : source;
    } else {
      return step.rewrite(source, continuation(rewrite, call, next));
    }
  }
  return call.action.atFocus(source, call.context);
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
      focus = ((focus ?? unexpected(focus, links[position] as Link)) as Properties)[fields[position] as PropertyKey];
    }
    return focus;
  };
}
