import { equalsJson } from "../../optic/verbs/patches/json.js";
import type { PatchOperation } from "../../optic/verbs/patches/operation.js";
import { pointerTo } from "../../optic/verbs/patches/pointer.js";
import { cached } from "../../shape/cached.js";
import { type Outcome, paused, type Visitor, ShapeWalk } from "../../shape/walk.js";
import { isMap, isObject } from "../../value/kind.js";
import { EncodeError, type Encoder } from "../encode/walk.js";
import { type Change, changedElements, changedMembers } from "./changes.js";
import { Deferred } from "./deferred.js";

const jsonOf = (part: unknown): unknown => (Deferred.is(part) ? part.toJSON() : part);

type Differ = Visitor<DiffWalk, void>;

const differOf = /* @__PURE__ */ cached((encoder: Encoder): Differ => ({
  visit(walk, x, y) {
    const before = new Deferred(encoder, x).open();
    const after = new Deferred(encoder, y);
    const parts = after.open();
    const { pointer } = walk;
    if (Array.isArray(before) && Array.isArray(parts)) {
      return walk.compareAll(pointer, changedElements(before, parts, isMap(x) && isMap(y)));
    }
    if (isObject(before) && isObject(parts) && !Array.isArray(before) && !Array.isArray(parts)) {
      return walk.compareAll(pointer, changedMembers(before, parts));
    }
    if (before !== parts) walk.operations.push({ op: "replace", path: pointer, value: after.toJSON() });
  },
}));

class DiffWalk extends ShapeWalk<Differ, void> {
  readonly operations: PatchOperation[] = [];
  /** The pointer to the pair of values that was entered last. */
  pointer = "";

  compareAll(pointer: string, changes: readonly Change[], start = 0): Outcome<void> {
    for (let index = start; index < changes.length; index++) {
      const outcome = this.#compare(pointer, changes[index] as Change);
      if (outcome === paused) return this.resume(() => this.compareAll(pointer, changes, index + 1));
    }
  }

  #compare(parent: string, { key, before, after, isUnrelated }: Change): Outcome<void> {
    const haveOneType = Deferred.is(before) && Deferred.is(after) && before.encoder === after.encoder;
    if (haveOneType && Object.is(before.value, after.value)) return;
    const path = pointerTo(parent, key);
    if (haveOneType && !isUnrelated) {
      this.pointer = path;
      return this.enter(differOf(before.encoder), before.value, after.value);
    }
    const value = jsonOf(after);
    if (after === undefined) this.operations.push({ op: "remove", path });
    else if (before === undefined) this.operations.push({ op: "add", path, value });
    else if (!equalsJson(jsonOf(before), value)) this.operations.push({ op: "replace", path, value });
  }

  protected cycle(): never {
    throw new EncodeError({ path: [], message: "is a cycle, which JSON cannot hold" });
  }
}

/** The operations that turn the encoding of `before` into that of `after`. It does not look into what they share. */
export function diff(encoder: Encoder, before: unknown, after: unknown): PatchOperation[] {
  if (Object.is(before, after)) return [];
  const walk = new DiffWalk();
  walk.finish(walk.enter(differOf(encoder), before, after));
  return walk.operations;
}
