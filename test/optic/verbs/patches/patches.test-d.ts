import { applyPatch, type JsonPatchOperation, type PatchOperation, withPatches } from "bifocal";
import { expectTypeOf } from "vitest";

type Post = { readonly title: string; readonly tags: readonly string[] };
declare const post: Post;

const { value, patch, inverse } = withPatches(post, ({ title }) => ({ title: title.length }));
expectTypeOf(value).toEqualTypeOf<{ title: number }>();
expectTypeOf(patch).toEqualTypeOf<PatchOperation[]>();
expectTypeOf<PatchOperation["op"]>().toEqualTypeOf<"add" | "remove" | "replace">();

expectTypeOf(applyPatch(post, inverse)).toEqualTypeOf<Post>();
applyPatch(post, [{ op: "move", from: "/tags/0", path: "/tags/-" }] as const);
applyPatch(post, [] as readonly JsonPatchOperation[]);

// @ts-expect-error a move needs "from"
applyPatch(post, [{ op: "move", path: "/title" }]);
// @ts-expect-error an add needs a value
applyPatch(post, [{ op: "add", path: "/title" }]);
// @ts-expect-error there is no such operation
applyPatch(post, [{ op: "merge", path: "", value: {} }]);
// @ts-expect-error a path is a JSON Pointer, not an array of keys
applyPatch(post, [{ op: "remove", path: ["title"] }]);
