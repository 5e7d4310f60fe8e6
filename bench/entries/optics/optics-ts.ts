import * as O from "optics-ts";
import { increment, isCircle, isHit, opticsEntry } from "./work.js";
import type { Employee, Listed, Nested, Scene, Sheet } from "./work.js";

const number = O.optic<Employee>().prop("company").prop("address").prop("street").prop("no");
const radii = O.optic<Scene>().prop("shapes").elems().guard(isCircle).prop("radius");

export default opticsEntry({
  other([a, b, c, d]) {
    const one = O.optic<Nested>().prop(a).prop(b).prop(c).prop(d);
    const all = O.optic<Listed>().prop(a).elems().guard(isHit).prop(d);
    return (x, xs) => [
      O.get(one)(x),
      O.modify(one)((n) => n * 2)(x),
      O.collect(all)(xs),
      O.modify(all)((n) => n - 1)(xs),
    ];
  },
  get: O.get(number),
  modify: O.modify(number)(increment),
  modifyEach: O.modify(radii)(increment),
  collect: O.collect(radii),
  inline: (employee) =>
    O.modify(O.optic<Employee>().prop("company").prop("address").prop("street").prop("no"))(increment)(employee),
  inlineIndex: (sheet, i) => O.modify(O.optic<Sheet>().prop("rows").at(i).prop("cell").prop("value"))(increment)(sheet),
});
