let wanted = true;
/** Set once the engine has forbidden generated code, so that it is asked only once. */
let refused = false;
let serial = 0;

/** Turns the generation of code on or off. */
export function allowCompiling(allowed: boolean): void {
  wanted = allowed;
}

/** Whether it is worth writing source for {@link evaluate}. */
export const mayCompile = (): boolean => wanted && !refused;

/**
 * Runs `body` as a strict function body that sees `scope`'s entries as variables, and gives what it returns, or
 * `undefined` where generating code is off or forbidden.
 */
export function evaluate<T>(body: string, scope: Readonly<Record<string, unknown>>): T | undefined {
  if (!wanted || refused) return undefined;
  // V8 shares inline caches between equal sources; the serial number keeps each function's own.
  serial++;
  const constants = Object.keys(scope).map((name) => `const ${name} = $.${name};\n`);
  const source = `"use strict";\n${constants.join("")}${body}\n// ${serial}`;
  let run: (scope: unknown) => T;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place where text becomes code
    run = new Function("$", source) as typeof run;
  } catch (error) {
    // A syntax error is our own fault and must be seen. A range error is only this source being too deep.
    if (error instanceof SyntaxError) throw error;
    refused = !(error instanceof RangeError);
    return undefined;
  }
  return run(scope);
}
