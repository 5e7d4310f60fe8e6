// At run time a kind is the set of things that it can do, so composing two kinds is intersecting them.

/** Always has exactly one focus. */
export const GET = 1;
/** Its foci can be read. */
export const READ = 2;
/** Its foci can be replaced. */
export const WRITE = 4;
/** Can make a whole from a focus alone. */
export const BUILD = 8;
/** Has at most one focus, which can be replaced. */
export const SINGLE = 16;
/** Can join several wholes, focus by focus. */
export const ZIP = 32;

/** The abilities of a Fold. */
export const FOLD = READ;
/** The abilities of a Getter. */
export const GETTER = GET | READ;
/** The abilities of a Traversal. */
export const TRAVERSAL = READ | WRITE;
/** The abilities of an Optional. */
export const OPTIONAL = TRAVERSAL | SINGLE;
/** The abilities of a Lens. */
export const LENS = OPTIONAL | GET;
/** The abilities of a Prism. */
export const PRISM = OPTIONAL | BUILD;
/** The abilities of a Grate. */
export const GRATE = WRITE | ZIP;
/** The abilities of an Iso. */
export const ISO = LENS | PRISM | GRATE;

/** Each kind by its name. Any intersection of two is here too, unless it is empty. */
export const KINDS = {
  Iso: ISO,
  Lens: LENS,
  Prism: PRISM,
  Optional: OPTIONAL,
  Traversal: TRAVERSAL,
  Getter: GETTER,
  Fold: FOLD,
  Grate: GRATE,
  Setter: WRITE,
  Review: BUILD,
} as const;

/** The name of a kind of optic. */
export type OpticKind = keyof typeof KINDS;

/** The names of the kinds that have all of `abilities`, the strongest first. */
export const kindsWith = (abilities: number): OpticKind[] =>
  (Object.keys(KINDS) as OpticKind[]).filter((name) => (KINDS[name] & abilities) === abilities);

/** The name of the kind that has just these abilities. */
export const kindName = (abilities: number): OpticKind => kindsWith(abilities).pop() as OpticKind;
