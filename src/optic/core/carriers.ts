// The two profunctors that the verbs run at. `opaque.ts` adds the operations that only hand-written steps call.
import { type Carrier, type Link, NONE, type OneStep } from "./link.js";
import { prop, variant } from "./steps.js";

/** `link.step.get`, with a call of their own for the commonest steps, which V8 can then inline. */
const focusOf = (source: unknown, link: Link<OneStep>): unknown =>
  link.step === prop
    ? prop.get(source, link)
    : link.step === variant
      ? variant.get(source, link)
      : link.step.get(source, link);

/** Visits foci in order, until one gives an answer other than {@link NONE}. */
export const reader: Carrier = {
  "~one": (p, link) => (source, context) => {
    const focus = focusOf(source, link);
    return focus === NONE ? focus : p(focus, context);
  },
  "~many": (p, link) => (source, context) => {
    for (const focus of link.step.items(source, link)) {
      const answer = p(focus, context);
      if (answer !== NONE) return answer;
    }
    return NONE;
  },
};

/** Rewrites foci, and rebuilds only the wholes in which one changed. */
export const writer: Carrier = {
  "~one": (p, link) => (source, context) => {
    const focus = focusOf(source, link);
    const value = focus === NONE ? focus : p(focus, context);
    return Object.is(focus, value) ? source : link.step.set(source, value, link);
  },
  "~many": (p, link) => (source, context) => {
    const values: unknown[] = [];
    let changed = false;
    for (const focus of link.step.items(source, link)) {
      const value = p(focus, context);
      changed ||= !Object.is(focus, value);
      values.push(value);
    }
    return changed ? link.step.rebuild(source, values, link) : source;
  },
};
