import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { added, cleared, makeStore, moved, redone, renamed, toggled, undone } from "../../examples/redux-undo.js";

const listOf = (size) => ({ todos: Array.from({ length: size }, (_, id) => ({ id, title: `${id}`, done: false })) });

// The toolkit's middleware throws if the state is mutated, and logs an error if it cannot be serialised.
beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => expect(console.error).not.toHaveBeenCalled());

test("it edits, undoes and redoes, and a new edit forgets what was undone", () => {
  const { dispatch, getState } = makeStore();
  const titles = () => getState().present.todos.map(({ title }) => title);
  for (const [id, title] of ["a", "b", "c"].entries()) dispatch(added({ id, title }));
  for (const action of [moved({ from: 0, to: 2 }), toggled(1), cleared()]) dispatch(action);
  expect(titles()).toEqual(["c", "a"]);
  dispatch(undone());
  expect(titles()).toEqual(["b", "c", "a"]);
  dispatch(redone());
  expect(titles()).toEqual(["c", "a"]);
  dispatch(undone());
  dispatch(renamed({ id: 0, title: "z" }));
  expect([titles(), getState().future]).toEqual([["b", "c", "z"], []]);
});

test("an action that changes nothing keeps the same state", () => {
  const { dispatch, getState } = makeStore(listOf(2));
  const before = getState();
  const idle = [{ type: "other" }, { type: "toString" }, undone(), redone(), toggled(9), cleared()];
  for (const action of [...idle, moved({ from: 1, to: 1 }), renamed({ id: 0, title: "0" })]) dispatch(action);
  expect(getState()).toBe(before);
});

test("a move among 1,000 is two operations, and undoing it leaves the other rows as they were", () => {
  const list = listOf(1000);
  const { dispatch, getState } = makeStore(list);
  dispatch(moved({ from: 0, to: 999 }));
  expect(getState().past[0].patch).toHaveLength(2);
  dispatch(undone());
  expect(getState().present).toEqual(list);
  expect(getState().present.todos[500]).toBe(list.todos[500]);
});

test("undo passes back through every state, and redo forwards", () => {
  const id = fc.nat(5);
  const action = fc.oneof(
    fc.record({ id, title: fc.string() }).chain((todo) => fc.constantFrom(added(todo), renamed(todo))),
    fc.record({ from: id, to: id }, { noNullPrototype: true }).map((places) => moved(places)),
    id.map((each) => toggled(each)),
    fc.constant(cleared()),
  );
  fc.assert(
    fc.property(fc.array(action), (actions) => {
      const { dispatch, getState } = makeStore(listOf(4));
      const after = (next) => dispatch(next) && getState().present;
      const states = [...new Set([getState().present, ...actions.map(after)])];
      for (const state of states.toReversed().slice(1)) expect(after(undone())).toEqual(state);
      for (const state of states.slice(1)) expect(after(redone())).toEqual(state);
    }),
  );
});

test("it has no spread", () => {
  expect(readFileSync(new URL("../../examples/redux-undo.ts", import.meta.url), "utf8")).not.toContain("...");
});
