import type { Functor } from "./functor.js";
import type { Kind, TypeLambda } from "./kind.js";

/** A container that always has the same slots, so that it can be pulled out of any functor. */
export interface Distributive<G extends TypeLambda> extends Functor<G> {
  /** Turns the nesting inside out: an array of points becomes a point of arrays. */
  readonly distribute: <F extends TypeLambda, A>(functor: Functor<F>, fga: Kind<F, Kind<G, A>>) => Kind<G, Kind<F, A>>;
}

/** A function from `X`, as a type constructor of its result. */
export interface ReaderLambda<X> extends TypeLambda {
  readonly type: (x: X) => this["A"];
}

/** Functions from `X`: a slot for each argument. */
export function readerDistributive<X>(): Distributive<ReaderLambda<X>> {
  return {
    map: (read, f) => (x) => f(read(x)),
    distribute:
      <F extends TypeLambda, A>(functor: Functor<F>, readers: Kind<F, (x: X) => A>) =>
      (x: X) =>
        functor.map<(x: X) => A, A>(readers, (read) => read(x)),
  };
}

/** An object with the keys `K`, as a type constructor of its values. */
export interface FieldsLambda<K extends PropertyKey> extends TypeLambda {
  readonly type: Record<K, this["A"]>;
}

/** Objects with the given keys: a slot for each. */
export function fieldsDistributive<K extends PropertyKey>(keys: readonly K[]): Distributive<FieldsLambda<K>> {
  // `fromEntries` forgets which keys it was given.
  const build = <A>(field: (key: K) => A) => Object.fromEntries(keys.map((key) => [key, field(key)])) as Record<K, A>;
  return {
    map: (fields, f) => build((key) => f(fields[key])),
    distribute: <F extends TypeLambda, A>(functor: Functor<F>, rows: Kind<F, Record<K, A>>) =>
      build((key) => functor.map<Record<K, A>, A>(rows, (row) => row[key])),
  };
}
