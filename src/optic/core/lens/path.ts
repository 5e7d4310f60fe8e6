/** Splitting a path takes longer than the update that follows, so the names of recent paths are kept. */
const recent = /* @__PURE__ */ new Map<string, readonly string[]>();

const MAX_PATHS = 512;
const MAX_PATH_LENGTH = 256;

/** The field names in a path such as `"a.b.c"`. */
export function namesIn(path: string): readonly string[] {
  const known = recent.get(path);
  if (known) return known;
  const names = path.split(".");
  if (recent.size >= MAX_PATHS) recent.clear();
  if (path.length <= MAX_PATH_LENGTH) recent.set(path, names);
  return names;
}
