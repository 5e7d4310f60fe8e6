import type { TypeLambda2 } from "../algebra/classes/kind.js";
import type { Closed } from "./profunctor.js";

/** Functions of two like arguments, as a type constructor. */
export interface ZippingLambda extends TypeLambda2 {
  readonly type: (x: this["A"], y: this["A"]) => this["B"];
}

/** Functions of two inputs. Running a Grate with this profunctor gives its `zipWith`. */
export const zippingProfunctor: Closed<ZippingLambda> = {
  dimap: (p, before, after) => (x, y) => after(p(before(x), before(y))),
  closed: (p) => (f, g) => (x) => p(f(x), g(x)),
};
