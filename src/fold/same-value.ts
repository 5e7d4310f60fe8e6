import type { Eq } from "../algebra/classes/instances.js";

/** The equality of `Map`, `Set` and `includes`: `===`, except that `NaN` equals itself. */
export const sameValue: Eq<unknown> = { equals: (x, y) => x === y || (x !== x && y !== y) };
