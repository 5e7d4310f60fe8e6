/** A seeded source of whole numbers below a bound, so that every process makes the same inputs. */
export function seeded(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/** An array of `length` values. */
export function times<A>(length: number, make: (index: number) => A): A[] {
  const values: A[] = [];
  for (let i = 0; i < length; i++) values.push(make(i));
  return values;
}
