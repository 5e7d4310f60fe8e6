import type { OwnInstances, Shape } from "../../shape/shape.js";
import { nativeMap, unshared } from "../collections.js";
import { matchUp } from "../match-up.js";
import { equalsNumber, equalsPrimitive } from "../primitives.js";
import { isPlainKey, ownRule } from "../rules.js";
import { Memo } from "./fold.js";
import { hasher } from "./hash.js";
import { type Task, walkPairs } from "./pairs.js";
import { leaf, type Leaf, linker, type Node } from "./plan.js";
import { productNode, structureNode } from "./structure.js";
import { Trail } from "./trail.js";

const test = (equals: (x: never, y: never) => boolean): Leaf<number> => leaf((x, y) => (equals(x, y) ? 0 : 1));

const own = ({ equals, compare }: OwnInstances<unknown>): Leaf<number> =>
  test(equals ?? ((x, y) => compare?.(x, y) === 0));

const linkOf = /* @__PURE__ */ linker<number>({
  instance: "equals",
  variant: (variant, data, link) =>
    variant.instances && ownRule(variant.instances, "equals")
      ? own(variant.instances)
      : productNode(data, variant, "equals", link),
  plan(shape, link) {
    switch (shape.kind) {
      case "number":
      case "string":
      case "boolean":
      case "bigint":
      case "literal":
        return test(equalsPrimitive);
      case "date":
        return test((x: Date, y: Date) => equalsNumber(x.getTime(), y.getTime()));
      case "regexp":
        return test((x: RegExp, y: RegExp) => String(x) === String(y));
      case "ignore":
        return leaf(() => 0);
      case "custom":
        return own(shape.instances);
      default:
        return structureNode(shape, "equals", link);
    }
  },
});

type Entry = readonly [unknown, unknown];

/** Where keys are primitives, each entry of `x` has only one that it could equal. */
function* byKey(x: ReadonlyMap<unknown, unknown>, y: ReadonlyMap<unknown, unknown>): Task {
  if (x.size !== y.size) return 1;
  for (const entry of x) if (!y.has(entry[0]) || (yield [entry, [entry[0], y.get(entry[0])]]) !== 0) return 1;
  return 0;
}

function* byHash<A>(xs: readonly A[], ys: readonly A[], hash: (member: A) => number): Task {
  if (xs.length !== ys.length) return 1;
  const matching = matchUp(xs, ys, hash);
  let step = matching.next();
  while (!step.done) step = matching.next((yield step.value) === 0);
  return step.value ? 0 : 1;
}

/** Whether `x` and `y` are equal, at any depth. `name` is the type's, for errors. */
export function equalsDeep(shape: Shape, x: unknown, y: unknown, name?: string): boolean {
  let memo: Memo<number> | undefined;
  function unordered(node: Node<number>, a: never, b: never): Task {
    const key = node.unordered as Shape;
    const entries = (of: never) => node.values(of) as Entry[];
    if (node.shape.kind === "map" && isPlainKey(key)) return byKey(a, nativeMap(b));
    const hash = hasher(key, new Trail("compare", shape, name), (memo ??= new Memo()));
    if (node.shape.kind === "set") return byHash(unshared(a, b), unshared(b, a), hash);
    return byHash(entries(a), entries(b), (entry) => hash(entry[0]));
  }
  return walkPairs(linkOf(shape), x, y, new Trail("compare", shape, name), { lengthFirst: true, unordered }) === 0;
}
