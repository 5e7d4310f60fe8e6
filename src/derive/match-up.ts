/**
 * Whether two lists of one length hold equal members in some order. It yields the pairs that it needs compared and is
 * sent the answers, so that the walk can run it on its own stack.
 */
export function* matchUp<A>(
  xs: readonly A[],
  ys: readonly A[],
  hash: (member: A) => number,
): Generator<readonly [A, A], boolean, boolean> {
  if (xs.length === 1) return yield [xs[0] as A, ys[0] as A];
  const unmatched = new Map<number, A[]>();
  for (const y of ys) {
    const key = hash(y) | 0;
    const alike = unmatched.get(key);
    if (alike) alike.push(y);
    else unmatched.set(key, [y]);
  }
  // Both from the end, so that lists in the same order take linear time even when every hash is the same.
  for (const x of [...xs].reverse()) {
    const alike = unmatched.get(hash(x) | 0) ?? [];
    let at = alike.length - 1;
    while (at >= 0 && !(yield [x, alike[at] as A])) at--;
    if (at < 0) return false;
    alike.splice(at, 1);
  }
  return true;
}
