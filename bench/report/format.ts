/** Three significant digits, or all the digits of a larger number. */
export const figure = (value: number): string =>
  value.toLocaleString("en-US", value < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

function scaled(value: number, units: readonly string[]): string {
  const rounded = Number(value.toPrecision(3));
  const power = Math.min(units.length - 1, Math.max(0, Math.floor(Math.log10(Math.abs(rounded)) / 3)));
  return Number.isNaN(value) ? "" : `${figure(rounded / 1000 ** power)} ${units[power]}`;
}

/** A time in the unit that suits it. */
export const duration = (nanoseconds: number): string => scaled(nanoseconds, ["ns", "µs", "ms", "s"]);

/** A size in the unit that suits it; a kB is 1,000 bytes. */
export const bytes = (count: number): string => scaled(count, ["B", "kB", "MB", "GB"]);
