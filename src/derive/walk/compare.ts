import type { OwnInstances, Shape } from "../../shape/shape.js";
import type { Ordering } from "../../algebra/classes/instances.js";
import { compareNumber, comparePrimitive } from "../primitives.js";
import { ownRule } from "../rules.js";
import { Memo } from "./fold.js";
import { type Task, walkPairs } from "./pairs.js";
import { leaf, type Leaf, linker, linkTo, type Node, positionIn } from "./plan.js";
import { productNode, structureNode } from "./structure.js";
import { Trail } from "./trail.js";

/** `problemsOf` has made sure that there is a `compare`. */
const own = (instances: OwnInstances<unknown>): Leaf<number> => {
  const { compare } = instances as Required<OwnInstances<unknown>>;
  return leaf((x, y) => compareNumber(compare(x, y), 0));
};

const same = /* @__PURE__ */ leaf(() => 0);

const linkOf = /* @__PURE__ */ linker<number>({
  instance: "compare",
  variant: (variant, data, link) =>
    variant.instances && ownRule(variant.instances, "compare")
      ? own(variant.instances)
      : productNode(data, variant, "compare", link),
  plan(shape, link) {
    switch (shape.kind) {
      case "number":
        return leaf(compareNumber);
      case "string":
      case "boolean":
      case "bigint":
        return leaf(comparePrimitive);
      case "literal":
        return { kind: "choice", shape, pick: positionIn(shape.values), cases: shape.values.map(() => linkTo(same)) };
      case "date":
        return leaf((x: Date, y: Date) => compareNumber(x.getTime(), y.getTime()));
      case "regexp":
        return leaf((x: RegExp, y: RegExp) => comparePrimitive(String(x), String(y)));
      case "ignore":
        return same;
      case "custom":
        return own(shape.instances);
      default:
        return structureNode(shape, "compare", link);
    }
  },
});

/** A merge sort that yields its comparisons. The engine's sort would make them on the call stack. */
function* sorting(items: unknown[]): Generator<readonly [unknown, unknown], unknown[], number> {
  for (let width = 1; width < items.length; width *= 2) {
    const merged: unknown[] = [];
    for (let start = 0; start < items.length; start += 2 * width) {
      const middle = Math.min(start + width, items.length);
      const end = Math.min(middle + width, items.length);
      for (let left = start, right = middle; left < middle || right < end;) {
        const takeLeft = right === end || (left < middle && (yield [items[left], items[right]]) <= 0);
        merged.push(items[takeLeft ? left++ : right++]);
      }
    }
    items = merged;
  }
  return items;
}

/** The order of `x` and `y`, at any depth. `name` is the type's, for errors. */
export function compareDeep(shape: Shape, x: unknown, y: unknown, name?: string): Ordering {
  let memo: Memo<unknown[]> | undefined;
  function* sorted(node: Node<number>, collection: never): ReturnType<typeof sorting> {
    let members = memo?.get(node, collection);
    if (members) return members;
    members = node.values(collection) as unknown[];
    if (members.length > 1) (memo ??= new Memo()).set(node, collection, (members = yield* sorting(members)));
    return members;
  }
  function* unordered(node: Node<number>, a: never, b: never): Task {
    const xs = yield* sorted(node, a);
    const ys = yield* sorted(node, b);
    for (let i = 0; i < xs.length && i < ys.length; i++) {
      const order = yield [xs[i], ys[i]];
      if (order !== 0) return order;
    }
    return compareNumber(xs.length, ys.length);
  }

  return walkPairs(linkOf(shape), x, y, new Trail("compare", shape, name), {
    lengthFirst: false,
    unordered,
  }) as Ordering;
}
