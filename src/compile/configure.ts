/** The settings that {@link configure} takes. */
export interface Settings {
  /** Whether hot optics, instances and matchers may be turned into code at run time. On by default. */
  readonly compile?: boolean;
}

let wanted = true;
let refused = false;

/**
 * Changes the library's settings. Under a Content-Security-Policy without `unsafe-eval`, turn `compile` off before
 * anything else runs: results are the same either way, but even a caught attempt to generate code files a report.
 *
 * @example
 * ```ts
 * import { configure } from "bifocal";
 *
 * configure({ compile: false });
 * ```
 */
export function configure(settings: Settings): void {
  const { compile = wanted, ...rest } = settings;
  if (typeof compile !== "boolean" || Object.keys(rest).length) {
    throw new TypeError(`configure takes { compile: boolean }, not ${JSON.stringify(settings)}`);
  }
  wanted = compile;
}

/** Whether it is worth writing source for `evaluate`. */
export const mayCompile = (): boolean => wanted && !refused;

/** Records that the engine forbids generated code, so that it is asked only once. */
export function noteRefusal(): void {
  refused = true;
}
