import { optic } from "bifocal";
import { type Employee, increment, type Listed, type Nested, opticsEntry, type Scene, type Sheet } from "./work.js";

const number = optic<Employee>().prop("company").prop("address").prop("street").prop("no");
export const radii = optic<Scene>().prop("shapes").each().variant("_tag", "Circle").prop("radius");

export default opticsEntry({
  other([a, b, c, d]) {
    const one = optic<Nested>().prop(a).prop(b).prop(c).prop(d);
    const all = optic<Listed>().prop(a).each().variant("_tag", "Hit").prop(d);
    return (x, xs) => [one.get(x), one.modify(x, (n) => n * 2), all.toArray(xs), all.modify(xs, (n) => n - 1)];
  },
  get: (employee) => number.get(employee),
  modify: (employee) => number.modify(employee, increment),
  modifyEach: (scene) => radii.modify(scene, increment),
  collect: (scene) => radii.toArray(scene),
  inline: (employee) =>
    optic<Employee>().prop("company").prop("address").prop("street").prop("no").modify(employee, increment),
  inlineIndex: (sheet, i) => optic<Sheet>().prop("rows").at(i).prop("cell").prop("value").modify(sheet, increment),
});
