import type { Shape } from "../../shape/shape.js";
import { force, type Forced } from "../rules.js";
import { fieldsOf, type Graph } from "./graph.js";

/** The variables of emitted functions. */
const variables = ["x", "y", "a", "b", "i", "depth", "hash", "order", "index"] as const;

/** Hands out names that clash neither with each other nor with the rest of the file. */
export class Names {
  /** The names given out. */
  readonly given = new Set<string>();
  /** A variable must not hide a function of the user's, so these are renamed if need be. */
  readonly variables: Readonly<Record<(typeof variables)[number], string>>;
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
    const entries = variables.map((name) => [name, this.local(name)]);
    this.variables = Object.fromEntries(entries) as Names["variables"];
  }

  isFree(name: string): boolean {
    return !this.#taken.has(name) && !this.given.has(name);
  }

  /** A name for the top level. */
  fresh(base: string): string {
    const name = this.#unused(base);
    this.given.add(name);
    return name;
  }

  /** A name for inside functions, which nothing at the top level will then get. */
  local(base: string): string {
    const name = this.#unused(base);
    this.#taken.add(name);
    return name;
  }

  /** The way to a global that the file may have hidden. */
  global(name: string): string {
    return this.isFree(name) ? name : `globalThis.${name}`;
  }

  #unused(base: string): string {
    let name = base;
    let count = this.#counts.get(base) ?? 1;
    while (!this.isFree(name)) name = `${base}${++count}`;
    this.#counts.set(base, count);
    return name;
  }
}

/** Any text as `PascalCase`, fit to be part of a name. */
export const pascalCase = (text: string): string =>
  (text.match(/[\p{L}\p{Nd}]+/gu) ?? [])
    .map((word) => word.replace(/^[a-z]/, (letter) => letter.toUpperCase()))
    .join("")
    .replace(/\P{ID_Continue}/gu, "")
    .replace(/^(?=\P{ID_Start})/u, "T");

export const camelCase = (label: string): string => label.replace(/^[A-Z]/, (letter) => letter.toLowerCase());

const suffixes: Partial<Record<Shape["kind"], string>> = { array: "Array", set: "Set", record: "Record", map: "Map" };

/** A word for each shape, to name its helpers by: its name, or else what it holds, or else where it stands. */
export function labelsOf(graph: Graph, nameOf: (shape: Forced) => string | undefined): (shape: Forced) => string {
  const own = (shape: Forced, levels: number): string | undefined => {
    const name = pascalCase(nameOf(shape) ?? ("name" in shape ? shape.name : ""));
    if (name) return name;
    const inner = "inner" in shape ? shape.inner : "element" in shape ? shape.element : "value" in shape && shape.value;
    if (!inner) return Object.keys(shape).length === 1 ? pascalCase(shape.kind) : undefined;
    const held = levels > 0 ? own(force(inner), levels - 1) : undefined;
    const prefix = shape.kind === "optional" || shape.kind === "nullable" ? pascalCase(shape.kind) : "";
    return held && prefix + held + (suffixes[shape.kind] ?? "");
  };
  return (shape) => {
    let field: string | undefined;
    for (let at: Forced | undefined = shape, steps = 0; at && steps < 8; steps++) {
      const label = own(at, 3);
      if (label) return at === shape ? label : label + pascalCase(field ?? shape.kind);
      const child: Forced = at;
      at = graph.parents.get(at)?.[0];
      field ??= at && fieldsOf(at).find((candidate) => force(candidate.shape) === child)?.name;
    }
    return pascalCase(field ?? "") || pascalCase(shape.kind);
  };
}
