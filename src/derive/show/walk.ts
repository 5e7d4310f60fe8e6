import { cached } from "../../shape/cached.js";
import type { Shape } from "../../shape/shape.js";
import { type Outcome, paused } from "../../shape/walk.js";
import { type ObjectContent, contentOf } from "../../value/content.js";
import type { Properties } from "../../value/kind.js";
import { anything } from "../plan/anything.js";
import { type Place, readPlace } from "../plan/places.js";
import { childAt, type Container, converted, type Plan, type ProductPlan } from "../plan/plan.js";
import { Planner } from "../plan/planner.js";
import { caseOf } from "../walk/checks.js";
import { locatedError } from "../walk/explain.js";
import { PlanWalk } from "../walk/walk.js";
import { type Brackets, bracketsOf, hasSecretKeys, isOmissible, isSpliced, labelOf, wrappingOf } from "./notation.js";
import { showRules } from "./rules.js";
import { compact, enclosed, entryWriter, showEntry, showList, textOfMap, textOfSet } from "./text.js";

/** The plans of `show`. */
export const showPlanner: Planner<string> = /* @__PURE__ */ new Planner(/* @__PURE__ */ showRules(showUnknown));

const layoutOf = /* @__PURE__ */ cached((product: ProductPlan<unknown>) => ({
  brackets: bracketsOf(product),
  labels: product.places.map((place) => labelOf(product, place)),
  omissible: product.places.map((place, index) => isOmissible(product, place, childAt(product, index))),
}));

const bare: Brackets = ["", ""];

class ShowWalk extends PlanWalk<string> {
  answer(plan: Plan<string>, x: unknown): Outcome<string> {
    if (plan.kind === "direct") return plan.run(x, x);
    if (plan.kind === "union" || plan.kind === "data") return this.answer(childAt(plan, caseOf(plan, x)), x);
    if (plan.kind !== "nullish") return this.open(plan, x, x);
    return plan.absent.includes(x as null) ? String(x) : this.answer(plan.children[0], x);
  }

  parts(plan: Container<string>, x: unknown): Outcome<string> {
    const first = childAt(plan, 0);
    switch (plan.kind) {
      case "product":
        return this.#product(plan, x, 0, undefined);
      case "converted": {
        if (plan.to === contentOf) return this.#content(converted(plan, x) as ObjectContent);
        const [open, close] = wrappingOf(plan.subject);
        return this.after(this.answer(first, converted(plan, x)), (text) => open + text + close);
      }
      case "array":
        return this.#list(plan, x, ["[", "]"]);
      case "record":
        return this.#list(plan, x, ["{ ", " }"]);
      case "set":
        return this.#each(first, [...(x as Set<unknown>)], textOfSet);
      case "map": {
        const entries = [...(x as Map<unknown, unknown>)];
        const writeEntry = entryWriter();
        const entryAt = (index: number): Outcome<string> =>
          this.gather(
            2,
            (side) => this.answer(childAt(plan, side), entries[index]?.[side]),
            ([key, value]) => writeEntry(key as string, value as string),
          );
        return this.gather(entries.length, entryAt, textOfMap);
      }
    }
  }

  #content({ parts, around }: ObjectContent): Outcome<string> {
    return this.after(this.answer(showPlanner.planOf(anything()), parts), (text) => around[0] + text + around[1]);
  }

  #each(element: Plan<string>, items: readonly unknown[], end: (texts: string[]) => string): Outcome<string> {
    return this.gather(items.length, (index) => this.after(this.answer(element, items[index]), compact), end);
  }

  /** The elements of an array, or the entries of a record. */
  #list(plan: Plan<string>, x: unknown, [open, close]: Brackets): Outcome<string> {
    const element = childAt(plan, 0);
    if (plan.kind === "array") return this.#each(element, x as unknown[], (texts) => showList(open, texts, close));
    const keys = Object.keys(x as Properties);
    const isSecret = hasSecretKeys(plan);
    const entryAt = (text: string, index: number): string => showEntry(keys[index] as string, text, isSecret);
    return this.#each(
      element,
      keys.map((key) => (x as Properties)[key]),
      (texts) => showList(open, texts.map(entryAt), close),
    );
  }

  /** The text of a product, given `before`, that of its parts up to position `from` if any of them is shown. */
  #product(plan: ProductPlan<string>, x: unknown, from: number, before: string | undefined): Outcome<string> {
    const { brackets, labels, omissible } = layoutOf(plan);
    let text = before;
    for (let index = from; index < plan.places.length; index++) {
      const place = plan.places[index] as Place;
      const part = readPlace(x, place);
      const isMissing = place.at === "slot" ? place.index >= (x as unknown[]).length : part === undefined;
      const isEmpty = isSpliced(place) && (Array.isArray(part) ? part : Object.keys(part as Properties)).length === 0;
      if (isEmpty || (isMissing && omissible[index])) continue;
      const label = labels[index] as string;
      const lead = text === undefined ? label : `${text}, ${label}`;
      const child = childAt(plan, index);
      const shown = isSpliced(place) ? this.#list(child, part, bare) : this.answer(child, part);
      if (shown === paused) return this.#resumeProduct(plan, x, index + 1, lead);
      text = `${lead}${shown}`;
    }
    return enclosed(brackets[0], text, brackets[1]);
  }

  #resumeProduct(plan: ProductPlan<string>, x: unknown, next: number, lead: string): Outcome<string> {
    return this.resume((shown) => this.#product(plan, x, next, `${lead}${shown}`));
  }
}

/** What to throw when showing a value of `shape`, whose name is `name`, has thrown `error`. */
export function showError(error: unknown, shape: Shape, name: string | undefined, x: unknown): unknown {
  return locatedError(showPlanner, error, shape, [x], name);
}

/** `x` as source text, at any depth. `name` is the type's, for errors. */
export function showDeep(shape: Shape, x: unknown, name?: string): string {
  try {
    return new ShowWalk().run(showPlanner.planOf(shape), x);
  } catch (error) {
    throw showError(error, shape, name, x);
  }
}

/** A value of any type as source text. */
export function showUnknown(x: unknown): string {
  return new ShowWalk().run(showPlanner.planOf(anything()), x);
}
