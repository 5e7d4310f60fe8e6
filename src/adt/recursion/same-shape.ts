import { cached } from "../../shape/cached.js";
import { depthOf } from "../../shape/lazy.js";
import type { Field, Shape } from "../../shape/shape.js";
import { type Bare, bareOf } from "./view.js";

/** One level of a shape. Two shapes of one kind are the same if their labels are, and their parts are in turn. */
interface Level {
  readonly labels: readonly unknown[];
  readonly parts: readonly (Shape | undefined)[];
}

const namesOf = (fields: readonly Field[]): unknown[] => [fields.length, ...fields.map(({ name }) => name)];
const shapesOf = (fields: readonly Field[]): Shape[] => fields.map(({ shape }) => shape);

const anyKey: Shape = { kind: "string" };

const levelOf = /* @__PURE__ */ cached((bare: Bare): Level => {
  switch (bare.kind) {
    case "unknown":
    case "never":
      return { labels: [], parts: [] };
    case "leaf":
      // A leaf's shape is plain data.
      return { labels: [JSON.stringify(bare.shape, Object.keys(bare.shape).sort())], parts: [] };
    case "literal":
      return { labels: bare.values, parts: [] };
    case "instance":
      return { labels: [bare.shape.type ?? bare.shape.test], parts: [] };
    case "foreign":
      return { labels: [bare.schema], parts: [] };
    case "array":
    case "set":
      return { labels: [], parts: [bare.element] };
    case "map":
      return { labels: [], parts: [bare.key, bare.value] };
    case "tuple":
      return { labels: [bare.slots.length], parts: [...bare.slots, ...bare.trailing, bare.rest] };
    case "struct":
    case "record":
      return { labels: namesOf(bare.fields), parts: [...shapesOf(bare.fields), bare.rest, bare.key ?? anyKey] };
    case "data":
      return {
        labels: [
          bare.name,
          bare.discriminant,
          ...bare.variants.flatMap(({ tag, fields }) => [tag, ...namesOf(fields)]),
        ],
        parts: bare.variants.flatMap(({ fields }) => shapesOf(fields)),
      };
    case "union":
      return { labels: [], parts: bare.members };
    case "nullish":
      return { labels: [bare.absent], parts: [bare.inner] };
    case "newtype":
      return { labels: [bare.shape.name], parts: [bare.inner] };
  }
});

const sameLabels = (x: Level, y: Level): boolean =>
  x.parts.length === y.parts.length &&
  x.labels.length === y.labels.length &&
  x.labels.every((label, index) => Object.is(label, y.labels[index]));

/** How many times one comparison unfolds two types that may have no end. If they agree so far, they are the same. */
const maxUnfoldings = 50;

/** Whether two shapes describe one type. `List(t.number)` makes a new shape each time, so identity would not do. */
export function sameShape(first: Shape, second: Shape): boolean {
  const compared = new Map<Bare, Set<Bare>>();
  let unfoldings = 0;
  // A queue, so that what is left uncompared is what lies deepest.
  const pairs: (readonly [Shape | undefined, Shape | undefined])[] = [[first, second]];
  for (const [left, right] of pairs) {
    if (left === right) continue;
    if (!left || !right) return false;
    if (depthOf(left) > 0 && depthOf(right) > 0 && ++unfoldings > maxUnfoldings) continue;
    const [x, y] = [bareOf(left), bareOf(right)];
    if (x === y || compared.get(x)?.has(y)) continue;
    compared.set(x, (compared.get(x) ?? new Set<Bare>()).add(y));
    if (x.kind !== y.kind || !sameLabels(levelOf(x), levelOf(y))) return false;
    levelOf(x).parts.forEach((part, index) => pairs.push([part, levelOf(y).parts[index]]));
  }
  return true;
}
