// Steps that are made of other optics.
import { GET, SINGLE } from "../abilities.js";
import { fromStep } from "../chain.js";
import { fail } from "../errors.js";
import { type Link, type ManyStep, NONE, type OneStep } from "../link.js";
import { type GivenOptic, removal } from "../operand.js";
import { first, replacing } from "../run/actions.js";
import { type Branching, cursor, lazyFoci } from "./cursor.js";
import { editAtOnce } from "./edits.js";
import { alone, mapFoci } from "./foci.js";

/** Writes `values` over the foci of the one step `link`, each branch into what the one before has made. */
function writeInTurn(source: unknown, values: unknown[], link: Link, foci: readonly unknown[]): unknown {
  // After a removal, a focus that is not the one that was read may be its neighbour.
  const mustStay = values.includes(NONE);
  const replace = replacing(foci, values);
  const walk = cursor(alone(link), source);
  let next = walk.next();
  let used = 0;
  while (!next.done && used < values.length && (!mustStay || Object.is(next.value, foci[used]))) {
    next = walk.next(replace(next.value));
    used++;
  }
  return next.done && used === values.length
    ? next.value
    : fail(link, "writing one part changed which foci another has; the parts must not depend on each other");
}

/** Reading and writing for a branching step with any number of foci. */
export const manyOf = (branching: Branching): Branching & Pick<ManyStep, "items" | "rebuild"> => ({
  ...branching,
  items: (source, link) => lazyFoci(alone(link), source),
  rebuild(source, values, link, foci) {
    const edited = values.includes(NONE) ? editAtOnce(alone(link), source, foci, values) : NONE;
    return edited === NONE ? writeInTurn(source, values, link, foci) : edited;
  },
});

/** The first focus of an operand, or `NONE`. */
export const firstFocus = ({ optic }: GivenOptic, source: unknown): unknown =>
  optic["~perform"]("preview", first, source);

/** The optic that follows whichever of `options` is chosen for the source. */
export function switching<O>(
  name: string,
  abilities: number,
  options: GivenOptic[],
  choose: (source: unknown, link: Link) => GivenOptic,
): O {
  const branching: Branching = { branches: (source, link) => [choose(source, link).last] };
  const base = { name, abilities, ...removal(...options) };
  if (!(abilities & (GET | SINGLE))) return fromStep({ ...base, ...manyOf(branching) });
  // With one focus there is no recursion, so the chosen optic's own verbs, and their fast paths, will do.
  const direct: Pick<OneStep, "get" | "set"> = {
    get: (source, link) => firstFocus(choose(source, link), source),
    set(source, value, link) {
      const { optic, last } = choose(source, link);
      return value === NONE ? mapFoci(last, source, () => NONE) : optic.set(source, value);
    },
  };
  return fromStep({ ...base, ...branching, ...direct });
}
