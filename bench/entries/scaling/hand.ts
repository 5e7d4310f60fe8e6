import { maps } from "../hashmap/json.js";
import { equals, hash, mix } from "../instances/by-hand.js";
import type { Expr } from "../instances/model.js";
import { collect, modifyEach } from "../optics/hand.js";
import { scalingEntry } from "./work.js";

function equalsDeep(first: Expr, second: Expr): boolean {
  const stack = [first, second];
  for (let y = stack.pop(), x = stack.pop(); x && y; y = stack.pop(), x = stack.pop()) {
    if ("left" in x && "left" in y && x.tag === y.tag) stack.push(x.right, y.right, x.left, y.left);
    else if (!equals(x, y)) return false;
  }
  return true;
}

export default scalingEntry({
  modifyEach,
  collect,
  equalsAll: (xs, ys) => xs.length === ys.length && xs.every((x, i) => equals(x, ys[i] as Expr)),
  hashAll: (xs) => xs.reduce((state, x) => mix(state, hash(x)), xs.length),
  showAll: (xs) => JSON.stringify(xs),
  equalsDeep,
  maps,
});
