import { type Employee, opticsEntry, type Scene, type Todo } from "./work.js";

const modify = (employee: Employee): Employee => {
  const { company } = employee;
  const { address } = company;
  const { street } = address;
  return { ...employee, company: { ...company, address: { ...address, street: { ...street, no: street.no + 1 } } } };
};

export const modifyEach = (scene: Scene): Scene => ({
  ...scene,
  shapes: scene.shapes.map((shape) => (shape._tag === "Circle" ? { ...shape, radius: shape.radius + 1 } : shape)),
});

export function collect(scene: Scene): number[] {
  const radii: number[] = [];
  for (const shape of scene.shapes) if (shape._tag === "Circle") radii.push(shape.radius);
  return radii;
}

export default opticsEntry({
  get: (employee) => employee.company.address.street.no,
  modify,
  modifyEach,
  collect,
  inline: modify,
  inlineIndex: (sheet, index) => ({
    ...sheet,
    rows: sheet.rows.map((row, i) =>
      i === index ? { ...row, cell: { ...row.cell, value: row.cell.value + 1 } } : row,
    ),
  }),
  inlineTodo(store, index) {
    const { board } = store;
    const todos = board.todos.slice();
    const todo = todos[index] as Todo;
    todos[index] = { ...todo, status: { ...todo.status, done: !todo.status.done } };
    return { ...store, board: { ...board, todos } };
  },
  inlineKey(directory, name) {
    const { team } = directory;
    const user = team.users[name];
    if (!user) return directory;
    // In V8 this is quicker than a computed key in the literal.
    const users = { ...team.users };
    users[name] = { ...user, stats: { ...user.stats, points: user.stats.points + 1 } };
    return { ...directory, team: { ...team, users } };
  },
  optional(board) {
    const todo = board.todos[3];
    if (!todo?.owner) return board;
    const todos = board.todos.slice();
    todos[3] = { ...todo, owner: { ...todo.owner, points: todo.owner.points + 1 } };
    return { ...board, todos };
  },
  remove: (board) => ({ ...board, todos: board.todos.filter((todo) => !todo.status.done) }),
  prisms(request) {
    const { reply } = request;
    if (reply.tag !== "Right" || reply.value.tag !== "Just") return request;
    const user = reply.value.value;
    return { ...request, reply: { tag: "Right", value: { tag: "Just", value: { ...user, points: user.points + 1 } } } };
  },
});
