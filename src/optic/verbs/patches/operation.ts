/** One operation of the RFC 6902 JSON Patches that {@link withPatches} makes. `path` is an RFC 6901 JSON Pointer. */
export type PatchOperation =
  | { readonly op: "add" | "replace"; readonly path: string; readonly value: unknown }
  | { readonly op: "remove"; readonly path: string };

/** Any of the six operations of RFC 6902. {@link applyPatch} takes them all. */
export type JsonPatchOperation =
  | PatchOperation
  | { readonly op: "move" | "copy"; readonly from: string; readonly path: string }
  | { readonly op: "test"; readonly path: string; readonly value: unknown };
