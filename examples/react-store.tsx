// A board of tasks in a Zustand store. An optic's update shares all that it does not touch, and gives back the very
// same state when nothing changed, so React renders only the components whose part of the state is new.
import { optic } from "bifocal";
import { memo } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";

export interface Task {
  readonly id: number;
  readonly title: string;
  readonly done: boolean;
}

export interface Board {
  readonly owner: { readonly profile: { readonly name: string } };
  readonly columns: Readonly<Record<string, { readonly tasks: readonly Task[] }>>;
}

const board = optic<Board>();
const ownerName = board.path("owner.profile.name");
const allTasks = board.prop("columns").each().prop("tasks").each();
const tasksIn = (column: string) => board.prop("columns").key(column).prop("tasks");
const taskWith = (id: number) => allTasks.when((task) => task.id === id);

export const useBoard = create<Board>(() => ({
  owner: { profile: { name: "My board" } },
  columns: {
    today: {
      tasks: [
        { id: 1, title: "Write", done: false },
        { id: 2, title: "Test", done: false },
      ],
    },
    later: { tasks: [{ id: 3, title: "Ship", done: false }] },
  },
}));

// A verb with no source is a function from state to state, which is what `setState` takes.
const { setState } = useBoard;
export const rename = (name: string) => setState(ownerName.set(name));
export const setDone = (id: number, done: boolean) => setState(taskWith(id).prop("done").set(done));
export const finishAll = () => setState(allTasks.prop("done").set(true));
export const clearDone = () => setState(allTasks.when((task) => task.done).remove());

function Owner() {
  // A reader works detached, so it is a selector as it stands.
  return <h1>{useBoard(ownerName.get)}</h1>;
}

const Card = memo(({ task }: { task: Task }) => (
  <label>
    <input type="checkbox" name={task.title} checked={task.done} onChange={() => setDone(task.id, !task.done)} />
    {task.title}
  </label>
));

function Column({ name }: { name: string }) {
  const tasks = useBoard(tasksIn(name).preview) ?? [];
  return (
    <fieldset name={name}>
      <legend>{name}</legend>
      {tasks.map((task) => (
        <Card key={task.id} task={task} />
      ))}
    </fieldset>
  );
}

export function App() {
  const names = useBoard(useShallow((state) => Object.keys(state.columns)));
  return (
    <main>
      <Owner />
      {names.map((name) => (
        <Column key={name} name={name} />
      ))}
      <button onClick={finishAll}>Finish all</button>
      <button onClick={clearDone}>Clear done</button>
    </main>
  );
}
