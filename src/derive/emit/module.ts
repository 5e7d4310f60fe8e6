// The module emitter in terms of plain text, for callers that do not write with `Code` yet.
import { verbatim } from "../../compile/code.js";
import { Names } from "../../compile/names.js";
import type { Shape } from "../../shape/shape.js";
import * as next from "../module/module.js";
import type { OperationName } from "../operations.js";
import type { Own } from "../plan/plan.js";

export { parameterShape } from "../module/module.js";

interface Root {
  readonly name: string;
  readonly shape: Shape;
  readonly type: string;
  readonly instances: readonly OperationName[];
  readonly parameters: readonly { readonly name: string; readonly declaration: string; readonly shape: Shape }[];
  readonly describe: boolean;
}

interface Request {
  readonly roots: readonly Root[];
  readonly taken: readonly string[];
  readonly runtime: string;
  nameOf(shape: Shape): string | undefined;
  typeOf(shape: Shape): string | undefined;
  sourceOf(own: Own): string;
}

export function emitModule(request: Request): { code: string; shapes: Map<Root, string> } {
  const roots = request.roots.map((root) => ({
    ...root,
    type: verbatim(root.type),
    operations: root.instances,
    parameters: root.parameters.map((one) => ({ ...one, declaration: verbatim(one.declaration) })),
  }));
  const exported = roots.flatMap(({ name, operations }) => operations.map((operation) => operation + name));
  const { code, shapes } = next.emitModule({
    roots,
    names: new Names([...request.taken, request.runtime, ...exported]),
    runtime: verbatim(request.runtime),
    nameOf: (shape) => ("kind" in shape ? request.nameOf(shape) : undefined),
    typeOf(shape) {
      const type = "kind" in shape ? request.typeOf(shape) : undefined;
      return type === undefined ? undefined : verbatim(type);
    },
    sourceOf: (own) => verbatim(request.sourceOf(own)),
  });
  const texts = request.roots.map((root, index) => [root, shapes.get(roots[index] as next.Root)?.text ?? ""] as const);
  return { code: code.text, shapes: new Map(texts) };
}
