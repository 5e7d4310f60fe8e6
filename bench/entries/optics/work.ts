// The data and the rows that every optics library is given.
import { type Entry, task } from "../../harness/task.js";
import { seeded, times } from "../random.js";

export interface Employee {
  id: number;
  name: string;
  company: { name: string; size: number; address: { city: string; zip: number; street: { name: string; no: number } } };
}

/** The discriminant is `_tag` because Effect's `tag` step knows no other. */
export type Circle = { _tag: "Circle"; x: number; y: number; radius: number };
export type Shape =
  | Circle
  | { _tag: "Rect"; x: number; y: number; width: number; height: number }
  | { _tag: "Label"; x: number; y: number; text: string };
export type Scene = { title: string; shapes: readonly Shape[] };

export type Sheet = { title: string; rows: readonly { id: number; cell: { format: string; value: number } }[] };

export const increment = (n: number): number => n + 1;
export const isCircle = (shape: Shape): shape is Circle => shape._tag === "Circle";

function employees(): Employee[] {
  const random = seeded(1);
  return times(64, (id) => ({
    id,
    name: `employee ${id}`,
    company: {
      name: `company ${random(100)}`,
      size: random(500),
      address: { city: `city ${random(100)}`, zip: random(99999), street: { name: `street ${id}`, no: random(200) } },
    },
  }));
}

/** Scenes whose shapes are of the three variants at random. */
export function scenes(count: number, size: number): Scene[] {
  const random = seeded(2);
  const shape = (): Shape => {
    const [kind, x, y] = [random(3), random(1000), random(1000)];
    if (kind === 0) return { _tag: "Circle", x, y, radius: random(50) };
    if (kind === 1) return { _tag: "Rect", x, y, width: random(50), height: random(50) };
    return { _tag: "Label", x, y, text: `label ${x}` };
  };
  return times(count, (i) => ({ title: `scene ${i}`, shapes: times(size, shape) }));
}

function edits(): { sheet: Sheet; index: number }[] {
  const random = seeded(3);
  const row = (id: number) => ({ id, cell: { format: "0.00", value: random(1000) } });
  return times(64, (i) => ({ sheet: { title: `sheet ${i}`, rows: times(10, row) }, index: random(10) }));
}

/** The other shapes differ only in their keys, so one set of types stands for all of them. */
export type Nested = { a: { b: { c: { d: number } } } };
export type Hit = { _tag: "Hit"; d: number };
export type Item = Hit | { _tag: "Miss" };
export type Listed = { a: readonly Item[] };
export type Keys = readonly ["a", "b", "c", "d"];
export const isHit = (item: Item): item is Hit => item._tag === "Hit";

/** One library's idiom for each row. */
export interface Idioms {
  /** Builds a lens and a traversal through these keys, and gives a function that reads and writes through both. */
  readonly other?: (keys: Keys) => (nested: Nested, listed: Listed) => unknown;
  readonly get?: (employee: Employee) => unknown;
  readonly modify: (employee: Employee) => Employee;
  readonly modifyEach: (scene: Scene) => Scene;
  readonly collect?: (scene: Scene) => readonly number[];
  readonly inline?: (employee: Employee) => Employee;
  readonly inlineIndex?: (sheet: Sheet, index: number) => Sheet;
}

/** Makes the library's shared code see twenty other shapes, as it would in an application. */
export function runOthers(other: NonNullable<Idioms["other"]>): void {
  for (let n = 0; n < 20; n++) {
    const [a, b, c, d] = [`a${n}`, `b${n}`, `c${n}`, `d${n}`];
    const nested = { n, [a]: { [b]: { n, [c]: { [d]: n, n } }, n } };
    const listed = { [a]: times(4, (i) => (i % 2 ? { _tag: "Hit", [d]: i } : { _tag: "Miss", [c]: i })), n };
    const use = other([a, b, c, d] as unknown as Keys);
    for (let i = 0; i < 500; i++) use(nested as unknown as Nested, listed as unknown as Listed);
  }
}

/** The entry of a library with these idioms. */
export function opticsEntry({ other, get, modify, modifyEach, collect, inline, inlineIndex }: Idioms): Entry {
  if (other) runOthers(other);
  const large = (): Scene[] => scenes(8, 1000);
  return {
    get: get && task({ inputs: employees, run: get }),
    modify: task({ inputs: employees, run: modify }),
    modifyEach: task({ inputs: large, run: modifyEach }),
    collect: collect && task({ inputs: large, run: collect }),
    inline: inline && task({ inputs: employees, run: inline }),
    inlineIndex: inlineIndex && task({ inputs: edits, run: ({ sheet, index }) => inlineIndex(sheet, index) }),
  };
}
