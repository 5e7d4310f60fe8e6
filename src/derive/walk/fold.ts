import { follow, type Link, type Node } from "./plan.js";
import { type Frame, nextLink, type Trail } from "./trail.js";

/** A node whose parts' answers are being gathered. */
export interface FoldFrame<R> extends Frame<R> {
  readonly values: ArrayLike<unknown>;
  readonly results: R[];
}

/** What was worked out for each Set and Map in one walk, so that nested ones are not gone through again. */
export class Memo<T> {
  readonly #nodes = new Map<object, Map<unknown, T>>();

  get(node: object, value: unknown): T | undefined {
    return this.#nodes.get(node)?.get(value);
  }

  set(node: object, value: unknown, result: T): void {
    this.#nodes.set(node, (this.#nodes.get(node) ?? new Map<unknown, T>()).set(value, result));
  }
}

/** Works out an answer for `x` from the bottom up, on `trail` and not on the call stack. */
export function fold<R>(link: Link<R>, x: unknown, trail: Trail<R, FoldFrame<R>>, memo?: Memo<R>): R {
  for (;;) {
    let plan = follow(link);
    while (plan.kind === "choice") plan = follow(plan.cases[trail.choose(plan, x)] as Link<R>);
    let result = plan.kind === "leaf" ? plan.run(x as never, x as never) : plan.unordered && memo?.get(plan, x);
    if (plan.kind === "node" && result === undefined) {
      trail.check(plan, x);
      const values = plan.values(x as never);
      trail.push({ node: plan, x, y: x, at: 0, values, results: new Array<R>(values.length) });
    }
    for (;;) {
      const frame = trail.top();
      if (!frame) return result as R;
      const { node, values, results } = frame;
      if (frame.at > 0) results[frame.at - 1] = result as R;
      if (frame.at < values.length) {
        x = values[frame.at];
        link = nextLink(frame, values.length);
        break;
      }
      result = (node as Required<Node<R>>).finish(results, frame.x as never);
      if (node.unordered) memo?.set(node, frame.x, result);
      trail.pop();
    }
  }
}
