import * as Optic from "effect/Optic";
import {
  type Employee,
  flip,
  increment,
  type Listed,
  type Nested,
  opticsEntry,
  type Scene,
  type Sheet,
} from "./work.js";
import type { Board, Directory, Store } from "./work.js";

const number = Optic.id<Employee>().key("company").key("address").key("street").key("no");
const radii = Optic.id<Scene>()
  .key("shapes")
  .forEach((shape) => shape.tag("Circle").key("radius"));
const points = Optic.id<Board>()
  .key("todos")
  .at(3)
  .key("owner")
  .refine((owner) => owner !== null)
  .key("points");

export default opticsEntry({
  other([a, b, c, d]) {
    const one = Optic.id<Nested>().key(a).key(b).key(c).key(d);
    const all = Optic.id<Listed>()
      .key(a)
      .forEach((item) => item.tag("Hit").key(d));
    return (x, xs) => [one.get(x), one.modify((n) => n * 2)(x), Optic.getAll(xs, all), all.modifyAll((n) => n - 1)(xs)];
  },
  get: number.get,
  modify: number.modify(increment),
  modifyEach: radii.modifyAll(increment),
  collect: Optic.getAll(radii),
  inline: (employee) =>
    Optic.id<Employee>().key("company").key("address").key("street").key("no").modify(increment)(employee),
  inlineIndex: (sheet, i) => Optic.id<Sheet>().key("rows").at(i).key("cell").key("value").modify(increment)(sheet),
  inlineTodo: (store, i) =>
    Optic.id<Store>().key("board").key("todos").at(i).key("status").key("done").modify(flip)(store),
  inlineKey: (directory, name) =>
    Optic.id<Directory>().key("team").key("users").at(name).key("stats").key("points").modify(increment)(directory),
  optional: points.modify(increment),
});
