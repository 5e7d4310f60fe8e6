/** An item and the cell after it. */
export interface Cons<out A> {
  readonly head: A;
  readonly tail: Cell<A>;
}

/** Work that is still to do. Each sort waits for `source`, so that one loop can run a nest of any depth. */
type Pending<A> =
  | { readonly source: Cell<unknown>; readonly then: (link: Cons<never> | undefined) => Cell<A> }
  | { readonly source: Cell<A>; readonly after: Cell<A> };

/** A place in a lazy list. It is worked out at most once; then `link` is its content, or `undefined` at the end. */
export interface Cell<out A> {
  link: Cons<A> | undefined;
  pending: Pending<A> | undefined;
  /** Whether it is being worked out just now. */
  busy: boolean;
}

export const nil: Cell<never> = { link: undefined, pending: undefined, busy: false };

export const cons = <A>(head: A, tail: Cell<A>): Cell<A> => ({ link: { head, tail }, pending: undefined, busy: false });

const suspend = <A>(pending: Pending<A>): Cell<A> => ({ link: undefined, pending, busy: false });

/** The cell that `then` makes, when it is needed, from the content of `source`. */
export function whenForced<A, B>(source: Cell<A>, then: (link: Cons<A> | undefined) => Cell<B>): Cell<B> {
  return suspend({ source, then });
}

/** As {@link whenForced}, for a result that ends where `source` does. */
export function whenItem<A, B>(source: Cell<A>, then: (head: A, tail: Cell<A>) => Cell<B>): Cell<B> {
  return whenForced(source, (link) => (link ? then(link.head, link.tail) : nil));
}

export const later = <A>(make: () => Cell<A>): Cell<A> => whenForced(nil, () => make());

/** A source that is known to have one item or none leaves no work for later. */
export function append<A>(source: Cell<A>, after: Cell<A>): Cell<A> {
  if (source === nil) return after;
  return source.link?.tail === nil ? cons(source.link.head, after) : suspend({ source, after });
}

/** The cell with this content. */
const holding = <A>(link: Cons<A> | undefined): Cell<A> => (link ? cons(link.head, link.tail) : nil);

/** Works out a cell. If a callback throws, the cell stays as it was, to be tried again. */
export function force<A>(target: Cell<A>): Cons<A> | undefined {
  if (!target.pending) return target.link;
  const waiting: Cell<unknown>[] = [];
  try {
    enter(waiting, target);
    while (waiting.length > 0) {
      const cell = waiting[waiting.length - 1] as Cell<unknown>;
      if (cell.pending) advance(waiting, cell, cell.pending);
      else (waiting.pop() as Cell<unknown>).busy = false;
    }
  } finally {
    for (const cell of waiting) cell.busy = false;
  }
  return target.link;
}

function refuseBusy(cell: Cell<unknown>): void {
  if (cell.busy) throw new RangeError("LazyList: an item is defined in terms of itself, so it has no value.");
}

function enter(waiting: Cell<unknown>[], cell: Cell<unknown>): void {
  refuseBusy(cell);
  cell.busy = true;
  waiting.push(cell);
}

function advance(waiting: Cell<unknown>[], cell: Cell<unknown>, pending: Pending<unknown>): void {
  const { link, pending: inner } = pending.source;
  if (inner && "after" in pending && "after" in inner && !pending.source.busy) {
    // (a + b) + c becomes a + (b + c), or else left-nested appends would copy each item once for every level.
    cell.pending = { source: inner.source, after: append(inner.after, pending.after) };
  } else if (inner) {
    enter(waiting, pending.source);
  } else if ("then" in pending) {
    // `when` made sure that `then` fits its source.
    become(cell, pending.then(link as Cons<never> | undefined));
  } else {
    become(cell, link ? cons(link.head, append(link.tail, pending.after)) : pending.after);
  }
}

/** `cell` takes over the work of `other`, which points back to it. So a long run of skipped items builds no chain. */
function become(cell: Cell<unknown>, other: Cell<unknown>): void {
  refuseBusy(other);
  cell.link = other.link;
  cell.pending = other.pending;
  if (other.pending) other.pending = { source: cell, then: holding };
}

/** The items from `cell` on. It lets go of each cell that it passes. */
export function* walk<A>(cell: Cell<A>): Generator<A, void, undefined> {
  for (let link = force(cell); link; link = force(cell)) {
    cell = link.tail;
    yield link.head;
  }
}
