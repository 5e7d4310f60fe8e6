import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { data, type Either, type Infer, type Issue, newtype, optic, type Prism, t } from "bifocal";
import { type Codec, codec, type Json } from "bifocal/json";
import { expectTypeOf } from "vitest";

const Email = newtype("Email", t.string);
const Tree = data("Tree", (self) => ({ Leaf: {}, Node: { owner: Email, at: t.date, kids: t.array(self) } }));
type Tree = Infer<typeof Tree>;

const trees = codec(Tree);
declare const tree: Tree;

expectTypeOf(trees).toExtend<Codec<Tree>>();
expectTypeOf(trees.encode(tree)).toEqualTypeOf<Json>();
expectTypeOf(codec(t.date).decode(null)).toEqualTypeOf<Either<readonly Issue[], Date>>();
expectTypeOf(codec(t.date).prism).toEqualTypeOf<Prism<unknown, Date>>();

export const patched: Either<readonly Issue[], Tree> = trees.patch(tree, trees.diff(tree, tree));
export const fromRequest = (body: unknown): Either<readonly Issue[], Tree> => trees.patch(tree, body);
export const standard: StandardSchemaV1<Json, Tree> & StandardJSONSchemaV1<Json, Tree> = trees;
export const dates: Date[] = optic<unknown[]>().each().compose(codec(t.date).prism).toArray([]);
export const stored = <A>({ encode }: Codec<A>, value: A): string => JSON.stringify(encode(value));

// @ts-expect-error A plain string is no Email.
codec(Email).encode("a@b");
// @ts-expect-error A codec has no parse.
trees.parse(null);
// @ts-expect-error An object of fields is no description.
codec({ at: t.date });
