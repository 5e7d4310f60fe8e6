import * as L from "partial.lenses";
import { flip, increment, isCircle, isDone, isHit, opticsEntry } from "./work.js";

const number = ["company", "address", "street", "no"];
const radii = ["shapes", L.elems, L.when(isCircle), "radius"];
const points = ["todos", 3, "owner", L.when((owner) => owner !== null), "points"];
const finished = ["todos", L.elems, L.when(isDone)];
const tagged = (tag: string): unknown => [L.when((value: { tag: string }) => value.tag === tag), "value"];
const replied = ["reply", tagged("Right"), tagged("Just"), "points"];

export default opticsEntry({
  other(one) {
    const all = [one[0], L.elems, L.when(isHit), one[3]];
    return (x, xs) => [
      L.get(one, x),
      L.modify(one, (n) => n * 2, x),
      L.collect(all, xs),
      L.modify(all, (n) => n - 1, xs),
    ];
  },
  get: (employee) => L.get(number, employee),
  modify: (employee) => L.modify(number, increment, employee),
  modifyEach: (scene) => L.modify(radii, increment, scene),
  collect: (scene) => L.collect(radii, scene),
  inline: (employee) => L.modify(["company", "address", "street", "no"], increment, employee),
  inlineIndex: (sheet, i) => L.modify(["rows", i, "cell", "value"], increment, sheet),
  inlineTodo: (store, i) => L.modify(["board", "todos", i, "status", "done"], flip, store),
  inlineKey: (directory, name) => L.modify(["team", "users", name, "stats", "points"], increment, directory),
  optional: (board) => L.modify(points, increment, board),
  remove: (board) => L.remove(finished, board),
  prisms: (request) => L.modify(replied, increment, request),
});
