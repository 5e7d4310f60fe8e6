import { TRAVERSAL } from "../core/abilities.js";
import { Chain } from "../core/chain.js";
import { callable } from "../core/errors.js";
import type { TraversalKind } from "../types/kinds.js";
import type { Optic } from "../types/optic.js";
import { readFoci, replaceFoci } from "../core/walk/foci.js";

/** The part of `AbortSignal` that is used, so that these types need neither the DOM's nor Node's. */
export interface Abortable {
  /** Whether the signal has been aborted. */
  readonly aborted: boolean;
  /** The reason for the abort. */
  readonly reason?: unknown;
  /** Subscribes to the abort. */
  addEventListener(type: "abort", listener: () => void): void;
  /** Unsubscribes. */
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The limits that {@link modifyAsyncWith} takes. */
export interface AsyncOptions {
  /** How many calls may be under way at once. No limit by default. */
  readonly concurrency?: number | undefined;
  /** An abort rejects the promise with the signal's reason. To stop running calls too, pass them the signal. */
  readonly signal?: Abortable | undefined;
}

/**
 * Like `modifyAsync`, with a limit on concurrency and an `AbortSignal`. Calls start in the order of the foci. On the
 * first failure or an abort, the promise rejects at once and no more calls start. If calls that are already running
 * fail later, their errors are ignored.
 *
 * @example
 * ```ts
 * import { modifyAsyncWith, optic } from "bifocal";
 *
 * const options = { concurrency: 2, signal: AbortSignal.timeout(5000) };
 * await modifyAsyncWith(optic<number[]>().each(), [1, 2, 3], async (n) => n * 2, options); // => [2, 4, 6]
 * ```
 */
export async function modifyAsyncWith<S, T, A, B>(
  optic: Optic<TraversalKind, S, T, A, B>,
  source: NoInfer<S>,
  f: (focus: A) => NoInfer<B> | PromiseLike<NoInfer<B>>,
  { concurrency = Infinity, signal }: AsyncOptions,
): Promise<T> {
  const last = Chain.open(optic, "modifyAsyncWith", TRAVERSAL);
  callable(f, "modifyAsyncWith", last);
  if (!(concurrency >= 1 && (Number.isInteger(concurrency) || concurrency === Infinity))) {
    throw new RangeError(`modifyAsyncWith: concurrency must be a whole number of 1 or more, not ${concurrency}`);
  }
  if (signal?.aborted) throw signal.reason;

  const foci = readFoci(last, source);
  const values = [...foci];
  let next = 0;
  const work = async (): Promise<void> => {
    try {
      while (next < values.length && !signal?.aborted) {
        const position = next;
        next++;
        values[position] = await f(values[position] as A);
      }
    } catch (error) {
      next = values.length;
      throw error;
    }
  };

  let onAbort = (): void => {};
  const aborted = new Promise<void>((resolve) => {
    onAbort = resolve;
    signal?.addEventListener("abort", onAbort);
  });
  try {
    await Promise.race([aborted, Promise.all(Array.from({ length: Math.min(concurrency, values.length) }, work))]);
  } finally {
    signal?.removeEventListener("abort", onAbort);
  }
  if (signal?.aborted) throw signal.reason;
  return replaceFoci(last, source, foci, values) as T;
}
