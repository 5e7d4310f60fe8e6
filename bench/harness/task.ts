/** One library's way of doing one row's work. */
export interface Task<I> {
  /** Makes the inputs, which the timed loop goes round. */
  readonly inputs: () => readonly I[];
  /** The work that is timed. Its result is kept, so the engine cannot drop it. */
  readonly run: (input: I) => unknown;
  /** Makes new inputs, untimed, before every pass, so that none is seen twice. */
  readonly fresh?: boolean;
  /** Reduces the results to JSON that every library must agree on. By default they are compared as they are. */
  readonly summary?: (results: never[]) => unknown;
}

/** The default export of a file in `entries`: one library's tasks, by row. A row that it cannot do is left out. */
export type Entry = Readonly<Record<string, Task<unknown> | undefined>>;

/** Checks a task's inputs against its work. The cast forgets their type, so that one entry can hold many tasks. */
export const task = <I>(definition: Task<I>): Task<unknown> => definition as Task<unknown>;

/** Bytes used by one call, over what was in use before it. */
export interface Memory {
  /** All that it allocated, garbage included. */
  readonly allocated: number;
  /** The most that survived a collection while it ran, or at its end. */
  readonly peak: number;
  /** What is still alive afterwards, its result included. */
  readonly retained: number;
}

/** What a library's process can be asked about a row, and its answers. */
export interface Answers {
  /** A digest of the results, or `null` if the library does not do this row. */
  readonly check: string | null;
  readonly warm: null;
  /** Mean nanoseconds a call over one round. */
  readonly time: number;
  readonly memory: Memory;
}

/** A message to a library's process. */
export interface Question {
  readonly kind: keyof Answers;
  readonly row: string;
  readonly milliseconds: number;
}
