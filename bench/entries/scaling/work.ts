// Each row at one size, and as `<row>10` at ten times that size.
import { type Entry, type Task, task } from "../../harness/task.js";
import { fill, type Maps, type Tile, tiles } from "../hashmap/work.js";
import type { Expr } from "../instances/model.js";
import { flat, tree } from "../instances/work.js";
import { type Scene, scenes } from "../optics/work.js";
import { times } from "../random.js";

/** One library's idiom for each row. */
export interface Idioms<M> {
  readonly modifyEach: (scene: Scene) => Scene;
  readonly collect: (scene: Scene) => number[];
  readonly equalsAll: (xs: Expr[], ys: Expr[]) => boolean;
  readonly hashAll: (xs: Expr[]) => number;
  readonly showAll: (xs: Expr[]) => string;
  /** Equality of trees too deep for the call stack. */
  readonly equalsDeep: (x: Expr, y: Expr) => boolean;
  readonly maps: Maps<Tile, M>;
}

const forest = (size: number): Expr[] => times(size, (seed) => tree(seed));

function spine(depth: number): Expr {
  let left: Expr = { tag: "Num", value: 0 };
  for (let value = 1; value < depth; value++) left = { tag: "Add", left, right: { tag: "Num", value } };
  return left;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The entry of a library with these idioms. */
export function scalingEntry<M>(idioms: Idioms<M>): Entry {
  const { modifyEach, collect, equalsAll, hashAll, showAll, equalsDeep, maps } = idioms;

  // Large inputs make for few calls, so small ones first get the code compiled and optimised.
  const [xs, ys] = [forest(2), forest(2)];
  for (const scene of scenes(1000, 10)) {
    collect(modifyEach(scene));
    equalsAll(xs, ys);
    hashAll(xs);
    showAll(xs);
    equalsDeep(spine(3), spine(3));
  }

  const rows = (scale: number): Record<string, Task<unknown>> => ({
    modifyEach: task({
      inputs: () => scenes(1, 30_000 * scale),
      run: modifyEach,
      summary: (results: Scene[]) => results.map((scene) => sum(collect(scene))),
    }),
    collect: task({
      inputs: () => scenes(1, 30_000 * scale),
      run: collect,
      summary: (all: number[][]) => all.map(sum),
    }),
    equals: task({
      inputs: () => [[forest(300 * scale), forest(300 * scale)] as const],
      run: ([xs, ys]) => equalsAll(xs, ys),
    }),
    hash: task({
      inputs: () => [forest(300 * scale)],
      run: hashAll,
      summary: ([hash]: number[]) => [hash === hashAll(forest(300 * scale)), hash === hashAll(forest(299))],
    }),
    show: task({
      inputs: () => [forest(200 * scale)],
      run: (xs) => flat(showAll(xs)),
      summary: (texts: string[]) => texts.map((text) => text.match(/Num|Var|Add|Mul/g)?.join("")),
    }),
    deep: task({
      inputs: () => [[spine(10_000 * scale), spine(10_000 * scale)] as const],
      run: ([x, y]) => equalsDeep(x, y),
    }),
    insert: task({
      inputs: () => [tiles(10_000 * scale)],
      run: (keys) => fill(maps, keys),
      summary: (filled: M[]) => filled.map((map) => maps.size(map)),
    }),
  });
  return { ...rows(1), ...Object.fromEntries(Object.entries(rows(10)).map(([row, large]) => [`${row}10`, large])) };
}
