import { allowCompiling } from "./evaluate.js";

/** The settings that {@link configure} takes. */
export interface Settings {
  /** Whether hot optics, instances and matchers may be turned into code at run time. On by default. */
  readonly compile?: boolean;
}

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
  const { compile, ...rest } = settings;
  if ((compile !== undefined && typeof compile !== "boolean") || Object.keys(rest).length) {
    throw new TypeError(`configure takes { compile: boolean }, not ${JSON.stringify(settings)}`);
  }
  if (compile !== undefined) allowCompiling(compile);
}
