import { TRAVERSAL } from "../optic/core/abilities.js";
import { Chain, fromStep } from "../optic/core/chain.js";
import { manyOf } from "../optic/core/walk/branching.js";
import { callable } from "../optic/core/errors.js";
import type { PTraversal } from "../optic/types/kinds.js";
import type { Link } from "../optic/core/link.js";

/**
 * Makes a traversal on first use, so that its definition can refer to itself. Recursion through steps, `compose`,
 * `adjoin`, `orElse` and `choosing` cannot overflow the stack, however deep the value is. A cyclic value throws a
 * TypeError.
 *
 * @example
 * ```ts
 * import { adjoin, lazy, optic, type Traversal } from "bifocal";
 *
 * type Folder = { name: string; folders: Folder[] };
 * const folder = optic<Folder>();
 * const names: Traversal<Folder, string> = lazy(() =>
 *   adjoin(folder.prop("name"), folder.prop("folders").each().compose(names)),
 * );
 * names.toArray({ name: "src", folders: [{ name: "lens", folders: [] }] }); // => ["src", "lens"]
 * ```
 */
export function lazy<S, T, A, B>(make: () => PTraversal<S, T, A, B>): PTraversal<S, T, A, B> {
  callable(make, "lazy");
  let made: (Link | undefined)[] | undefined;
  const branches = (): (Link | undefined)[] => {
    made ??= [Chain.open(make(), "lazy", TRAVERSAL)];
    return made;
  };
  return fromStep({ name: "lazy", abilities: TRAVERSAL, ...manyOf({ branches }) });
}
