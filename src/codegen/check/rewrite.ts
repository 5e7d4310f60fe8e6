import { cached } from "../../shape/cached.js";
import { isLeaf, type LeafShape } from "../../shape/leaves/tables.js";
import type { AtomShape, Field, Shape, Variant } from "../../shape/shape.js";
import type { Model, Root } from "../read/model.js";

/** How the pieces of a shape are replaced. */
interface Rewriter {
  readonly shape: (shape: Shape) => Shape;
  readonly field: (field: Field) => Field;
  readonly variant: (variant: Variant) => Variant;
}

const isAtom = (shape: Shape): shape is AtomShape | LeafShape =>
  isLeaf(shape) || shape.kind === "unknown" || shape.kind === "never";

function mapInside(shape: Shape, { shape: f, field, variant }: Rewriter): Shape {
  if (isAtom(shape)) return shape;
  switch (shape.kind) {
    case "literal":
    case "instance":
      return shape;
    case "lazy": {
      let target: Shape | undefined;
      return { kind: "lazy", get: () => (target ??= f(shape.get())) };
    }
    case "array":
    case "set":
    case "record":
      return { ...shape, element: f(shape.element) };
    case "map":
      return { ...shape, key: f(shape.key), value: f(shape.value) };
    case "tuple": {
      const { slots, rest, trailing } = shape;
      return {
        ...shape,
        slots: slots.map(f),
        ...(rest && { rest: f(rest) }),
        ...(trailing && { trailing: trailing.map(f) }),
      };
    }
    case "struct":
      return { ...shape, fields: shape.fields.map(field), ...(shape.rest && { rest: f(shape.rest) }) };
    case "data":
      return { ...shape, variants: shape.variants.map(variant) };
    case "union":
      return { ...shape, members: shape.members.map(f) };
    case "optional":
    case "nullable":
    case "ignore":
    case "redact":
    case "newtype":
    case "default":
    case "custom":
      return { ...shape, inner: f(shape.inner) };
  }
}

/**
 * The roots, with each shape replaced by what `replace` gives for it, and so on inside that. Nothing is changed in
 * place, since normal forms are cached. Facts are copied, and what lies behind a `lazy` is rewritten when it is
 * reached.
 */
export function rewriteRoots(model: Model, roots: readonly Root[], replace: (shape: Shape) => Shape): Root[] {
  const rewrite = cached((shape: Shape): Shape => {
    const replaced = replace(shape);
    const result = mapInside(replaced, rewriter);
    if (result !== shape) model.inherit(result, shape, replaced);
    return result;
  });
  const rewriter: Rewriter = {
    shape: rewrite,
    field: cached((field) => model.record({ ...field, shape: rewrite(field.shape) }, model.facts(field))),
    variant: cached((variant) =>
      model.record({ ...variant, fields: variant.fields.map(rewriter.field) }, model.facts(variant)),
    ),
  };
  return roots.map((root) => ({
    ...root,
    shape: rewrite(root.shape),
    parameters: root.parameters.map((parameter) => ({ ...parameter, shape: rewrite(parameter.shape) })),
  }));
}
