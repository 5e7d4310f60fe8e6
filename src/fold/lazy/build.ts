import { type Cell, cons, later, nil } from "./cell.js";

/** The items of an iterable, each read when it is first needed. */
export function cellsOf<A>(items: Iterable<A>): Cell<A> {
  let iterator: Iterator<A> | undefined;
  // A generator that has thrown says that it is done, which would pass for the end of the list on a second try.
  let failure: { readonly error: unknown } | undefined;
  const read = (): Cell<A> => {
    if (failure) throw failure.error;
    try {
      const next = (iterator ??= items[Symbol.iterator]()).next();
      return next.done ? nil : cons(next.value, later(read));
    } catch (error) {
      failure = { error };
      throw error;
    }
  };
  return later(read);
}

export function iterate<A>(first: A, next: (item: A) => A): Cell<A> {
  const rest = later(() => iterate(next(first), next));
  return cons(first, rest);
}
