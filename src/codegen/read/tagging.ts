import type { Literal, OwnInstances, Shape, StructShape, Variant } from "../../shape/shape.js";
import { force } from "../../derive/rules.js";
import type { Model, Tagging } from "./model.js";

interface Member {
  readonly struct: StructShape;
  readonly instances?: OwnInstances<unknown>;
}

/** The objects that make up a union, or `undefined` if it holds anything else. */
function membersOf(model: Model, shape: Shape): Member[] | undefined {
  const target = force(shape);
  if (target.kind === "struct") return [{ struct: target }];
  if (target.kind === "custom") {
    const struct = force(target.inner);
    const isOwn = !model.notes(target).isParameter;
    return isOwn && struct.kind === "struct" ? [{ struct, instances: target.instances }] : undefined;
  }
  const members = target.kind === "union" ? target.members.map((member) => membersOf(model, member)) : [undefined];
  return members.every((each) => each !== undefined) ? members.flat() : undefined;
}

/** The values of a shape, if it has few enough to name. */
export function literalsOf(shape: Shape): readonly Literal[] | undefined {
  const target = force(shape);
  if (target.kind === "literal")
    return target.values.some((value) => value === null || value === undefined) ? undefined : target.values;
  const values = target.kind === "union" ? target.members.map(literalsOf) : [undefined];
  return values.every((each) => each !== undefined) ? values.flat() : undefined;
}

/** The field that best tells members apart: the first declared of those that leave the fewest sharing a tag. */
function taggingOf(members: readonly StructShape[]): Tagging | undefined {
  const candidates = (members[0]?.fields ?? []).flatMap(({ name }) => {
    const cases = new Map<Literal, StructShape[]>();
    for (const member of members) {
      const field = member.fields.find((each) => each.name === name);
      const tags = field && literalsOf(field.shape);
      if (!tags) return [];
      for (const tag of tags) cases.set(tag, [...(cases.get(tag) ?? []), member]);
    }
    const keys = new Set([...cases.keys()].map(String));
    const largest = [...cases.values()].reduce((most, each) => Math.max(most, each.length), 0);
    if (keys.size < cases.size || largest === members.length) return [];
    return { largest, discriminant: name, cases: [...cases].map(([tag, each]) => ({ tag, members: each })) };
  });
  return candidates.sort((a, b) => a.largest - b.largest)[0];
}

/** Makes a named union of tagged objects what `data` would describe, and notes its cases. */
export function withVariants(model: Model, shape: Shape, name = model.notes(shape).name): Shape {
  if (shape.kind === "optional" || shape.kind === "nullable" || shape.kind === "custom" || shape.kind === "redact") {
    const inner = withVariants(model, shape.inner, name);
    return inner === shape.inner ? shape : model.note({ ...shape, inner }, model.notes(shape));
  }
  const members = shape.kind === "union" ? membersOf(model, shape) : undefined;
  const tagging = members && taggingOf([...new Set(members.map(({ struct }) => struct))]);
  if (!members || !tagging || name === undefined) return shape;
  model.note(shape, { tagging });
  if (tagging.cases.some((each) => each.members.length > 1 || each.members[0]?.rest)) return shape;

  const { discriminant } = tagging;
  const own = new Map(members.map(({ struct, instances }) => [struct, instances]));
  const variants = tagging.cases.flatMap(({ tag, members: structs }) =>
    structs.map((struct): Variant => {
      const instances = own.get(struct);
      return {
        tag,
        fields: struct.fields.filter((field) => field.name !== discriminant),
        ...(instances && { instances }),
      };
    }),
  );
  return model.note({ kind: "data", name, discriminant, variants }, model.notes(shape));
}
