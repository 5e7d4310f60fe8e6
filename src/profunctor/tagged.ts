import { Right } from "../algebra/sums/either.js";
import type { TypeLambda2 } from "../algebra/classes/kind.js";
import type { Choice } from "./profunctor.js";

/** A bare output, as a type constructor that ignores its first parameter. */
export interface TaggedLambda extends TypeLambda2 {
  readonly type: this["B"];
}

/** A value with no input. Running an optic with this profunctor gives its `review`. */
export const taggedProfunctor: Choice<TaggedLambda> = {
  dimap: (p, _, after) => after(p),
  right: (p) => Right(p),
};
