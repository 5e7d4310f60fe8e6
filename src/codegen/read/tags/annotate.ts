import type ts from "typescript";
import type { Shape } from "../../../shape/shape.js";
import type { Reader } from "../reader.js";
import { type Instances, readInstances } from "./own.js";
import { type Tags, tagsOf, type Treatment } from "./tags.js";

/** All that the tags on one type or field ask for. */
export interface Annotation {
  readonly treatments: ReadonlySet<Treatment>;
  readonly own?: Instances | undefined;
  /** It is an ignored pointer to a parent, which parsers often leave to a later pass. */
  readonly mayBeMissing?: boolean;
}

interface Tagged {
  readonly node: ts.Node;
  readonly tags: Tags;
}

/** The first `with` counts. Another that names something else is an error, unless the first is the source's own. */
function ownOf(reader: Reader, tagged: readonly Tagged[]): Instances | undefined {
  const named = tagged.flatMap(({ node, tags }) => (tags.own ? readInstances(reader, node, tags.own) : []));
  const [first] = named;
  const rival = named.find(({ symbol }) => symbol !== first?.symbol);
  if (first && rival && first.node.getSourceFile() !== reader.source) {
    const message = `This type already has the instances ${first.name}, from another tag. Keep one of the two.`;
    reader.model.problems.push({ place: rival.place, message });
  }
  return first;
}

function annotationOf(reader: Reader, tagged: readonly Tagged[], more: readonly Treatment[]): Annotation {
  for (const { tags } of tagged) reader.model.problems.push(...tags.problems);
  return {
    treatments: new Set([...more, ...tagged.flatMap(({ tags }) => [...tags.treatments])]),
    own: ownOf(reader, tagged),
  };
}

/** What the tags on a type's re-exports and declarations ask for. */
export function typeAnnotation(reader: Reader, symbol: ts.Symbol, nodes: readonly ts.Node[]): Annotation {
  const declared = nodes.map((node) => ({ node, tags: tagsOf(node) }));
  return annotationOf(reader, [...reader.overrides.reExportsOf(symbol), ...declared], []);
}

/** What the tags on a field, and those that list it, ask for. */
export function fieldAnnotation(reader: Reader, holder: ts.Type, field: ts.Symbol): Annotation {
  const tagged = reader.syntax.program.declarations(field).map((node) => ({ node, tags: tagsOf(node) }));
  for (const { tags } of tagged) {
    const message = 'On a field, @derive takes ignore, redact, reference, or "with" and the name of your own instance.';
    if (tags.derive) tags.problems.push({ place: tags.derive.place, message });
  }
  const listings = reader.overrides.listingsOf(holder, field);
  const treatments = listings.map(({ treatment }) => treatment);
  // `show` and `parse` enter an ignored field, and would go round in circles in a parent pointer.
  const pointsBack = listings.some((listing) => listing.treatment === "ignore" && listing.pointsBack(field));
  if (pointsBack) treatments.push("reference");
  // An Error's stack says where it was made, and is no part of its value.
  if (field.name === "stack" && reader.syntax.inLibrary(field)) treatments.push("ignore");
  return { ...annotationOf(reader, tagged, treatments), mayBeMissing: pointsBack };
}

/** The shape of values of some types that are equal only to themselves. */
function referenceTo({ syntax, share }: Reader, types: readonly ts.Type[]): Shape {
  const present = types.filter((type) => !syntax.has(type, "Null") && !syntax.has(type, "VoidLike"));
  const isObject = (type: ts.Type): boolean =>
    syntax.has(type, "Object") && !syntax.isCallable(type) && !syntax.isEmpty(type);
  let shape: Shape = { kind: "reference" };
  if (present.length === 0) shape = { kind: "never" };
  else if (present.every((type) => syntax.isCallable(type))) shape = { kind: "reference", typeOf: "function" };
  else if (present.every(isObject)) shape = { kind: "reference", typeOf: "object" };
  if (types.some((type) => syntax.has(type, "Null"))) shape = { kind: "nullable", inner: shape };
  if (types.some((type) => syntax.has(type, "VoidLike"))) shape = { kind: "optional", inner: shape };
  return share(shape);
}

/** The shape that `read` gives for the union of `types`, or else a reference, if that is asked for. */
export const readUnlessReference = (
  reader: Reader,
  { treatments }: Annotation,
  types: readonly ts.Type[],
  read: () => Shape,
): Shape => (treatments.has("reference") ? referenceTo(reader, types) : read());

/**
 * A shape with all else that its tags ask for. On a field, instances of one's own are for the values that are there.
 */
export function annotate(shape: Shape, { treatments, own }: Annotation, isField: boolean): Shape {
  const withOwn = (inner: Shape): Shape => {
    if (!own) return inner;
    const mayBeAbsent = isField && (inner.kind === "optional" || inner.kind === "nullable");
    return mayBeAbsent ? { kind: inner.kind, inner: withOwn(inner.inner) } : own.around(inner);
  };
  const shown: Shape = treatments.has("redact") ? { kind: "redact", inner: withOwn(shape) } : withOwn(shape);
  return treatments.has("ignore") ? { kind: "ignore", inner: shown } : shown;
}
