// dig, merge and insertAt
import { type Brand, getter, insertAt, type Lens, optic } from "bifocal";
import { expectTypeOf } from "vitest";

type Shape = { tag: "Circle"; id: number; size: number } | { tag: "Label"; id: number; size: string };
interface User {
  name: string;
  role: "admin" | "guest";
  nick?: string | undefined;
  address?: { city: string; geo: { pair: [number, string]; note?: string } | null };
  onSave: (name: string) => void;
}
declare const user: User;
declare const shape: Shape;
const root = optic<User>();

expectTypeOf(root.dig("address.city").kind).toEqualTypeOf<"Optional">();
expectTypeOf(root.dig("address.geo.pair.1").toArray(user)).toEqualTypeOf<string[]>();
expectTypeOf(root.dig("address.geo.note").toArray(user)).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(root.dig("address.geo").set(user, null)).toEqualTypeOf<User>();
expectTypeOf(root.dig("address.geo.note").remove(user)).toEqualTypeOf<User>();
expectTypeOf(optic<User | null>().dig("name").set(null, "a")).toEqualTypeOf<User | null>();
expectTypeOf(optic<User[]>().each().dig("address.city").kind).toEqualTypeOf<"Traversal">();
expectTypeOf(root.dig("address.city").transform(user, Number).address?.city).toEqualTypeOf<number | undefined>();
expectTypeOf(optic<{ shape?: Shape }>().dig("shape.tag").kind).toEqualTypeOf<"Fold">();
// @ts-expect-error no such field
root.dig("address.cty");
// @ts-expect-error there may be no focus
root.dig("address.city").get(user);
// @ts-expect-error the city is required
root.dig("address.city").remove(user);
// @ts-expect-error likewise, after an annotation
(root as Lens<User, User>).dig("address.city").remove(user);

declare const changes: Partial<User>;
expectTypeOf(root.merge(user, { name: "a", role: "admin", nick: undefined })).toEqualTypeOf<User>();
expectTypeOf(root.merge(user, changes)).toEqualTypeOf<User>();
expectTypeOf(root.merge(user, {})).toEqualTypeOf<User>();
expectTypeOf(root.merge({ role: "guest" })).toEqualTypeOf<(source: User) => User>();
expectTypeOf(
  optic<User[]>()
    .each()
    .merge([user], { onSave: (name) => name.trim() }),
).toEqualTypeOf<User[]>();
root
  .dig("address.geo")
  .nonNull()
  .merge(user, { pair: [1, "a"] });
optic<Record<string, number>>().merge({}, { a: 1 });
optic<Shape>().merge(shape, { id: 1 });
optic<Shape>().variant("Label").merge(shape, { size: "a" });
// @ts-expect-error no such field
root.merge(user, { nmae: "a" });
// @ts-expect-error the wrong type
root.merge(user, { role: "owner" });
// @ts-expect-error the name is required
root.merge(user, { name: undefined });
// @ts-expect-error the tag is read-only
optic<Shape>().merge(shape, { tag: "Label" });
// @ts-expect-error a field whose type differs by variant
optic<Shape>().merge(shape, { size: 1 });
// @ts-expect-error the address may be missing
root.prop("address").merge(user, { city: "a" });
// @ts-expect-error a string has no fields to write
root.prop("name").merge(user, { length: 1 });
// @ts-expect-error the inside of a newtype
optic<{ n: number } & Brand<"Even">>().merge({ n: 1 });
// @ts-expect-error a Getter cannot write
getter((same: User) => same).merge(user, {});

expectTypeOf(optic<readonly number[]>().compose(insertAt(1)).set([], 1)).toEqualTypeOf<readonly number[]>();
expectTypeOf(optic<number[]>().compose(insertAt(-1)).get([])).toEqualTypeOf<number | undefined>();
// @ts-expect-error the elements are numbers
optic<number[]>().compose(insertAt(0)).set([], "a");
// @ts-expect-error a tuple cannot grow
optic<[number]>().compose(insertAt(0)).set([1], 0);
