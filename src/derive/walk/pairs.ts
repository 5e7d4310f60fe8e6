import { compareNumber } from "../primitives.js";
import { follow, type Link, type Node } from "./plan.js";
import { type Frame, nextLink, type Trail } from "./trail.js";

/** Compares two Sets or Maps. It yields the pairs of members that it needs compared, and is sent the answers. */
export type Task = Generator<readonly [unknown, unknown], number, number>;

/** Two values whose parts are being compared: in step, or as `task` asks. */
export interface PairFrame extends Frame<number> {
  /** The parts of each, or only something as long, where the node has `readers`. */
  readonly xs: ArrayLike<unknown>;
  readonly ys: ArrayLike<unknown>;
  readonly task: Task | undefined;
}

/** Where equals and compare differ. */
export interface PairRules {
  readonly lengthFirst: boolean;
  readonly unordered: (node: Node<number>, x: never, y: never) => Task;
}

/** The first difference between `x` and `y`, or 0, found on `trail` and not on the call stack. */
export function walkPairs(
  link: Link<number>,
  x: unknown,
  y: unknown,
  trail: Trail<number, PairFrame>,
  rules: PairRules,
): number {
  for (;;) {
    let result = 0;
    let plan = follow(link);
    while (plan.kind === "choice" && result === 0) {
      const index = trail.choose(plan, x);
      result = compareNumber(index, trail.choose(plan, y));
      if (result === 0) plan = follow(plan.cases[index] as Link<number>);
    }
    if (plan.kind === "leaf") result = plan.run(x as never, y as never);
    else if (plan.kind === "node" && x !== y) {
      trail.check(plan, x);
      trail.check(plan, y);
      const task = plan.unordered && rules.unordered(plan, x as never, y as never);
      const xs = task ? none : (plan.readers ?? plan.values(x as never));
      const ys = task ? none : (plan.readers ?? plan.values(y as never));
      if (rules.lengthFirst && xs.length !== ys.length) result = 1;
      else trail.push({ node: plan, x, y, at: 0, xs, ys, task });
    }
    for (;;) {
      const frame = trail.top();
      if (!frame) return result;
      const { xs, ys, task, at } = frame;
      if (task) {
        const step = task.next(result);
        if (!step.done) {
          [x, y] = step.value;
          link = nextLink(frame, 0);
          break;
        }
        result = step.value;
      } else if (result === 0) {
        if (at < xs.length && at < ys.length) {
          const read = frame.node.readers?.[at];
          x = read ? read(frame.x as never) : xs[at];
          y = read ? read(frame.y as never) : ys[at];
          link = nextLink(frame, xs.length);
          break;
        }
        result = compareNumber(xs.length, ys.length);
      }
      trail.pop();
    }
  }
}

const none: readonly unknown[] = [];
