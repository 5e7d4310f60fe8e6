// What a careful programmer would write for this one type. It has no guard against depth, cycles or NaN.
import type { Expr } from "./model.js";

export function equals(x: Expr, y: Expr): boolean {
  if (x === y) return true;
  switch (x.tag) {
    case "Num":
      return y.tag === "Num" && x.value === y.value;
    case "Var":
      return y.tag === "Var" && x.name === y.name;
    case "Add":
    case "Mul":
      return y.tag === x.tag && equals(x.left, y.left) && equals(x.right, y.right);
  }
}

const RANK = { Num: 0, Var: 1, Add: 2, Mul: 3 };

export function compare(x: Expr, y: Expr): number {
  if (x.tag !== y.tag) return RANK[x.tag] < RANK[y.tag] ? -1 : 1;
  switch (x.tag) {
    case "Num": {
      const { value } = y as typeof x;
      return x.value === value ? 0 : x.value < value ? -1 : 1;
    }
    case "Var": {
      const { name } = y as typeof x;
      return x.name === name ? 0 : x.name < name ? -1 : 1;
    }
    case "Add":
    case "Mul":
      return compare(x.left, (y as typeof x).left) || compare(x.right, (y as typeof x).right);
  }
}

export function mix(state: number, part: number): number {
  const product = Math.imul(((state << 5) | (state >>> 27)) ^ part, 0x9e3779b1);
  return product ^ (product >>> 15);
}

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  float[0] = value;
  return mix(halves[0] ?? 0, halves[1] ?? 0);
}

/** FNV-1a. */
function hashString(text: string): number {
  let state = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return state;
}

export function hash(x: Expr): number {
  switch (x.tag) {
    case "Num":
      return mix(0x1b873593, hashNumber(x.value));
    case "Var":
      return mix(0x27d4eb2f, hashString(x.name));
    case "Add":
      return mix(mix(0x165667b1, hash(x.left)), hash(x.right));
    case "Mul":
      return mix(mix(0x3c6ef372, hash(x.left)), hash(x.right));
  }
}
