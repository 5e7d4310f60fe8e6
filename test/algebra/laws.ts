import { identityMonad, Just, maybeInstances, Nothing } from "bifocal";
import fc from "fast-check";
import { expect, it } from "vitest";
import { writer } from "./effects.js";

export const small = fc.integer({ min: -5, max: 5 });
export const smalls = fc.array(small, { maxLength: 8 });
export const fn = fc.func(small);
export const maybes = fc.oneof({ arbitrary: small.map(Just), weight: 4 }, fc.constant(Nothing));

/** Runs a property whose last argument is its body. */
export const holds = (...parts) => fc.assert(fc.property(...parts));

const id = (x) => x;

/** A test that the two sides which `sides` gives look the same through `view`. */
function law(name, view, arbitraries, sides) {
  it(name, () => {
    holds(...arbitraries, (...values) => {
      const [left, right] = sides(...values);
      expect(view(left)).toEqual(view(right));
    });
  });
}

export function functorLaws({ map }, values, view = id) {
  law("Functor: identity", view, [values], (fa) => [map(fa, id), fa]);
  law("Functor: composition", view, [values, fn, fn], (fa, f, g) => [map(map(fa, f), g), map(fa, (a) => g(f(a)))]);
}

export function applicativeLaws(F, values, view = id) {
  const { of, map, map2 } = F;
  const pair = (a, b) => [a, b];
  functorLaws(F, values, view);
  law("Applicative: left identity", view, [small, values], (a, fb) => [map2(of(a), fb, pair), map(fb, (b) => [a, b])]);
  law("Applicative: right identity", view, [values, small], (fa, b) => [map2(fa, of(b), pair), map(fa, (a) => [a, b])]);
  law("Applicative: associativity", view, [values, values, values], (fa, fb, fc) => [
    map2(map2(fa, fb, pair), fc, ([a, b], c) => [a, b, c]),
    map2(fa, map2(fb, fc, pair), (a, [b, c]) => [a, b, c]),
  ]);
  if (F.halts) {
    law("Applicative: nothing matters after a halt", view, [values, values], (fa, fb) => [
      F.halts(fa) ? map2(fa, fb, pair) : fa,
      fa,
    ]);
  }
}

export function monadLaws(M, values, view = id) {
  const { of, map, map2, flatMap } = M;
  const arrows = fc.func(values);
  applicativeLaws(M, values, view);
  law("Monad: left identity", view, [small, arrows], (a, f) => [flatMap(of(a), f), f(a)]);
  law("Monad: right identity", view, [values], (fa) => [flatMap(fa, of), fa]);
  law("Monad: associativity", view, [values, arrows, arrows], (fa, f, g) => [
    flatMap(flatMap(fa, f), g),
    flatMap(fa, (a) => flatMap(f(a), g)),
  ]);
  law("Monad: map2 agrees with flatMap", view, [values, values, fn], (fa, fb, f) => [
    map2(fa, fb, f),
    flatMap(fa, (a) => map(fb, (b) => f(a, b))),
  ]);
}

/** A writer around a Maybe. */
const composed = {
  of: (a) => writer.of(Just(a)),
  map: (fa, f) => writer.map(fa, (ma) => maybeInstances.map(ma, f)),
  map2: (fa, fb, f) => writer.map2(fa, fb, (ma, mb) => maybeInstances.map2(ma, mb, f)),
};

export function traversableLaws({ map, traverse }, values, elements, view = id) {
  const logged = (f) => (a) => [f(a), [a]];
  const inside = (fa) => composed.map(fa, view);
  law("Traversable: identity", view, [values, fn], (ta, f) => [traverse(identityMonad, ta, f), map(ta, f)]);
  law("Traversable: visits each element once, in order", id, [values], (ta) => [
    traverse(writer, ta, logged(id))[1],
    elements(ta),
  ]);
  law("Traversable: composition", inside, [values, fn, fc.func(maybes)], (ta, f, g) => [
    traverse(composed, ta, (a) => writer.map(logged(f)(a), g)),
    writer.map(traverse(writer, ta, logged(f)), (tb) => traverse(maybeInstances, tb, g)),
  ]);
}

export function foldableLaws({ foldMap, foldl, foldr }, values, elements) {
  const text = { empty: "", concat: (x, y) => x + y };
  const pair = (x, y) => [x, y];
  law("Foldable: foldMap", id, [values], (ta) => [foldMap(text, ta, String), elements(ta).join("")]);
  law("Foldable: foldl", id, [values], (ta) => [foldl(ta, "end", pair), elements(ta).reduce(pair, "end")]);
  law("Foldable: foldr", id, [values], (ta) => [
    foldr(ta, "end", pair),
    elements(ta).reduceRight((b, a) => [a, b], "end"),
  ]);
}

export function bifunctorLaws({ bimap }, values) {
  law("Bifunctor: identity", id, [values], (fab) => [bimap(fab, id, id), fab]);
  law("Bifunctor: composition", id, [values, fn, fn, fn, fn], (fab, f, g, h, k) => [
    bimap(bimap(fab, f, g), h, k),
    bimap(
      fab,
      (a) => h(f(a)),
      (b) => k(g(b)),
    ),
  ]);
}
