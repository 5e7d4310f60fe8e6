/**
 * Folds as values, monoids, and sequences that defer their work.
 *
 * @module bifocal/fold
 */
import * as Folds from "./fold/left/folds.js";

export type { Comonad } from "./algebra/classes/comonad.js";
export { fieldsDistributive, readerDistributive } from "./algebra/classes/distributive.js";
export type { Distributive, FieldsLambda, ReaderLambda } from "./algebra/classes/distributive.js";
export { foldM, kleisli, kleisliAll, sequence } from "./algebra/classes/effects.js";
export { applyN, endoMonoid } from "./algebra/monoids/endo.js";
export { foldable, foldlDefault, foldMap, foldrDefault, iterableFoldable } from "./algebra/classes/foldable.js";
export type { IterableLambda } from "./algebra/classes/foldable.js";
export {
  allMonoid,
  anyMonoid,
  arrayMonoid,
  productMonoid,
  stringMonoid,
  sumMonoid,
} from "./algebra/monoids/monoids.js";
export { firstMonoid, lastMonoid, maxMonoid, maybeMonoid, minMonoid } from "./algebra/monoids/monoids.js";
export { dualMonoid, pairMonoid, structMonoid } from "./algebra/monoids/monoids.js";
export { foldMap1, isNonEmpty, nonEmpty, nonEmptyInstances, nonEmptySemigroup } from "./algebra/classes/non-empty.js";
export type { NonEmptyArray, NonEmptyLambda } from "./algebra/classes/non-empty.js";
export { traverse } from "./algebra/classes/traverse.js";

export { Folds };
export type { CombinedFold } from "./fold/left/combine.js";
export { distributed, leftFoldInstances, leftFoldMonoid, leftFoldProfunctor } from "./fold/left/instances.js";
export type { LeftFoldLambda, LeftFoldLambda2 } from "./fold/left/instances.js";
export { LeftFold, leftFold } from "./fold/left/left-fold.js";
export type { FoldRun, FoldSteps } from "./fold/left/run.js";

export type { LazyFoldr } from "./fold/deferred/sources.js";
export { DList } from "./fold/dlist.js";
export { sequenceEq, sequenceHash, sequenceOrd, sequenceShow } from "./fold/elementwise.js";
export { dlistInstances, lazyListInstances, unfoldrInstances } from "./fold/instances.js";
export { dlistMonoid, lazyListMonoid, unfoldrMonoid } from "./fold/instances.js";
export type { DListLambda, LazyListLambda, SequenceInstances, UnfoldrLambda } from "./fold/instances.js";
export { LazyList } from "./fold/lazy-list.js";
export { type Keyed, lookup, lookupAll } from "./fold/lookup.js";
export { digits, reverseDigits, setBitIndices, unsetBitIndices } from "./fold/numbers.js";
export type { Sequence } from "./fold/sequence.js";
export { textChars, textWords, trimWhitespace } from "./fold/text.js";
export { Unfoldr } from "./fold/unfoldr.js";
