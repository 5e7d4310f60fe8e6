import { READ } from "../core/abilities.js";
import { Chain } from "../core/chain.js";
import type { Properties } from "../../value/kind.js";
import { cursor, type CursorStack, type OpenStep } from "../core/walk/cursor.js";
import { stepText } from "../core/errors.js";
import type { FoldKind } from "../types/kinds.js";
import type { Optic } from "../types/optic.js";
import { type Path, pathOf } from "./paths.js";

/** Where and why an optic found nothing. */
export interface Explanation {
  /** The step that found nothing, as `at(5)`. */
  readonly step: string;
  /** The path to the value that the step looked at. */
  readonly path: Path;
  /** Why it found nothing. It may quote a union's tag, but no other part of the value. */
  readonly reason: string;
  /** The step, the path and the reason as one sentence. */
  readonly message: string;
}

function reasonFor({ link, source }: OpenStep): string {
  // A prism that is named after a newtype has no code of its own, so it is not taken for a built-in step.
  switch (link.step.emit || link.step.items ? link.step.name : undefined) {
    case "at":
      return `the array's length is ${(source as unknown[]).length}`;
    case "find":
      return "no element passes the test";
    case "key":
      return "there is no such key";
    case "each":
      return "the collection is empty";
    case "when":
      return "the value fails the test";
    case "nonNull":
      return `the value is ${String(source)}`;
    case "variant": {
      const name = link.field as string;
      const tag = (source as Properties)[name];
      return `the value's ${String(name)} is ${typeof tag === "string" ? JSON.stringify(tag) : String(tag)}`;
    }
    case undefined:
    default:
      return "the value does not match";
  }
}

/**
 * Tells you at which step an optic finds nothing in `source`, and why. It returns `undefined` if the optic has a focus.
 * If several branches found nothing, it reports the first of those that got furthest.
 *
 * @example
 * ```ts
 * import { explain, optic } from "bifocal";
 *
 * const third = optic<{ items: string[] }>().prop("items").at(2);
 * explain(third, { items: ["a"] })?.message; // => "at(2) found nothing in items: the array's length is 1"
 * ```
 */
export function explain<S, T, A, B>(optic: Optic<FoldKind, S, T, A, B>, source: NoInfer<S>): Explanation | undefined {
  const last = Chain.open(optic, "explain", READ);
  // Two passes, as working out a path at every dead end of a deep value would take quadratic time.
  const stack: CursorStack = [];
  let furthest = 0;
  const measure = (): void => {
    furthest = Math.max(furthest, stack.length);
  };
  if (!cursor(last, source, stack, measure).next().done) return undefined;

  let explanation: Explanation | undefined;
  cursor(last, source, stack, (open) => {
    if (explanation || stack.length < furthest) return;
    const step = stepText(open.link);
    const path = pathOf(stack.slice(0, -1));
    const reason = reasonFor(open);
    const place = path.map((name) => (Object(name) === name ? "…" : String(name))).join(".") || "the whole";
    explanation = { step, path, reason, message: `${step} found nothing in ${place}: ${reason}` };
  }).next();
  return explanation;
}
