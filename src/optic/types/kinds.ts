import type { Optic } from "./optic.js";

/** The kinds that can serve as a {@link Lens}. */
export type LensKind = "Iso" | "Lens";
/** The kinds that can serve as a {@link Prism}. */
export type PrismKind = "Iso" | "Prism";
/** The kinds that can serve as an {@link Optional}. */
export type OptionalKind = LensKind | PrismKind | "Optional";
/** The kinds that can serve as a {@link Traversal}. */
export type TraversalKind = OptionalKind | "Traversal";
/** The kinds that can serve as a {@link Getter}. */
export type GetterKind = LensKind | "Getter";
/** The kinds that can serve as a {@link Fold}. */
export type FoldKind = TraversalKind | GetterKind | "Fold";
/** The kinds that can serve as a {@link Grate}. */
export type GrateKind = "Iso" | "Grate";
/** The kinds that can serve as a {@link Setter}. */
export type SetterKind = TraversalKind | GrateKind | "Setter";
/** The kinds that can serve as a {@link Review}. */
export type ReviewKind = PrismKind | "Review";

/** The kind that you get by composing optics of the kinds in the union `K`, or `never` if they do not compose. */
// prettier-ignore
export type Join<K> =
  [K] extends ["Iso"] ? "Iso"
  : [K] extends [LensKind] ? "Lens"
  : [K] extends [PrismKind] ? "Prism"
  : [K] extends [OptionalKind] ? "Optional"
  : [K] extends [TraversalKind] ? "Traversal"
  : [K] extends [GetterKind] ? "Getter"
  : [K] extends [FoldKind] ? "Fold"
  : [K] extends [GrateKind] ? "Grate"
  : [K] extends [SetterKind] ? "Setter"
  : [K] extends [ReviewKind] ? "Review"
  : never;

/** What an optic that writes accepts and gives: a `B` in place of the focus, and a `T` as the new whole. */
export interface Writes<in B, out T> {
  /** Only types are compared; no value has this member. */
  readonly write: (focus: B) => T;
}

/** What each kind writes. The kinds that only read are bound to nothing. */
export type WritesOf<B, T> = Record<SetterKind | ReviewKind, Writes<B, T>> & Record<"Getter" | "Fold", object>;

/** An optic that converts between `S` and `A`, both ways and without loss. It has every verb. */
export type Iso<S, A> = Optic<"Iso", S, S, A, A>;
/** An optic with exactly one focus `A` in an `S`, such as a field. */
export type Lens<S, A> = Optic<LensKind, S, S, A, A>;
/** An optic onto one case of an `S`, such as a member of a union. `review` builds an `S` from the focus. */
export type Prism<S, A> = Optic<PrismKind, S, S, A, A>;
/** An optic with at most one focus `A` in an `S`, such as an element at an index. */
export type Optional<S, A> = Optic<OptionalKind, S, S, A, A>;
/** An optic with any number of foci `A` in an `S`, in order. */
export type Traversal<S, A> = Optic<TraversalKind, S, S, A, A>;
/** A read-only optic with exactly one focus. */
export type Getter<S, A> = Optic<GetterKind, S, S, A, A>;
/** A read-only optic with any number of foci. */
export type Fold<S, A> = Optic<FoldKind, S, S, A, A>;
/** An optic onto the parts of an `S` whose structure is fixed. `zipWith` joins two such wholes part by part. */
export type Grate<S, A> = Optic<GrateKind, S, S, A, A>;
/** A write-only optic with any number of foci. */
export type Setter<S, A> = Optic<SetterKind, S, S, A, A>;
/** An optic that only builds an `S` from an `A`. */
export type Review<S, A> = Optic<ReviewKind, S, S, A, A>;

/** An {@link Iso} where writing a `B` in place of the `A` turns the `S` into a `T`. */
export type PIso<S, T, A, B> = Optic<"Iso", S, T, A, B>;
/** A {@link Lens} where writing a `B` in place of the `A` turns the `S` into a `T`. */
export type PLens<S, T, A, B> = Optic<LensKind, S, T, A, B>;
/** A {@link Prism} where writing a `B` in place of the `A` turns the `S` into a `T`. */
export type PPrism<S, T, A, B> = Optic<PrismKind, S, T, A, B>;
/** An {@link Optional} where writing a `B` in place of the `A` turns the `S` into a `T`. */
export type POptional<S, T, A, B> = Optic<OptionalKind, S, T, A, B>;
/** A {@link Traversal} where writing `B`s in place of the `A`s turns the `S` into a `T`. */
export type PTraversal<S, T, A, B> = Optic<TraversalKind, S, T, A, B>;
/** A {@link Grate} where writing `B`s in place of the `A`s turns the `S` into a `T`. */
export type PGrate<S, T, A, B> = Optic<GrateKind, S, T, A, B>;
/** A {@link Setter} where writing `B`s in place of the `A`s turns the `S` into a `T`. */
export type PSetter<S, T, A, B> = Optic<SetterKind, S, T, A, B>;
