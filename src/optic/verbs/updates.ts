import { callable } from "../core/errors.js";

/**
 * Combines several updates into one function, which applies them in order. If none of them changes anything, it returns
 * the source itself.
 *
 * @example
 * ```ts
 * import { optic, updates } from "bifocal";
 *
 * const game = optic<{ score: number; lives: number }>();
 * const die = updates(game.prop("score").set(0), game.prop("lives").modify((n) => n - 1));
 * die({ score: 70, lives: 3 }); // => { score: 0, lives: 2 }
 * ```
 */
export function updates<S>(...steps: readonly ((source: S) => S)[]): (source: S) => S {
  for (const step of steps) callable(step, "updates");
  return (source) => steps.reduce((current, step) => step(current), source);
}
