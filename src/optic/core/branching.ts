import { GET, SINGLE } from "./abilities.js";
import { fromStep } from "./chain.js";
import { type Branching, cursor, lazyFoci } from "./cursor.js";
import { fail } from "./errors.js";
import { type Link, type ManyStep, NONE, type OneStep } from "./link.js";
import { type Opened, removal, writeParts } from "./parts.js";
import { first } from "./run/actions.js";

/** Writes `values` over the foci of the one step `link`, by way of the cursor. */
function writeAll(source: unknown, values: unknown[], link: Link): unknown {
  const walk = cursor({ ...link, parent: undefined }, source);
  let next = walk.next();
  let used = 0;
  while (!next.done && used < values.length) next = walk.next(values[used++]);
  return next.done && used === values.length
    ? next.value
    : fail(link, "writing one part changed which foci another has; the parts must not depend on each other");
}

/** Reading and writing for a branching step with any number of foci. */
export const manyOf = (branching: Branching): Branching & Pick<ManyStep, "items" | "rebuild"> => ({
  ...branching,
  items: (source, link) => lazyFoci({ ...link, parent: undefined }, source),
  rebuild: writeAll,
});

/** The first focus of `optic`, or `NONE`. */
export const firstFocus = ({ optic }: Opened, source: unknown): unknown => optic["~perform"]("preview", first, source);

/** The optic that follows whichever of `options` is chosen for the source. */
export function switching<O>(
  name: string,
  abilities: number,
  options: Opened[],
  choose: (source: unknown, link: Link) => Opened,
): O {
  const branching: Branching = { branches: (source, link) => [choose(source, link).last] };
  const base = { name, abilities, ...removal(...options) };
  if (!(abilities & (GET | SINGLE))) return fromStep({ ...base, ...manyOf(branching) });
  // With one focus there is no recursion, so the chosen optic's own verbs, and their fast paths, will do.
  const direct: Pick<OneStep, "get" | "set"> = {
    get: (source, link) => firstFocus(choose(source, link), source),
    set(source, value, link) {
      const { optic, last } = choose(source, link);
      return value === NONE ? writeParts(last, source, () => NONE) : optic.set(source, value);
    },
  };
  return fromStep({ ...base, ...branching, ...direct });
}
