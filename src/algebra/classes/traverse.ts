import type { Content } from "./content.js";
import type { Applicative } from "./functor.js";
import type { Kind, TypeLambda } from "./kind.js";

/** Results joined without copying. A leaf has one slot, so it is never mistaken for a branch. */
type Rope<B> = readonly [B, undefined?] | readonly [Rope<B>, Rope<B>];

function flatten<B>(rope: Rope<B>, into: B[]): B[] {
  if (rope[1]) flatten(rope[1], flatten(rope[0], into));
  else into.push(rope[0]);
  return into;
}

/**
 * Runs `f` on each item in order, and gathers the results in an array inside the combined effect. It takes linear
 * time, and needs little stack even where the effect is a function.
 *
 * @example
 * ```ts
 * import { Just, maybeInstances, Nothing, traverse } from "bifocal";
 *
 * const half = (n: number) => (n % 2 === 0 ? Just(n / 2) : Nothing);
 * traverse(maybeInstances, [2, 4], half); // => Just([1, 2])
 * traverse(maybeInstances, [2, 3], half); // => Nothing
 * ```
 */
export function traverse<F extends TypeLambda, A, R, B = Content<F, R>>(
  applicative: Applicative<F>,
  items: Iterable<A>,
  f: (a: A) => R & Kind<F, B>,
): Kind<F, B[]> {
  const effects: Kind<F, B>[] = [];
  for (const item of items) {
    const effect = f(item);
    effects.push(effect);
    if (applicative.halts?.<B>(effect)) break;
  }
  // A balanced tree: a chain of a million nested functions would overflow the stack when it is run.
  const join = (from: number, to: number, middle = (from + to) >>> 1): Kind<F, Rope<B>> =>
    from === middle
      ? applicative.map<B, Rope<B>>(effects[from] as Kind<F, B>, (b) => [b])
      : applicative.map2<Rope<B>, Rope<B>, Rope<B>>(join(from, middle), join(middle, to), (x, y) => [x, y]);
  return effects.length
    ? applicative.map<Rope<B>, B[]>(join(0, effects.length), (rope) => flatten(rope, []))
    : applicative.of<B[]>([]);
}
