import { emitParsers } from "../../../src/adt/parse/written/file.js";
import { verbatim } from "../../../src/compile/code.js";
import { Names } from "../../../src/compile/names.js";
import { emitModule } from "../../../src/derive/module/module.js";
import type { Shape } from "../../../src/shape/shape.js";

/** A generated file that exports `parseRoot`. Parsing calls none of the instances that a shape may have. */
export function fileOf(shape: Shape): string {
  const type = verbatim("unknown");
  const { code } = emitModule({
    roots: [{ name: "Root", shape, type, operations: [] }],
    names: new Names(["parseRoot", "runtime"]),
    runtime: verbatim("runtime"),
    sourceOf: () => verbatim("((..._: unknown[]) => 0 as never)"),
    extra: (file) => emitParsers(file, [{ name: "parseRoot", shape, type }]),
  });
  return `import * as runtime from "bifocal/runtime";\n${code.text}`;
}
