import { just, optic, right } from "bifocal";
import { flip, increment, isDone, opticsEntry } from "./work.js";
import type { Board, Directory, Employee, Listed, Nested, Request, Scene, Sheet, Store } from "./work.js";

const number = optic<Employee>().prop("company").prop("address").prop("street").prop("no");
export const radii = optic<Scene>().prop("shapes").each().variant("_tag", "Circle").prop("radius");
const points = optic<Board>().prop("todos").at(3).prop("owner").nonNull().prop("points");
const finished = optic<Board>().prop("todos").each().when(isDone);
const replied = optic<Request>().prop("reply").compose(right()).compose(just()).prop("points");

export default opticsEntry({
  other([a, b, c, d]) {
    const one = optic<Nested>().prop(a).prop(b).prop(c).prop(d);
    const all = optic<Listed>().prop(a).each().variant("_tag", "Hit").prop(d);
    return (x, xs) => [
      one.get(x),
      one.modify(x, (n) => n * 2),
      all.toArray(xs),
      all.modify(xs, (n) => n - 1),
      optic<Listed>().prop(a).at(1).variant("_tag", "Hit").prop(d).set(xs, 0),
    ];
  },
  get: (employee) => number.get(employee),
  modify: (employee) => number.modify(employee, increment),
  modifyEach: (scene) => radii.modify(scene, increment),
  collect: (scene) => radii.toArray(scene),
  inline: (employee) =>
    optic<Employee>().prop("company").prop("address").prop("street").prop("no").modify(employee, increment),
  inlineIndex: (sheet, i) => optic<Sheet>().prop("rows").at(i).prop("cell").prop("value").modify(sheet, increment),
  inlineTodo: (store, i) =>
    optic<Store>().prop("board").prop("todos").at(i).prop("status").prop("done").modify(store, flip),
  inlineKey: (directory, name) =>
    optic<Directory>().prop("team").prop("users").key(name).prop("stats").prop("points").modify(directory, increment),
  optional: (board) => points.modify(board, increment),
  remove: (board) => finished.remove(board),
  prisms: (request) => replied.modify(request, increment),
});
