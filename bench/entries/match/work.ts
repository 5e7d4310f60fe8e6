import { type Entry, task } from "../../harness/task.js";
import { seeded, times } from "../random.js";

export type Shape =
  | { tag: "Square"; side: number }
  | { tag: "Rect"; width: number; height: number }
  | { tag: "Triangle"; a: number; b: number; c: number }
  | { tag: "Line"; length: number }
  | { tag: "Point" };

function shapes(): Shape[] {
  const random = seeded(4);
  return times(1024, (): Shape => {
    const [kind, a, b, c] = [random(5), random(100), random(100), random(100)];
    if (kind === 0) return { tag: "Square", side: a };
    if (kind === 1) return { tag: "Rect", width: a, height: b };
    if (kind === 2) return { tag: "Triangle", a, b, c };
    return kind === 3 ? { tag: "Line", length: a } : { tag: "Point" };
  });
}

function sizes(): number[] {
  const random = seeded(5);
  return times(1024, () => random(100));
}

/** The other unions differ only in their names, so one type stands for all of them. */
export type Other = { tag: "A"; x: number } | { tag: "B"; x: number };

/** One library's ways to find a shape's perimeter, and to make a value. */
export interface Idioms {
  /** Builds a matcher over the tags `a` and `b`, whose variants have the field `x`. */
  readonly other?: (a: "A", b: "B", x: "x") => (value: Other) => unknown;
  readonly match?: (shape: Shape) => number;
  readonly matchInline: (shape: Shape) => number;
  readonly matchOn?: (shape: Shape) => number;
  /** Three matches on one type, each with handlers of its own. */
  readonly matchSites?: (shape: Shape) => number;
  readonly construct?: (size: number) => Shape;
  readonly constructValue?: (size: number) => { type: "resized"; value: number };
}

/** The entry of a library, after twenty other matchers have run. */
export function matchEntry({ other, construct, constructValue, ...matches }: Idioms): Entry {
  for (let n = 0; other && n < 20; n++) {
    const [a, b, x] = [`A${n}` as "A", `B${n}` as "B", `x${n}` as "x"];
    const use = other(a, b, x);
    for (let i = 0; i < 2000; i++) use({ tag: i % 2 ? a : b, [x]: i } as Other);
  }
  return {
    ...Object.fromEntries(Object.entries(matches).map(([row, run]) => [row, task({ inputs: shapes, run })])),
    construct: construct && task({ inputs: sizes, run: construct }),
    constructValue: constructValue && task({ inputs: sizes, run: constructValue }),
  };
}
