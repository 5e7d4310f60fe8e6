import { mayCompile } from "../../compile/evaluate.js";
import { Heat } from "../../compile/heat.js";
import { reachable } from "../../shape/graph.js";
import type { Shape } from "../../shape/shape.js";
import { compileEncoder } from "./compile.js";
import { encoderOf } from "./encoder.js";
import { EncodeWalk } from "./walk.js";

/** How many parts the walk encodes before code is worth generating. A larger type takes longer to write. */
const hotAfter = (shape: Shape): number => 2000 + 50 * reachable([shape]).size;

/** The function that encodes the values of `shape`: by the walk at first, and by generated code once it is hot. */
export function tieredEncoder(shape: Shape): (value: unknown) => unknown {
  const encoder = encoderOf(shape, "slot");
  let heat: Heat | undefined = new Heat(hotAfter(shape));
  let compiled: ((value: unknown) => unknown) | undefined;

  function byWalk(value: unknown): unknown {
    const walk = new EncodeWalk();
    const json = walk.run(encoder, value);
    // A call costs about as much as ten parts.
    if (heat?.add(walk.work + 10)) {
      heat = undefined;
      compiled = mayCompile() ? compileEncoder(shape) : undefined;
    }
    return json;
  }

  return (value) => {
    if (!compiled) return byWalk(value);
    try {
      return compiled(value);
    } catch {
      return byWalk(value);
    }
  };
}
