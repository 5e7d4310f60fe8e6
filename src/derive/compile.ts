import type { Shape } from "../shape/shape.js";
import { evaluate } from "../compile/evaluate.js";
import { File } from "./emit/file.js";
import { Functions } from "./emit/functions.js";
import { render } from "./emit/layout.js";
import type { Instance } from "./rules.js";
import * as runtime from "./support.js";

/** JavaScript that returns one instance, and the variables that it needs. */
export interface Source {
  readonly body: string;
  readonly scope: Readonly<Record<string, unknown>>;
  /** Whether it calls any function of the user's. */
  readonly callsOwn: boolean;
}

/** The source of `instance` for `shape`, with shapes and the user's functions passed in as they are. */
export function sourceOf(shape: Shape, instance: Instance): Source {
  const roots = [{ name: "", shape, type: "", instances: [instance] }];
  const file = new File({ roots, taken: ["$"], runtime: "runtime" });
  const bound = new Map<unknown, string>([[{ ...runtime }, "runtime"]]);
  const bind = (value: unknown): string => {
    const name = bound.get(value) ?? file.names.fresh("given");
    bound.set(value, name);
    return name;
  };
  const functions = new Functions(file, { typed: false, type: () => "", shape: bind, own: bind });
  const entry = functions.entry("return function ", "entry", instance, shape, "", false)();
  file.flush();
  return {
    body: render([...file.top.declarations.flat(), ...entry]),
    scope: Object.fromEntries([...bound].map(([value, name]) => [name, value])),
    callsOwn: [...bound.keys()].some((value) => typeof value === "function"),
  };
}

/** Either arity of instance. */
export type Run = (x: unknown, y?: unknown) => unknown;

/** `instance` as code of its own, where that is allowed. `walk` is its definition. */
export function compile(shape: Shape, instance: Instance, walk: Run): Run | undefined {
  const { body, scope, callsOwn } = sourceOf(shape, instance);
  // Emitted code checks nothing, so when it fails the walk is asked, for an error that names the place. The user's
  // functions are not run twice: if they call back in, that would double the work at each level.
  const guarded = `const run = (() => {${body}})(); return (x, y) => { try { return run(x, y) } catch { return walk(x, y) } }`;
  return evaluate<Run>(callsOwn ? body : guarded, { ...scope, walk });
}
