import type { Shape } from "../../shape/shape.js";
import type { Model } from "./model.js";
import type { Syntax } from "./source/syntax.js";

/**
 * Interns unnamed shapes. A union can then see by identity that two members, such as `A[]` and `readonly A[]`, are the
 * same.
 */
export function sharing(syntax: Syntax, model: Model): (shape: Shape) => Shape {
  const byKey = new Map<string, Shape>();
  const known = new Map<Shape, Shape>();

  function share(shape: Shape): Shape {
    // These are unique already, or must stay distinct because facts are recorded on them.
    if (/^(lazy|struct|custom|ignore|redact|instance)$/.test(shape.kind) || Object.keys(model.facts(shape)).length > 0)
      return shape;
    const found = known.get(shape) ?? intern(shape);
    known.set(shape, found);
    return found;
  }

  function intern(shape: Shape): Shape {
    const isShape = (part: unknown): part is Shape => typeof part === "object" && part !== null;
    const shared = (part: unknown): unknown =>
      Array.isArray(part) ? part.map(shared) : isShape(part) ? share(part) : part;
    const text = (part: unknown): unknown =>
      Array.isArray(part) ? part.map(text) : isShape(part) ? syntax.id(part) : `${typeof part} ${String(part)}`;
    const entries = Object.entries(shape).map(([name, part]) => [name, shared(part)] as const);
    const key = JSON.stringify(entries.map(([name, part]) => [name, text(part)]));
    const found = byKey.get(key) ?? (Object.fromEntries(entries) as unknown as Shape);
    byKey.set(key, found);
    return found;
  }

  return share;
}
