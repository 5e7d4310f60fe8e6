// Encoding the parts of an array or an object. Each loop can start in the middle, to go on after the walk has paused.
import { paused } from "../../shape/walk.js";
import { put, readField } from "../../value/fields.js";
import type { Properties } from "../../value/kind.js";
import type { Encoder, EncodeWalk } from "./walk.js";

/** A key, and how the value under it is encoded. */
export interface Member {
  readonly name: string;
  readonly encoder: Encoder;
}

/** Sets a member of `json`, unless it is a field that is left out. */
export function putMember(json: Properties, name: string, encoded: unknown): void {
  if (encoded !== undefined) put(json, name, encoded);
}

/** Encodes the `members` of `source` into `json`. */
export function encodeMembers(
  walk: EncodeWalk,
  members: readonly Member[],
  source: Properties,
  json: Properties,
  start = 0,
): unknown {
  for (let index = start; index < members.length; index++) {
    const { name, encoder } = members[index] as Member;
    const encoded = walk.part(name, encoder, readField(source, name));
    if (encoded === paused) {
      return walk.resume((result) => {
        putMember(json, name, result);
        return encodeMembers(walk, members, source, json, index + 1);
      });
    }
    putMember(json, name, encoded);
  }
  return json;
}

/** Encodes the elements of `source` onto the end of `json`. */
export function encodeElements(
  walk: EncodeWalk,
  encoderAt: (index: number) => Encoder,
  source: readonly unknown[],
  json: unknown[] = [],
): unknown {
  while (json.length < source.length) {
    const encoded = walk.part(json.length, encoderAt(json.length), source[json.length]);
    if (encoded === paused) {
      return walk.resume((result) => {
        json.push(result);
        return encodeElements(walk, encoderAt, source, json);
      });
    }
    json.push(encoded);
  }
  return json;
}
