import * as R from "ramda";
import { flip, increment, isCircle, isDone, isHit, opticsEntry } from "./work.js";
import type { Circle, Employee, Hit, Listed, Nested, Scene, Shape, Sheet } from "./work.js";
import type { Board, Directory, Store } from "./work.js";

// `path` and `modifyPath` are faster than Ramda's lenses. It has no traversals, so `map` and `filter` stand in.
const number = ["company", "address", "street", "no"];
const points = ["todos", 3, "owner", "points"];
const grow = (shape: Shape): Shape => (isCircle(shape) ? R.modify("radius", increment, shape) : shape);
const radius = R.prop("radius") as (circle: Circle) => number;

export default opticsEntry({
  other([a, b, c, d]) {
    const shrink = (hit: Hit): Hit => R.modify(d, R.dec, hit);
    return (x, xs) => [
      R.path([a, b, c, d], x),
      R.modifyPath<Nested>([a, b, c, d], R.negate, x),
      R.map(R.prop(d), R.filter(isHit, xs[a])),
      R.modify(a, (items: Listed["a"]) => R.map((item) => (isHit(item) ? shrink(item) : item), items), xs),
    ];
  },
  get: (employee) => R.path(number, employee),
  modify: (employee) => R.modifyPath<Employee>(number, increment, employee),
  modifyEach: (scene) => R.modify("shapes", (shapes: Scene["shapes"]) => R.map(grow, shapes), scene),
  collect: (scene) => R.map(radius, R.filter(isCircle, scene.shapes)),
  inline: (employee) => R.modifyPath<Employee>(["company", "address", "street", "no"], increment, employee),
  inlineIndex: (sheet, i) => R.modifyPath<Sheet>(["rows", i, "cell", "value"], increment, sheet),
  inlineTodo: (store, i) => R.modifyPath<Store>(["board", "todos", i, "status", "done"], flip, store),
  inlineKey: (directory, name) =>
    R.modifyPath<Directory>(["team", "users", name, "stats", "points"], increment, directory),
  optional: (board) => (board.todos[3]?.owner ? R.modifyPath<Board>(points, increment, board) : board),
  remove: (board) => R.modify("todos", (todos: Board["todos"]) => R.reject(isDone, todos), board),
});
