// @vitest-environment happy-dom
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { App, finishAll, rename, setDone, useBoard } from "../../examples/react-store.js";

const rendered = vi.hoisted((): string[] => []);

// Each component makes one of these elements whenever it renders, so watching React's own JSX function sees every render.
vi.mock("react/jsx-dev-runtime", async (original) => {
  const runtime = await original<any>();
  const components = { main: "App", h1: "Owner", fieldset: "Column", input: "Card" };
  function jsxDEV(type, props, ...rest) {
    if (typeof type === "string" && type in components) rendered.push(`${components[type]} ${props.name ?? ""}`.trim());
    return runtime.jsxDEV(type, props, ...rest);
  }
  return { ...runtime, jsxDEV };
});
vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);

function rendersOf(action: () => unknown) {
  rendered.length = 0;
  act(() => void action());
  return [...rendered].sort();
}

const box = (title: string) => document.querySelector<HTMLInputElement>(`input[name=${title}]`);
let page: ReturnType<typeof createRoot>;
let first: string[];

beforeEach(() => {
  useBoard.setState(useBoard.getInitialState(), true);
  page = createRoot(document.body);
  first = rendersOf(() => page.render(createElement(App)));
});
afterEach(() => act(() => page.unmount()));

test("everything renders once at first", () => {
  expect(first).toEqual(["App", "Card Ship", "Card Test", "Card Write", "Column later", "Column today", "Owner"]);
});

test("ticking a task renders its card and its column, and nothing else", () => {
  expect(rendersOf(() => box("Test").click())).toEqual(["Card Test", "Column today"]);
  expect(useBoard.getState().columns.today.tasks.map((task) => task.done)).toEqual([false, true]);
});

test("renaming renders the heading alone", () => {
  expect(rendersOf(() => rename("Release"))).toEqual(["Owner"]);
  expect(document.querySelector("h1").textContent).toBe("Release");
});

test("an update of every task renders only those that it changed", () => {
  rendersOf(() => [setDone(1, true), setDone(3, true)]);
  expect(rendersOf(finishAll)).toEqual(["Card Test", "Column today"]);
  expect(["Write", "Test", "Ship"].map((title) => box(title).checked)).toEqual([true, true, true]);
});

test("removing a task leaves its neighbours alone", () => {
  rendersOf(() => setDone(1, true));
  expect(rendersOf(() => document.querySelectorAll("button")[1].click())).toEqual(["Column today"]);
  expect(box("Write")).toBeNull();
});

test("an update that changes nothing, or finds nothing, does not even reach the store's listeners", () => {
  const listener = vi.fn();
  const unsubscribe = useBoard.subscribe(listener);
  expect(rendersOf(() => [rename("My board"), setDone(1, false), setDone(99, true)])).toEqual([]);
  expect(listener).not.toHaveBeenCalled();
  unsubscribe();
});

test("a deep copy, by contrast, renders every card", () => {
  const renders = rendersOf(() => useBoard.setState((state) => structuredClone(state)));
  expect(renders).toEqual(["Card Ship", "Card Test", "Card Write", "Column later", "Column today"]);
});
