import { isPlain } from "./kind.js";

/** Whether two arrays hold the same values. */
export const sameItems = (xs: readonly unknown[], ys: readonly unknown[]): boolean =>
  xs.length === ys.length && xs.every((x, i) => Object.is(x, ys[i]));

/** Whether two arrays, or two plain objects, hold the same values. Nothing can be said of anything else. */
export function sameContents(x: unknown, y: unknown): boolean {
  if (Array.isArray(x) && Array.isArray(y)) return sameItems(x, y);
  if (!isPlain(x) || !isPlain(y)) return false;
  const keys = Reflect.ownKeys(x);
  return (
    keys.length === Reflect.ownKeys(y).length && keys.every((key) => Object.hasOwn(y, key) && Object.is(x[key], y[key]))
  );
}
