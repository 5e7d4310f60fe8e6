import { identity } from "../../algebra/classes/identity.js";
import { FOLD, TRAVERSAL } from "../../optic/core/abilities.js";
import { fromStep } from "../../optic/core/chain.js";
import type { Fold, Traversal } from "../../optic/types/kinds.js";
import type { ManyStep } from "../../optic/core/link.js";
import { shapeOf } from "../describe/describe.js";
import type { Describable, Description, Infer } from "../describe/description.js";
import type { Shape } from "../../shape/shape.js";
import type { Frame } from "../../shape/walk.js";
import { Descent, type Found, type Stop } from "./descent.js";
import { quarryFor } from "./target.js";

/** The traversal of the outermost values of `target` in a `whole`. If `seeking`, the whole itself may be one. */
function outermost<O>(name: string, whole: Shape, target: Shape, seeking: boolean): O {
  function replace(source: unknown, found: Found): unknown {
    const descent = new Descent(name, quarryFor(target), found);
    return descent.finish(descent.search(whole, source, seeking));
  }
  return fromStep({
    name,
    abilities: TRAVERSAL,
    items: (source) => {
      const items: unknown[] = [];
      replace(source, (value) => {
        items.push(value);
        return value;
      });
      return items;
    },
    rebuild: (source, values) => {
      let next = 0;
      return replace(source, () => values[next++]);
    },
  } satisfies ManyStep);
}

/** Walks all of `root` in one go, which throws if some part does not fit `shape`. */
function verify(shape: Shape, root: unknown): void {
  const descent: Descent = new Descent("descendants", quarryFor(shape), (node) => descent.within(shape, node));
  descent.finish(descent.within(shape, root));
}

/** `root` and every value of its type within it, parents first. A node is opened only when the next is asked for. */
function* nodesFrom(shape: Shape, root: unknown): Generator {
  const pending: { readonly node: unknown; readonly frame: Frame<Stop> | undefined }[] = [
    { node: root, frame: undefined },
  ];
  const found: typeof pending = [];
  const descent: Descent = new Descent("descendants", quarryFor(shape), (node) => {
    found.push({ node, frame: descent.frame });
    return node;
  });
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next.node;
    // Going on from the frame in which the node was found lets the walk see a cycle.
    descent.frame = next.frame;
    try {
      descent.finish(descent.within(shape, next.node));
    } catch (error) {
      // Those frames have since moved on to other parts, so only a walk in one go can name the right place.
      verify(shape, root);
      throw error;
    }
    for (let child = found.pop(); child; child = found.pop()) pending.push(child);
  }
}

/**
 * A Traversal of a node's children: the nearest values of the same type inside it, in the order of their fields.
 *
 * @example
 * ```ts
 * import { children, data, t } from "bifocal";
 *
 * const Expr = data("Expr", (self) => ({ Num: { value: t.number }, Sum: { value: t.array(self) } }));
 * children(Expr).toArray(Expr.Sum([Expr.Num(1), Expr.Sum([])])); // => [Expr.Num(1), Expr.Sum([])]
 * ```
 */
export function children<A>(description: Description<A>): Traversal<A, A> {
  const shape = shapeOf(description, "The argument of children");
  return outermost("children", shape, shape, false);
}

/**
 * A Fold of a node and every node below it, parents first. It is lazy, so `preview` and `has` stop at the first match.
 *
 * @example
 * ```ts
 * import { data, descendants, t } from "bifocal";
 *
 * const Expr = data("Expr", (self) => ({ Num: { value: t.number }, Sum: { value: t.array(self) } }));
 * const numbers = descendants(Expr).compose(Expr.prisms.Num);
 * numbers.toArray(Expr.Sum([Expr.Num(1), Expr.Sum([Expr.Num(2)])])); // => [1, 2]
 * ```
 */
export function descendants<A>(description: Description<A>): Fold<A, A> {
  const shape = shapeOf(description, "The argument of descendants");
  const items = (root: unknown): Iterable<unknown> => nodesFrom(shape, root);
  // A fold is never asked to rebuild.
  return fromStep({ name: "descendants", abilities: FOLD, items, rebuild: identity } satisfies ManyStep);
}

/**
 * A Traversal of every value of the type `part` inside a `whole`. It does not look inside a value that it has found. To
 * reach the nested ones, compose `descendants(part)` for reading, or use `transform` for writing.
 *
 * @example
 * ```ts
 * import { everywhere, t } from "bifocal";
 *
 * const Order = t.struct({ id: t.string, shipping: t.number, lines: t.record(t.number) });
 * everywhere(Order, t.number).modify({ id: "a", shipping: 1, lines: { tea: 2 } }, (price) => price * 100);
 * // => { id: "a", shipping: 100, lines: { tea: 200 } }
 * ```
 */
export function everywhere<S, Part extends Describable>(whole: Description<S>, part: Part): Traversal<S, Infer<Part>> {
  const shape = shapeOf(whole, "The first argument of everywhere");
  return outermost("everywhere", shape, shapeOf(part, "The second argument of everywhere"), true);
}
