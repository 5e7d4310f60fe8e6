// A plan is a shape made ready for one instance: a leaf to call, a choice to make, or a node with parts to visit.
import { discriminate, readField } from "../../shape/discriminate.js";
import { isObject } from "../../shape/objects.js";
import type { DataShape, Literal, Shape, Variant } from "../../shape/shape.js";
import { type Forced, type Instance, resolve } from "../rules.js";
import { casesOfUnknown } from "./unknown.js";

/** Answers by itself. Plans trust the description, so the functions in them take `never`: any function fits. */
export interface Leaf<R> {
  readonly kind: "leaf";
  readonly run: (x: never, y: never) => R;
}

/** Goes on to one of several cases, which are in order. `pick` gives -1 for a value that is none of them. */
export interface Choice<R> {
  readonly kind: "choice";
  readonly shape: Shape;
  readonly pick: (x: unknown) => number;
  readonly cases: readonly Link<R>[];
}

/** Has parts. */
export interface Node<R> {
  readonly kind: "node";
  readonly shape: Shape;
  readonly values: (x: never) => ArrayLike<unknown>;
  /** Where the parts are fixed, a function that reads each, with which a walk needs no list of them. */
  readonly readers?: readonly ((x: never) => unknown)[];
  readonly link: (index: number, count: number) => Link<R>;
  /** The step into a part, in a path. Never a key or member of the value, which may be secret. */
  readonly label: (index: number) => string;
  /** For hash and show: the answer, from those of the parts. */
  readonly finish?: (results: R[], x: never) => R;
  /** For a Set or Map: the shape of its members or keys. */
  readonly unordered?: Shape;
}

export type Plan<R> = Leaf<R> | Choice<R> | Node<R>;

/** The way to a plan, which is made when it is first needed: a type may be recursive, or very large. */
export interface Link<R> {
  plan: Plan<R> | undefined;
  readonly make: () => Plan<R>;
}

export const follow = <R>(link: Link<R>): Plan<R> => (link.plan ??= link.make());

export const linkTo = <R>(plan: Plan<R>): Link<R> => ({ plan, make: () => plan });

export const leaf = <R>(run: Leaf<R>["run"]): Leaf<R> => ({ kind: "leaf", run });

/** What one instance does with each shape. The choices are the same for all, and are made here. */
export interface Planner<R> {
  readonly instance: Instance;
  readonly plan: (shape: Forced, link: (shape: Shape) => Link<R>) => Plan<R>;
  readonly variant: (variant: Variant, data: DataShape, link: (shape: Shape) => Link<R>) => Plan<R>;
}

/** The function that reads the field `name`. */
export const fieldReader = (name: string): ((x: never) => unknown) =>
  name in Object.prototype ? (x) => readField(x, name) : (x) => x[name];

/** The position of a value among `values`, or -1. */
export function positionIn(values: readonly Literal[]): (value: unknown) => number {
  const positions = new Map<unknown, number>(values.map((value, index) => [value, index]));
  return (value) => positions.get(value) ?? -1;
}

const anything: Shape = { kind: "unknown" };

/** Gives the link for any shape, the same each time. */
export function linker<R>(planner: Planner<R>): (shape: Shape) => Link<R> {
  const links = new WeakMap<Shape, Link<R>>();

  function link(given: Shape): Link<R> {
    const resolved = resolve(given, planner.instance);
    const shape = resolved.kind === "unknown" ? (anything as Forced) : resolved;
    let found = links.get(shape);
    if (!found) links.set(shape, (found = { plan: undefined, make: () => make(shape) }));
    return found;
  }

  function make(shape: Forced): Plan<R> {
    const choice = (pick: Choice<R>["pick"], cases: Link<R>[]): Choice<R> => ({ kind: "choice", shape, pick, cases });
    switch (shape.kind) {
      case "optional":
      case "nullable": {
        const absent = shape.kind === "optional" ? undefined : null;
        return choice((x) => (x === absent ? 0 : 1), [link({ kind: "literal", values: [absent] }), link(shape.inner)]);
      }
      case "union":
        return choice(discriminate(shape).pick, shape.members.map(link));
      case "data": {
        const position = positionIn(shape.variants.map(({ tag }) => tag));
        const readTag = fieldReader(shape.discriminant);
        return choice(
          (x) => (isObject(x) ? position(readTag(x as never)) : -1),
          shape.variants.map((variant) => ({ plan: undefined, make: () => planner.variant(variant, shape, link) })),
        );
      }
      case "unknown": {
        const { pick, cases } = casesOfUnknown(shape);
        return choice(pick, cases.map(link));
      }
      case "never":
        return choice(() => -1, []);
      default:
        return planner.plan(shape, link);
    }
  }

  return link;
}

/** A node for an array, or for whatever `values` makes a list of. */
export const listNode = <R>(shape: Shape, element: Link<R>, values?: Node<R>["values"]): Node<R> => ({
  kind: "node",
  shape,
  values: values ?? ((x) => x),
  link: () => element,
  label: (index) => (values ? "[…]" : `[${index}]`),
});
