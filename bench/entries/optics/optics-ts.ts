import * as O from "optics-ts";
import { increment, isCircle, isHit, opticsEntry } from "./work.js";
import type { Employee, Listed, Nested, Scene, Sheet } from "./work.js";

/** The types of optics-ts refuse readonly arrays, though it never writes to one. */
type Loose<T> = { [K in keyof T]: T[K] extends readonly (infer A)[] ? A[] : T[K] };

const number = O.optic<Employee>().prop("company").prop("address").prop("street").prop("no");
const radii = O.optic<Loose<Scene>>().prop("shapes").elems().guard(isCircle).prop("radius");
const growAll = O.modify(radii)(increment);
const collect = O.collect(radii);

export default opticsEntry({
  other([a, b, c, d]) {
    const one = O.optic<Nested>().prop(a).prop(b).prop(c).prop(d);
    const all = O.optic<Loose<Listed>>().prop(a).elems().guard(isHit).prop(d);
    return (x, xs) => [
      O.get(one)(x),
      O.modify(one)((n) => n * 2)(x),
      O.collect(all)(xs as Loose<Listed>),
      O.modify(all)((n) => n - 1)(xs as Loose<Listed>),
    ];
  },
  get: O.get(number),
  modify: O.modify(number)(increment),
  modifyEach: (scene) => growAll(scene as Loose<Scene>),
  collect: (scene) => collect(scene as Loose<Scene>),
  inline: (employee) =>
    O.modify(O.optic<Employee>().prop("company").prop("address").prop("street").prop("no"))(increment)(employee),
  inlineIndex: (sheet, i) =>
    O.modify(O.optic<Loose<Sheet>>().prop("rows").at(i).prop("cell").prop("value"))(increment)(sheet as Loose<Sheet>),
});
