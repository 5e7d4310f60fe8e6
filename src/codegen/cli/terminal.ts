/** Where the command prints. */
export interface Terminal {
  readonly log: (line: string) => void;
  readonly error: (line: string) => void;
  /** Says what a run is doing, in a line that the next thing printed replaces. */
  readonly progress?: (activity: string) => void;
}

type Stream = Pick<NodeJS.WriteStream, "write" | "isTTY" | "columns">;

/** Prints to two streams. Progress is shown only where the second is a terminal that can erase a line. */
export function terminalOf(out: Stream, err: Stream, term: string | undefined): Terminal {
  const eraseLine = "\r\x1b[K";
  let isShowing = false;
  const printTo = (stream: Stream) => (line: string) => {
    if (isShowing) err.write(eraseLine);
    isShowing = false;
    stream.write(`${line}\n`);
  };
  const progress = (activity: string): void => {
    // A line that wrapped could not be erased.
    err.write(eraseLine + activity.slice(0, (err.columns || 80) - 1));
    isShowing = true;
  };
  return { log: printTo(out), error: printTo(err), ...(err.isTTY && term !== "dumb" && { progress }) };
}
