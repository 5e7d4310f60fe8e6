import { LENS } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { withMember } from "../value/collections.js";
import { isSet } from "../value/kind.js";
import { fail, unexpected } from "../optic/core/errors.js";
import type { OneStep } from "../optic/core/link.js";
import type { Optic } from "../optic/types/optic.js";
import type { ElementOf } from "../optic/types/contents.js";
import type { UnlessNewtype } from "../optic/types/writable.js";

const membership: OneStep = {
  name: "contains",
  abilities: LENS,
  get: (source, link) => (isSet(source) ? source.has(link.argument) : unexpected(source, link, "a Set")),
  set: (source: Set<unknown>, isIn, link) => withMember(source, link.argument, Boolean(isIn), fail, link),
};

/**
 * Focuses on whether a Set or a HashSet has `member`. Writing `true` adds the member, and writing `false` deletes it.
 *
 * @example
 * ```ts
 * import { contains, optic } from "bifocal";
 *
 * const starred = optic<Set<string>>().compose(contains("star"));
 * starred.modify(new Set(["new"]), (on) => !on); // => new Set(["new", "star"])
 * ```
 */
export const contains = <S extends { has(member: never): boolean }>(
  member: NoInfer<ElementOf<S>>,
): Optic<UnlessNewtype<S, "Lens", "Getter">, S, S, boolean, boolean> => fromStep(membership, member);
