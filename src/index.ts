/**
 * Optics, data types, newtypes and derived instances, with Maybe and Either.
 *
 * @module bifocal
 */
export { contains } from "./lens/contains.js";
export { entries } from "./lens/entries.js";
export { filtered } from "./lens/filtered.js";
export { append, insertAt, prepend } from "./lens/gaps.js";
export { grate, zipWith } from "./lens/grate.js";
export { inverse } from "./lens/inverse.js";
export { iso } from "./lens/iso.js";
export { lens } from "./lens/lens.js";
export { non } from "./lens/non.js";
export { fst, snd } from "./lens/pair.js";
export { partsOf } from "./lens/parts-of.js";
export { omit, pick } from "./lens/pick.js";
export { lensFromStore, lensStore } from "./lens/store.js";
export { structLens } from "./lens/struct.js";
export { byVariant, choosing, type VariantLenses } from "./lens/sums.js";
export type { OpticKind } from "./optic/core/abilities.js";
export { type AsyncOptions, modifyAsyncWith } from "./optic/verbs/async.js";
export { optic } from "./optic/core/chain.js";
export { explain, type Explanation } from "./optic/verbs/explain.js";
export { countOf, everyOf, findOf, fociOf, foldMapOf, foldOf } from "./optic/verbs/folding.js";
export { maximumOf, minimumOf, someOf, sumOf } from "./optic/verbs/folding.js";
export { matching } from "./optic/verbs/matching.js";
export type {
  Fold,
  Getter,
  Grate,
  Iso,
  Lens,
  Optional,
  Prism,
  Review,
  Setter,
  Traversal,
} from "./optic/types/kinds.js";
export type { PGrate, PIso, PLens, POptional, PPrism, PSetter, PTraversal } from "./optic/types/kinds.js";
export type { FoldKind, GetterKind, GrateKind, Join, LensKind, OptionalKind } from "./optic/types/kinds.js";
export type { PrismKind, ReviewKind, SetterKind, TraversalKind } from "./optic/types/kinds.js";
export { builder, folding, getter, setter } from "./optic/core/one-way.js";
export { fromProfunctor } from "./optic/core/opaque.js";
export type { ElementOf } from "./optic/types/contents.js";
export type { Start } from "./optic/types/named.js";
export type { Optic } from "./optic/types/optic.js";
export { applyPatch } from "./optic/verbs/patches/apply-patch.js";
export type { JsonPatchOperation, PatchOperation } from "./optic/verbs/patches/operation.js";
export { type Patched, withPatches } from "./optic/verbs/patches/with-patches.js";
export { type Located, modifyWithPath, type Path, pathsOf } from "./optic/verbs/paths.js";
export type { Refused } from "./optic/types/refusal.js";
export type { PropKind } from "./optic/types/writable.js";
export type { Writes, WritesOf } from "./optic/types/kinds.js";
export type { Defaulted, Every, Held, Narrowed, NonNull, One, Tagged, When } from "./optic/types/route.js";
export type { Merge, Remove, Transform, Traverse, Update } from "./optic/types/verbs.js";
export { updates } from "./optic/verbs/updates.js";
export { type FocusError, validate } from "./optic/verbs/validate.js";
export { headAndTail, initAndLast } from "./prism/arrays.js";
export { instanceOf, only, variants } from "./prism/filters.js";
export { optional } from "./prism/optional.js";
export { orElse } from "./prism/or-else.js";
export { prism } from "./prism/prism.js";
export { just, left, nothing, right } from "./prism/sums.js";
export { json, numeric } from "./prism/text.js";
export { fanin, splitChoice } from "./profunctor/choice.js";
export { fanout, splitStrong } from "./profunctor/strong.js";
export { adjoin } from "./traversal/adjoin.js";
export { both, keys, traversed } from "./traversal/containers.js";
export { lazy } from "./traversal/lazy.js";
export { dropping, slice, taking } from "./traversal/slices.js";
export { chars, words } from "./traversal/text.js";
export { traversal } from "./traversal/traversal.js";

export type { Composite, Fields, Form, Formed, ObjectOf, Struct } from "./adt/describe/composite.js";
export { data, type NoReservedTag } from "./adt/describe/data.js";
export type {
  CaseOf,
  DataAssert,
  DataMembers,
  DataOptions,
  DataType,
  DataValue,
  Payload,
  Variants,
} from "./adt/describe/data-type.js";
export type { Describable, Description, Infer, Input } from "./adt/describe/description.js";
export type { Guards, TagKey } from "./adt/match/guards.js";
export { formatIssue, type Issue, ParseError } from "./adt/parse/issue.js";
export type { Handled, Handlers, Match, NoStrayHandler } from "./adt/match/match.js";
export { matchOn } from "./adt/match/match-on.js";
export { type Brand, type Newtype, newtype, type NewtypeOf, type NewtypeOptions } from "./adt/describe/newtype.js";
export type { Lifted } from "./adt/describe/lift.js";
export { parse } from "./adt/parse/parse.js";
export { children, descendants, everywhere } from "./adt/recursion/optics.js";
export { cata, type Layer, rewrite, type RewriteOptions, transform } from "./adt/recursion/schemes.js";
export type { Recursive, RecursiveCase, RecursiveFields, Self, SelfDescription, Tied } from "./adt/describe/self.js";
export type { Literal, OwnInstances } from "./shape/shape.js";
export type { DeferredProps, StandardProps } from "./adt/describe/standard-props.js";
export type { StandardIssue, StandardResult, StandardSchema } from "./shape/standard.js";
/** The descriptions: `t.number`, `t.array(t.string)`, `t.struct({ x: t.number })` and the rest. */
export * as t from "./adt/describe/t.js";

export { derive, type Derived } from "./derive/derive.js";
export { HashMap } from "./hash/hash-map.js";
export { HashSet, type SetLike } from "./hash/hash-set.js";

export { arrayInstances, type ArrayLambda } from "./algebra/classes/array.js";
export type { Content } from "./algebra/classes/content.js";
export { Either, eitherBifunctor, eitherInstances, Left, Right } from "./algebra/sums/either.js";
export type { EitherFunctions, EitherLambda, EitherLambda2 } from "./algebra/sums/either.js";
export type { Applicative, Bifunctor, Foldable, Functor, Monad, Traversable } from "./algebra/classes/functor.js";
export { type IdentityLambda, identityMonad } from "./algebra/classes/identity.js";
export type { Eq, Hash, Ord, Ordering, Show } from "./algebra/classes/instances.js";
export type { Kind, Kind2, TypeLambda, TypeLambda2 } from "./algebra/classes/kind.js";
export { Just, Maybe, type MaybeFunctions, maybeInstances, type MaybeLambda, Nothing } from "./algebra/sums/maybe.js";
export type { Monoid, Semigroup } from "./algebra/monoids/monoid.js";
export { type Pair, pairBifunctor, type PairLambda } from "./algebra/classes/pair.js";
export { traverse } from "./algebra/classes/traverse.js";
export { type Validation, validationApplicative } from "./algebra/sums/validation.js";
export { bigintOrder, booleanOrder, dateOrder, numberOrder, stringOrder } from "./algebra/orders/order.js";
export { chainOrders, fromCompare, orderBy, reverseOrder } from "./algebra/orders/order.js";
export { clamp, max, min, sort, unique } from "./algebra/orders/sort.js";

export { configure, type Settings } from "./compile/configure.js";
export { copy } from "./value/symbols.js";
