import { cached } from "../../shape/cached.js";
import { normalOf } from "../../shape/normalize.js";
import type { Literal, OwnInstances, Shape, StructShape, Variant } from "../../shape/shape.js";
import { forced, type Model, type Root, type Tagging } from "../read/model.js";
import { rewriteRoots } from "./rewrite.js";

/** The objects that make up a union, each with the user's instances for it; `undefined` if it holds anything else. */
function objectsOf(model: Model, union: Shape): Map<StructShape, OwnInstances<unknown> | undefined> | undefined {
  const objects = new Map<StructShape, OwnInstances<unknown> | undefined>();
  const pending = [union];
  const seen = new Set<Shape>();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const shape = forced(next);
    if (seen.has(shape)) continue;
    seen.add(shape);
    if (shape.kind === "union") {
      for (const member of [...shape.members].reverse()) pending.push(member);
      continue;
    }
    const own = shape.kind === "custom" && !model.facts(shape).isParameter ? shape : undefined;
    const object = own ? forced(own.inner) : shape;
    const struct = model.facts(object).surface ?? object;
    if (struct.kind !== "struct") return undefined;
    objects.set(struct, own?.instances);
  }
  return objects;
}

/** The values of a shape that is a union of literals, without `null` or `undefined`. */
export function literalsOf(shape: Shape): readonly Literal[] | undefined {
  const normal = normalOf(shape);
  if (normal.kind === "literal") {
    return normal.values.some((value) => value === null || value === undefined) ? undefined : normal.values;
  }
  const values = normal.kind === "union" ? normal.members.map(literalsOf) : [undefined];
  return values.every((each) => each !== undefined) ? values.flat() : undefined;
}

/** The members under each value of one field, if that field is a tag in all of them. */
function membersByTag(members: readonly StructShape[], name: string): Map<Literal, StructShape[]> | undefined {
  const cases = new Map<Literal, StructShape[]>();
  for (const member of members) {
    const field = member.fields.find((each) => each.name === name);
    const tags = field && literalsOf(field.shape);
    if (!tags) return undefined;
    for (const tag of tags) {
      if (!cases.has(tag)) cases.set(tag, []);
      cases.get(tag)?.push(member);
    }
  }
  return cases;
}

/** The field that best tells members apart: the first declared of those that leave the fewest sharing a tag. */
function taggingOf(members: readonly StructShape[]): Tagging | undefined {
  const candidates = (members[0]?.fields ?? []).flatMap(({ name }) => {
    const cases = membersByTag(members, name);
    if (!cases) return [];
    const keys = new Set([...cases.keys()].map(String));
    const largest = [...cases.values()].reduce((most, each) => Math.max(most, each.length), 0);
    if (keys.size < cases.size || largest === members.length) return [];
    return { largest, discriminant: name, cases: [...cases].map(([tag, each]) => ({ tag, members: each })) };
  });
  return candidates.sort((a, b) => a.largest - b.largest)[0];
}

/** Makes each named union of tagged objects what `data` would describe, and notes its cases. */
export function withVariants(model: Model, roots: readonly Root[]): Root[] {
  // An object that several unions list is one variant in them all, so that later passes visit it once.
  const variantsOf = cached((_: StructShape) => new Map<string, Variant>());
  const variantOf = (
    struct: StructShape,
    discriminant: string,
    tag: Literal,
    instances: Variant["instances"],
  ): Variant => {
    const key = JSON.stringify([discriminant, typeof tag, String(tag)]);
    const known = variantsOf(struct).get(key);
    if (known && known.instances === instances) return known;
    const fields = struct.fields.filter((field) => field.name !== discriminant);
    const variant = model.record({ tag, fields, ...(instances && { instances }) }, model.facts(struct));
    variantsOf(struct).set(key, variant);
    return variant;
  };

  const tagged = (shape: Shape, name: string): Shape => {
    if (shape.kind === "optional" || shape.kind === "nullable" || shape.kind === "custom" || shape.kind === "redact") {
      const inner = tagged(shape.inner, name);
      return inner === shape.inner ? shape : model.record({ ...shape, inner }, model.facts(shape));
    }
    const objects = shape.kind === "union" ? objectsOf(model, shape) : undefined;
    const tagging = objects && taggingOf([...objects.keys()]);
    if (!objects || !tagging) return shape;
    model.record(shape, { tagging });
    const isVariant = ([only, other]: readonly StructShape[]): boolean =>
      !other && !only?.rest && !(only && model.facts(only).isSurface);
    if (!tagging.cases.every(({ members }) => isVariant(members))) return shape;
    const { discriminant } = tagging;
    const variants = tagging.cases.flatMap(({ tag, members }) =>
      members.map((struct) => variantOf(struct, discriminant, tag, objects.get(struct))),
    );
    return model.record({ kind: "data", name, discriminant, variants }, model.facts(shape));
  };

  return rewriteRoots(model, roots, (shape) => {
    const { name } = model.facts(shape);
    return name === undefined ? shape : tagged(shape, name);
  });
}
