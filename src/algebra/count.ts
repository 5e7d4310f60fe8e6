/** Throws unless `value` is a whole number of 0 or more. `what` names it, as in "take: the count". */
export function checkWhole(what: string, value: number): void {
  if (!Number.isInteger(value) || value < 0) {
    throw new RangeError(`${what} must be a whole number of 0 or more, but it is ${shown(value)}.`);
  }
}

/** As {@link checkWhole}, where there may be no end. */
export function checkWholeOrInfinite(what: string, value: number): void {
  if (value !== Infinity) checkWhole(what, value);
}

/** A rejected argument, for an error message. Text is quoted, so that "3" is not taken for 3. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
