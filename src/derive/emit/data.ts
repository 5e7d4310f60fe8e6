// Shapes as source text, for the walk. They are plain literals, so that a bundler can drop those that are not used.
import type { Field, OwnInstances, Shape } from "../../shape/shape.js";
import { quote } from "../../compile/quote.js";
import { showPrimitive } from "../primitives.js";
import type { Forced } from "../rules.js";
import { around, type Group, group } from "./layout.js";
import type { Names } from "./names.js";
import { call } from "./writer.js";

/** Gives the source of a shape that another one holds, and of a user's function. */
export interface Sources {
  readonly variables: Names["variables"];
  of(shape: Shape): string | Group;
  own(fn: (...values: never[]) => unknown): string;
}

type Entries = Readonly<Record<string, string | Group | false | undefined>>;

const object = (entries: Entries): Group =>
  group(
    "{ ",
    Object.entries(entries).flatMap(([key, value]) => (value ? [around(`${key}: `, value)] : [])),
    " }",
  );

const list = (items: Group["items"]): Group => group("[", items, "]");

/** The object literal for `shape`. */
export function shapeLiteral(sources: Sources, shape: Forced): Group {
  const { x, y } = sources.variables;
  // Wrapped, so that the user's function is not read while modules load, and because a shape has forgotten its type.
  const own = (fn: ((...values: never[]) => unknown) | undefined, ...names: string[]) =>
    fn && `(${names.join(", ")}) => ${call(sources.own(fn), ...names.map((name) => `${name} as never`))}`;
  const instances = (given: OwnInstances<unknown> | undefined) =>
    given &&
    object({
      equals: own(given.equals, x, y),
      compare: own(given.compare, x, y),
      show: own(given.show, x),
      hash: own(given.hash, x),
    });
  const fields = (all: readonly Field[]) =>
    list(all.map((field) => object({ name: quote(field.name), shape: sources.of(field.shape) })));
  const shapes = (all: readonly Shape[] | undefined) => all && list(all.map((one) => sources.of(one)));
  return object({
    kind: quote(shape.kind),
    name: "name" in shape && quote(shape.name),
    ...(shape.kind === "literal" && { values: list(shape.values.map(showPrimitive)) }),
    ...(shape.kind === "map" && { key: sources.of(shape.key), value: sources.of(shape.value) }),
    ...(shape.kind === "union" && { members: shapes(shape.members) }),
    ...(shape.kind === "struct" && { fields: fields(shape.fields) }),
    ...(shape.kind === "tuple" && { slots: shapes(shape.slots) }),
    rest: "rest" in shape && shape.rest && sources.of(shape.rest),
    trailing: "trailing" in shape && shapes(shape.trailing),
    element: "element" in shape && sources.of(shape.element),
    inner: "inner" in shape && sources.of(shape.inner),
    ...(shape.kind === "custom" && { instances: instances(shape.instances) }),
    ...(shape.kind === "newtype" && {
      redact: String(shape.redact),
      normalize: shape.normalize && sources.own(shape.normalize),
      check: shape.check && sources.own(shape.check),
    }),
    ...(shape.kind === "data" && {
      discriminant: quote(shape.discriminant),
      variants: list(
        shape.variants.map((variant) =>
          object({
            tag: showPrimitive(variant.tag),
            fields: fields(variant.fields),
            instances: instances(variant.instances),
          }),
        ),
      ),
    }),
  });
}
