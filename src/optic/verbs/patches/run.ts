import { readField } from "../../../value/fields.js";
import { isObject } from "../../../value/kind.js";
import { sameItems } from "../../../value/same.js";
import { sortOf } from "../../../value/wording.js";
import { Editor, type Open } from "./editor.js";
import { equalsJson, toJson } from "./json.js";
import { parsePointer } from "./pointer.js";

/** Why one operation of a patch cannot be applied. It shows no value, which may be a secret. */
export interface PatchProblem {
  /** The operation's place in the patch. */
  readonly index: number;
  /** Its `op`, if that is a string. */
  readonly op: string | undefined;
  /** Its `path`, if that is a string. */
  readonly path: string | undefined;
  readonly problem: string;
}

type Fail = (problem: string) => never;

function pointerIn(operation: object, member: "path" | "from", fail: Fail): string[] {
  const pointer = readField(operation, member);
  if (typeof pointer !== "string") return fail(`its "${member}" must be a string, not ${sortOf(pointer)}`);
  return (
    parsePointer(pointer) ??
    fail(`its "${member}" must be a JSON Pointer: empty or starting with "/", and with "~" only in "~0" and "~1"`)
  );
}

function valueIn(operation: object, fail: Fail): unknown {
  const value = readField(operation, "value");
  return value === undefined ? fail('it has no "value"') : value;
}

function move(editor: Editor, from: readonly string[], path: readonly string[], fail: Fail): void {
  if (!sameItems(from, path.slice(0, from.length))) editor.add(path, editor.remove(from));
  else if (from.length < path.length) fail("a value cannot be moved into itself");
  // Nothing changes, but the value must be there.
  else editor.read(from);
}

function test(found: unknown, expected: unknown, fail: Fail): void {
  const reject = (what: string): never => fail(`JSON cannot hold ${what}`);
  if (!equalsJson(toJson(found, reject), toJson(expected, reject))) fail("the value there is not the one expected");
}

function applyOperation(editor: Editor, operation: unknown, fail: Fail): void {
  if (!isObject(operation)) return fail(`expected an object, found ${sortOf(operation)}`);
  const path = pointerIn(operation, "path", fail);
  switch (operation["op"]) {
    case "add":
      return editor.add(path, valueIn(operation, fail));
    case "remove":
      return void editor.remove(path);
    case "replace":
      return editor.replace(path, valueIn(operation, fail));
    case "move":
      return move(editor, pointerIn(operation, "from", fail), path, fail);
    case "copy":
      return editor.add(path, editor.read(pointerIn(operation, "from", fail)));
    case "test":
      return test(editor.read(path), valueIn(operation, fail), fail);
    default:
      return fail('its "op" must be "add", "remove", "replace", "move", "copy" or "test"');
  }
}

/** `source` after `operations`, sharing all that they left alone. At the first bad one it calls `refuse`, which throws. */
export function runPatch(
  source: unknown,
  operations: readonly unknown[],
  refuse: (problem: PatchProblem) => never,
  open: Open = (part) => part,
): unknown {
  let index = 0;
  const text = (member: string): string | undefined => {
    const value = readField(operations[index], member);
    return typeof value === "string" ? value : undefined;
  };
  const fail: Fail = (problem) => refuse({ index, op: text("op"), path: text("path"), problem });
  const editor = new Editor(source, fail, open);
  for (; index < operations.length; index++) applyOperation(editor, operations[index], fail);
  return editor.finish();
}
