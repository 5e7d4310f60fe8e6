// Removing through several optics at once. Done one after another, the first removal from an array would shift the
// elements that the others mean. So every place is found first, and each array is then rebuilt once.
import { isHashed, isMap } from "../../../value/kind.js";
import { type Link, NONE } from "../link.js";
import { each } from "../traversal/each.js";
import { type CursorStack, lazyFoci, type OpenStep } from "./cursor.js";
import { itemsOf, rebuildWith } from "./foci.js";
import { type Move, movesOf } from "./moves.js";

/** A value that is replaced, or has parts that are. */
interface Edit {
  /** How its parent reaches it. The root has none. */
  readonly move: Move | undefined;
  /** By their keys, or else by their positions among the foci of the one step that reaches them all. */
  readonly parts: Map<unknown, Edit>;
  isReplaced: boolean;
  value: unknown;
}

/** A part that has changed. */
interface Change {
  readonly move: Move;
  readonly value: unknown;
}

/** Whether the move stays where it is, as a built-in filter does. */
const stays = ({ link: { step }, source, focus }: Move): boolean =>
  step.removes === false && step.emit !== undefined && Object.is(source, focus);

/** Whether the move's key is the same for every step that leads to that part. */
function isByKey({ link, source, key }: Move): boolean {
  if (key === NONE || !link.step.removes || typeof source !== "object") return false;
  if (Array.isArray(source)) return Number.isInteger(key) && (key as number) >= 0 && (key as number) < source.length;
  return !isHashed(source as object) && !(isMap(source) && link.step.name === "prop");
}

function slotOf(move: Move): unknown {
  if (!isByKey(move)) return move.position;
  return typeof move.key === "number" && !isMap(move.source) ? String(move.key) : move.key;
}

/** Whether the parts that two moves reach can be written together. */
function agree(x: Move, y: Move): boolean {
  if (isByKey(x) || isByKey(y)) return isByKey(x) && isByKey(y);
  return x.link.step === y.link.step && x.link.field === y.link.field && Object.is(x.link.argument, y.link.argument);
}

/** The edits of one write, as a tree. */
class EditTree {
  /** A part always comes after its parent. */
  readonly #edits: Edit[] = [];
  /** Where each step's present focus lies, so that a deep value is not followed from the root for each focus. */
  readonly #reached = new Map<OpenStep, { readonly position: number | undefined; readonly edit: Edit }>();
  readonly #root: Edit;

  constructor(source: unknown) {
    this.#root = this.#add(undefined, source);
  }

  #add(move: Move | undefined, value: unknown): Edit {
    const edit: Edit = { move, parts: new Map(), isReplaced: false, value };
    this.#edits.push(edit);
    return edit;
  }

  #follow(parent: Edit | undefined, move: Move): Edit | undefined {
    if (!parent || stays(move)) return parent;
    const [sibling] = parent.parts.values();
    if (sibling && !agree(sibling.move as Move, move)) return undefined;
    const edit = parent.parts.get(slotOf(move)) ?? this.#add(move, move.focus);
    parent.parts.set(slotOf(move), edit);
    return edit;
  }

  /** Puts `value` at the focus that `stack` leads to. Fails if it cannot be told how that lies to an earlier one. */
  replace(stack: CursorStack, value: unknown): boolean {
    const unseen: OpenStep[] = [];
    let known: Edit | undefined;
    for (let depth = stack.length - 1; depth >= 0 && !known; depth--) {
      const open = stack[depth] as CursorStack[number];
      if (!("link" in open)) continue;
      const reached = this.#reached.get(open);
      if (reached && reached.position === open.many?.values.length) known = reached.edit;
      else unseen.push(open);
    }
    let edit = known ?? this.#root;
    for (const open of unseen.reverse()) {
      const part = movesOf(open).reduce<Edit | undefined>((parent, move) => this.#follow(parent, move), edit);
      if (!part) return false;
      edit = part;
      this.#reached.set(open, { position: open.many?.values.length, edit });
    }
    edit.isReplaced = true;
    edit.value = value;
    return true;
  }

  /** The new whole. */
  apply(): unknown {
    for (const edit of this.#edits.reverse()) {
      if (edit.isReplaced) continue;
      const parts = [...edit.parts.values()] as Change[];
      const changes = parts.filter(({ move, value }) => !Object.is(move.focus, value));
      if (changes.length > 0) edit.value = withChanges(changes);
    }
    return this.#root.value;
  }
}

/** The source of these moves, with their new values. */
function withChanges(changes: readonly Change[]): unknown {
  const { move: first } = changes[0] as Change;
  const { source } = first;
  if (isByKey(first) && Array.isArray(source)) {
    const values = Array.from({ length: source.length }, (_, index) => source[index] as unknown);
    for (const { move, value } of changes) values[move.key as number] = value;
    return each.rebuild(source, values, first.link, source);
  }
  // The one step with many foci goes first, while its positions still hold. Keys hold in any order.
  const many = changes.filter(({ move }) => !move.link.step.get);
  let made = source;
  if (many[0]) {
    const { link } = many[0].move;
    const foci = [...itemsOf(link, source)];
    const values = [...foci];
    for (const { move, value } of many) values[move.position] = value;
    made = rebuildWith(link, source, foci, values);
  }
  for (const { move, value } of changes) {
    if (move.link.step.get) made = move.link.step.set(made, value, move.link);
  }
  return made;
}

/**
 * `source` with `values` in place of the `foci` of the chain that ends in `last`, all at once. Gives `NONE` where two
 * different custom steps enter one value, since nothing says whether they lead to the same array.
 */
export function editAtOnce(last: Link, source: unknown, foci: readonly unknown[], values: readonly unknown[]): unknown {
  const tree = new EditTree(source);
  const stack: CursorStack = [];
  const walk = lazyFoci(last, source, stack);
  for (let position = 0; !walk.next().done; position++) {
    if (!Object.is(foci[position], values[position]) && !tree.replace(stack, values[position])) return NONE;
  }
  return tree.apply();
}
