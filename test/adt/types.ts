import { data, type Description, newtype, t } from "bifocal";
import { mode } from "../support/mode.js";

export const Expr = data("Expr", (self) => ({
  Num: { value: t.number },
  Add: { left: self, right: self },
  Call: { name: t.string, args: t.array(self), fallback: t.optional(self) },
  Hole: {},
}));

export const List = <A>(a: Description<A>) => data("List", (self) => ({ Nil: {}, Cons: { head: a, tail: self } }));

export const Tree = data("Tree", { Node: { label: t.number, forest: t.lazy(() => Forest) } });
export const Forest = data("Forest", (self) => ({ Empty: {}, Trees: { first: Tree, rest: self } }));

export const Json = t.union(
  t.literal(null),
  t.boolean,
  t.number,
  t.string,
  t.array(t.lazy(() => Json)),
  t.record(t.lazy(() => Json)),
);

export const Password = newtype("Password", t.string, {
  normalize: (text) => text.trim(),
  check: (text) => text.length >= 6 || "needs at least 6 characters",
  redact: true,
});

export const Range = newtype("Range", t.struct({ low: t.number, high: t.number }), {
  check: ({ low, high }) => low <= high || "is backwards",
});

/** One of every description. */
export const Everything = t.struct({
  atoms: t.tuple(t.number, t.string, t.boolean, t.bigint, t.date, t.regexp, t.unknown),
  level: t.literal("low", "high", 3, null),
  collections: t.tuple(t.array(t.number), t.record(t.string), t.map(t.string, t.boolean), t.set(t.number)),
  absent: t.optional(t.nullable(t.string)),
  sums: t.tuple(t.maybe(t.number), t.either(t.string, Expr), Json, Tree, List(t.boolean)),
  marked: t.tuple(t.ignore(t.number), t.redact(t.string), t.custom(t.number, { show: String }), Password, Range),
});

/** `leaf` inside `depth` applications of `wrap`. */
export function nest<A>(depth: number, leaf: A, wrap: (inner: A) => A): A {
  for (let level = 0; level < depth; level++) leaf = wrap(leaf);
  return leaf;
}

/** Parsing and recursion are the same code in every mode, so one run pays for the full depth. Either overflows a stack. */
export const deep = mode === "compiled" ? 1_000_000 : 50_000;
