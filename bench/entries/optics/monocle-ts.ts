import { pipe } from "fp-ts/lib/function.js";
import { Traversable } from "fp-ts/lib/ReadonlyArray.js";
import * as L from "monocle-ts/lib/Lens.js";
import * as O from "monocle-ts/lib/Optional.js";
import * as T from "monocle-ts/lib/Traversal.js";
import { increment, isCircle, isHit, opticsEntry } from "./work.js";
import type { Employee, Listed, Nested, Scene, Sheet } from "./work.js";

const number = pipe(L.id<Employee>(), L.prop("company"), L.prop("address"), L.prop("street"), L.prop("no"));
const radii = pipe(L.id<Scene>(), L.prop("shapes"), L.traverse(Traversable), T.filter(isCircle), T.prop("radius"));

export default opticsEntry({
  other([a, b, c, d]) {
    const one = pipe(L.id<Nested>(), L.prop(a), L.prop(b), L.prop(c), L.prop(d));
    const all = pipe(L.id<Listed>(), L.prop(a), L.traverse(Traversable), T.filter(isHit), T.prop(d));
    return (x, xs) => [
      one.get(x),
      L.modify((n: number) => n * 2)(one)(x),
      T.getAll(xs)(all),
      T.modify((n: number) => n - 1)(all)(xs),
    ];
  },
  get: number.get,
  modify: L.modify(increment)(number),
  modifyEach: T.modify(increment)(radii),
  collect: (scene) => T.getAll(scene)(radii),
  inline: (employee) =>
    pipe(
      L.id<Employee>(),
      L.prop("company"),
      L.prop("address"),
      L.prop("street"),
      L.prop("no"),
      L.modify(increment),
    )(employee),
  inlineIndex: (sheet, i) =>
    pipe(L.id<Sheet>(), L.prop("rows"), L.index(i), O.prop("cell"), O.prop("value"), O.modify(increment))(sheet),
});
