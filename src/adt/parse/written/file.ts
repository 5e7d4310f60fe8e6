// The parsers of a generated file.
import { type Code, js, verbatim } from "../../../compile/code.js";
import type { Names } from "../../../compile/names.js";
import { cached } from "../../../shape/cached.js";
import { edgesOf } from "../../../shape/graph.js";
import { typeOfLeaf } from "../../../shape/leaves/tables.js";
import { normalOf } from "../../../shape/normalize.js";
import type { Shape } from "../../../shape/shape.js";
import { isSmall } from "../walk/small.js";
import { bodyOf } from "./bodies.js";
import type { ParserTarget } from "./target.js";
import { ParserWriter } from "./writer.js";

/** What the parsers need of the file that they go in. */
export interface ParserFile {
  readonly names: Names;
  /** The way to an export of `bifocal/runtime`. */
  runtime(name: string): Code;
  /** The way to a global. */
  global(name: string): Code;
  /** The name of a constant that holds `shape`. */
  shapeOf(shape: Shape): Code;
  /** A PascalCase word for `shape`. */
  labelOf(shape: Shape): string;
  /** The one shape that stands for all those of the same structure. */
  representative(shape: Shape): Shape;
}

/** A type whose parser is exported. It has no type parameters. */
export interface ParserRoot {
  /** As in `parseUser`. It must be taken among the file's names. */
  readonly name: string;
  readonly shape: Shape;
  /** As in `User`. */
  readonly type: Code;
}

/** How many fields, members and other parts are written out in one file. A type that would pass this uses the walk. */
const maxParts = 600;

/** Picks the roots to write out, in order, while all their parts fit in the file. */
function rootsThatFit(roots: readonly ParserRoot[]): Set<ParserRoot> {
  const written = new Set<Shape>();
  let left = maxParts;
  const fits = (root: ParserRoot): boolean => {
    const added = new Set([root.shape]);
    let parts = 0;
    for (const shape of added) {
      if (written.has(shape)) continue;
      const edges = edgesOf(shape);
      parts += shape.kind === "lazy" ? 0 : edges.length;
      if (parts > left) return false;
      for (const edge of edges) added.add(edge.shape);
    }
    added.forEach((shape) => written.add(shape));
    left -= parts;
    return true;
  };
  return new Set(roots.filter(fits));
}

/** Shares a parser among small shapes of one structure. Any other keeps its `lazy`s, at which cycles are found. */
function sharing(file: ParserFile): ParserTarget["representative"] {
  const lazyFor = cached((target: Shape): Shape => ({ kind: "lazy", get: () => target }));
  return (shape) => {
    if (isSmall(shape)) return file.representative(shape);
    return shape.kind === "lazy" ? lazyFor(normalOf(shape).shape) : shape;
  };
}

const targetOf = (file: ParserFile): ParserTarget => ({
  names: file.names,
  failed: file.runtime("failed"),
  repeatsCode: false,
  types: {
    // The file's private parsers test their input in ways that TypeScript cannot follow, so it is untyped, as JSON is.
    source: js`: ${file.global("ReturnType")}<typeof ${file.global("JSON")}.parse>`,
    fallback: js`: ${file.runtime("Fallback")}`,
    number: js`: number`,
    unknown: js`: unknown`,
    fields: js`: { [key: string]: unknown }`,
  },
  global: (name) => file.global(name),
  shape: (shape) => file.shapeOf(shape),
  leafTest: (shape, value) => typeOfLeaf(shape).emit(value, (name) => file.runtime(name), shape),
  labelOf: (shape) => file.labelOf(shape) + (shape.kind === "lazy" ? "Once" : ""),
  representative: sharing(file),
});

/** The exported parser of each root, and then the functions that those call. */
export function emitParsers(file: ParserFile, roots: readonly ParserRoot[]): Code[] {
  const writer = new ParserWriter(targetOf(file), bodyOf);
  const written = rootsThatFit(roots);
  const exported = roots.map((root) => {
    const parser = written.has(root) ? js`, ${writer.functionOf(normalOf(root.shape).shape)}` : js``;
    return js`
      /** Checks unknown data, and gives a \`${root.type}\` with only the declared fields, or every issue with its path. */
      export function ${verbatim(root.name)}(input: unknown): ${file.runtime("Parsed")}<${root.type}> {
        return ${file.runtime("parseWith")}(${file.shapeOf(root.shape)}, input${parser});
      }
    `;
  });
  return [...exported, ...writer.declarations(Infinity)];
}
