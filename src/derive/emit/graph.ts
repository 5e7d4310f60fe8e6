// Shapes refer to each other in long chains and in cycles, so nothing here recurses.
import type { Field, Shape } from "../../shape/shape.js";
import { childrenOf } from "../parts.js";
import { force, type Forced, type Instance, isPlainKey, resolve } from "../rules.js";

/** The shapes that can be reached from some roots. */
export interface Graph {
  /** Each shape, in the order found, with the shapes that hold it. */
  readonly parents: ReadonlyMap<Forced, readonly Forced[]>;
  /** At least one shape of every cycle. */
  readonly heads: ReadonlySet<Forced>;
}

export function explore(roots: readonly Forced[], children: (shape: Forced) => readonly Forced[]): Graph {
  const parents = new Map<Forced, Forced[]>();
  const heads = new Set<Forced>();
  const open = new Set<Forced>();
  const stack: { readonly shape: Forced; readonly left: Forced[] }[] = [];
  const enter = (shape: Forced): void => {
    if (open.has(shape)) heads.add(shape);
    if (parents.has(shape)) return;
    parents.set(shape, []);
    open.add(shape);
    stack.push({ shape, left: [...children(shape)].reverse() });
  };
  for (const root of roots) {
    enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const child = top.left.pop();
      if (child) {
        enter(child);
        parents.get(child)?.push(top.shape);
      } else {
        open.delete(top.shape);
        stack.pop();
      }
    }
  }
  return { parents, heads };
}

/** `targets`, and every shape that leads to one of them. */
export function leadingTo({ parents }: Graph, targets: Iterable<Forced>): Set<Forced> {
  const found = new Set(targets);
  for (const shape of found) for (const parent of parents.get(shape) ?? []) found.add(parent);
  return found;
}

/** The fields of a struct, or of all the variants of a tagged union. */
export const fieldsOf = (shape: Forced): readonly Field[] =>
  shape.kind === "struct" ? shape.fields : shape.kind === "data" ? shape.variants.flatMap(({ fields }) => fields) : [];

/** Every shape that `shape` mentions, whether an instance needs it or not. */
export function mentioned(shape: Forced): Forced[] {
  const shapes: (Shape | undefined)[] = fieldsOf(shape).map((field) => field.shape);
  if ("inner" in shape) shapes.push(shape.inner);
  if ("element" in shape) shapes.push(shape.element);
  if (shape.kind === "map") shapes.push(shape.key, shape.value);
  if (shape.kind === "union") shapes.push(...shape.members);
  if (shape.kind === "tuple") shapes.push(...shape.slots, ...(shape.trailing ?? []));
  if ("rest" in shape) shapes.push(shape.rest);
  return shapes.flatMap((child) => (child ? [force(child)] : []));
}

/** Where the functions of one instance must mind their depth. */
export interface Recursion {
  /** Their functions take a depth. */
  readonly deep: ReadonlySet<Forced>;
  /** Their functions hand over to the walk when that depth is too great. */
  readonly heads: ReadonlySet<Forced>;
  /** They go to the walk at once. */
  readonly walked: ReadonlySet<Forced>;
}

export function recursionOf(roots: readonly Shape[], instance: Instance): Recursion {
  const walked = new Set<Forced>();
  const graphOf = (): Graph =>
    explore(
      roots.map((root) => resolve(root, instance)),
      (shape) => (walked.has(shape) ? [] : childrenOf(shape, instance).map((child) => resolve(child.shape, instance))),
    );
  let graph = graphOf();
  if (instance === "equals" || instance === "compare") {
    // Sorting or hashing members at each level of a nest of Sets would take quadratic time. The walk remembers.
    const deep = leadingTo(graph, graph.heads);
    for (const shape of deep) {
      if (shape.kind === "set" || (shape.kind === "map" && !isPlainKey(shape.key))) walked.add(shape);
    }
    if (walked.size > 0) graph = graphOf();
  }
  return { deep: leadingTo(graph, graph.heads), heads: graph.heads, walked };
}
