// A to-do list in a Redux Toolkit store, with undo and redo. The history holds patches, not old states, so a step costs
// as much memory as the change that it made. Patches are plain JSON, as Redux wants its state to be.
import { configureStore, createAction, type Reducer, type Store } from "@reduxjs/toolkit";
import { append, applyPatch, insertAt, matchOn, optic, type PatchOperation, updates, withPatches } from "bifocal";

export interface Todo {
  readonly id: number;
  readonly title: string;
  readonly done: boolean;
}

export interface List {
  readonly todos: readonly Todo[];
}

/** One change, and the way back from it. */
interface Step {
  readonly patch: readonly PatchOperation[];
  readonly inverse: readonly PatchOperation[];
}

export interface State {
  readonly present: List;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export const added = createAction<{ id: number; title: string }, "added">("added");
export const renamed = createAction<{ id: number; title: string }, "renamed">("renamed");
export const toggled = createAction<number, "toggled">("toggled");
export const moved = createAction<{ from: number; to: number }, "moved">("moved");
export const cleared = createAction("cleared");
export const undone = createAction("undone");
export const redone = createAction("redone");

type Action = ReturnType<
  typeof added | typeof renamed | typeof toggled | typeof moved | typeof cleared | typeof undone | typeof redone
>;

const todos = optic<List>().prop("todos");
const todo = (id: number) => todos.find((each) => each.id === id);
const finished = todos.each().when(({ done }) => done);
const not = (done: boolean) => !done;

function move(list: List, from: number, to: number): List {
  const taken = list.todos[from];
  if (!taken || !list.todos[to]) return list;
  return todos.compose(insertAt(to)).set(todos.at(from).remove(list), taken);
}

const root = optic<State>();
const present = root.prop("present");

/** Runs an edit of the list, and records it if it changed anything. */
function record(state: State, edit: (list: List) => List): State {
  const { value, patch, inverse } = withPatches(state.present, edit);
  if (patch.length === 0) return state;
  return updates(
    present.set(value),
    root.prop("past").compose(append()).set({ patch, inverse }),
    root.prop("future").set([]),
  )(state);
}

/** Takes the latest step from one stack, applies it, and puts it on the other. */
function travel(state: State, from: "past" | "future", to: "past" | "future", way: keyof Step): State {
  const latest = root.prop(from).at(-1);
  const step = latest.preview(state);
  if (!step) return state;
  return updates(
    present.modify((list) => applyPatch(list, step[way])),
    latest.remove(),
    root.prop(to).compose(append()).set(step),
  )(state);
}

const startingWith = (list: List): State => ({ present: list, past: [], future: [] });

export const reducer: Reducer<State, Action> = (state = startingWith({ todos: [] }), action) =>
  matchOn("type", action, {
    added: ({ payload: { id, title } }) => record(state, todos.compose(append()).set({ id, title, done: false })),
    renamed: ({ payload: { id, title } }) => record(state, todo(id).prop("title").set(title)),
    toggled: ({ payload: id }) => record(state, todo(id).prop("done").modify(not)),
    moved: ({ payload: { from, to } }) => record(state, (list) => move(list, from, to)),
    cleared: () => record(state, finished.remove()),
    undone: () => travel(state, "past", "future", "inverse"),
    redone: () => travel(state, "future", "past", "patch"),
    // Redux sends actions of its own, such as "@@redux/INIT".
    _: () => state,
  });

/** A store that starts with `list` and no history. */
export const makeStore = (list: List = { todos: [] }): Store<State, Action> =>
  configureStore({ reducer, preloadedState: startingWith(list) });
