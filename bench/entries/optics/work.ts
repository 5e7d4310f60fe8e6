// The data and the rows that every optics library is given.
import type { Either, Maybe } from "bifocal";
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

export interface Todo {
  id: number;
  title: string;
  status: { done: boolean; since: number };
  owner: { name: string; points: number } | null;
}
export type Board = { name: string; todos: readonly Todo[] };
export type Store = { version: number; board: Board };
export type Directory = {
  version: number;
  team: { name: string; users: Record<string, { stats: { points: number } }> };
};

/** An Either and a Maybe are plain data, so every library can be given them. */
export type Reply = Either<string, Maybe<{ id: number; points: number }>>;
export type Request = { url: string; reply: Reply };

export const isDone = (todo: Todo): boolean => todo.status.done;
export const flip = (done: boolean): boolean => !done;

function boards(size: number): Board[] {
  const random = seeded(4);
  const owner = () => (random(8) === 0 ? null : { name: `owner ${random(100)}`, points: random(100) });
  const todo = (id: number): Todo => ({
    id,
    title: `todo ${id}`,
    status: { done: random(4) === 0, since: id },
    owner: owner(),
  });
  return times(64, (i) => ({ name: `board ${i}`, todos: times(size, todo) }));
}

function toggles(): { store: Store; index: number }[] {
  const random = seeded(5);
  return boards(10).map((board, version) => ({ store: { version, board }, index: random(10) }));
}

function awards(): { directory: Directory; name: string }[] {
  const random = seeded(6);
  const names = times(10, (i) => `user${i}`);
  const users = () => Object.fromEntries(names.map((name) => [name, { stats: { points: random(100) } }]));
  return times(64, (version) => ({
    directory: { version, team: { name: `team ${version}`, users: users() } },
    name: names[random(10)] as string,
  }));
}

function requests(): Request[] {
  const random = seeded(7);
  const reply = (id: number): Reply => {
    const kind = random(8);
    if (kind === 0) return { tag: "Left", value: "timed out" };
    return {
      tag: "Right",
      value: kind === 1 ? { tag: "Nothing" } : { tag: "Just", value: { id, points: random(100) } },
    };
  };
  return times(64, (id) => ({ url: `/users/${id}`, reply: reply(id) }));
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
  /** Builds the five steps to `board.todos[index].status.done`, and flips it. */
  readonly inlineTodo?: (store: Store, index: number) => Store;
  /** Builds `team.users[name].stats.points` and adds one. */
  readonly inlineKey?: (directory: Directory, name: string) => Directory;
  /** Adds one to `todos[3].owner?.points`. */
  readonly optional?: (board: Board) => Board;
  /** Drops the todos that are done. */
  readonly remove?: (board: Board) => Board;
  /** Adds one to the points in a `Right` of a `Just`. */
  readonly prisms?: (request: Request) => Request;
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
export function opticsEntry(idioms: Idioms): Entry {
  const { other, get, modify, modifyEach, collect, inline, inlineIndex } = idioms;
  const { inlineTodo, inlineKey, optional, remove, prisms } = idioms;
  if (other) runOthers(other);
  const large = (): Scene[] => scenes(8, 1000);
  return {
    get: get && task({ inputs: employees, run: get }),
    modify: task({ inputs: employees, run: modify }),
    modifyEach: task({ inputs: large, run: modifyEach }),
    collect: collect && task({ inputs: large, run: collect }),
    inline: inline && task({ inputs: employees, run: inline }),
    inlineIndex: inlineIndex && task({ inputs: edits, run: ({ sheet, index }) => inlineIndex(sheet, index) }),
    inlineTodo: inlineTodo && task({ inputs: toggles, run: ({ store, index }) => inlineTodo(store, index) }),
    inlineKey: inlineKey && task({ inputs: awards, run: ({ directory, name }) => inlineKey(directory, name) }),
    optional: optional && task({ inputs: () => boards(10), run: optional }),
    remove: remove && task({ inputs: () => boards(200), run: remove }),
    prisms: prisms && task({ inputs: requests, run: prisms }),
  };
}
