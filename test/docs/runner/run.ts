import { readFileSync, writeFileSync } from "node:fs";
import { inspect } from "node:util";
import { expect, vi } from "vitest";
import { instrument, PROBE } from "./instrument.js";
import type { Module } from "./lay-out.js";

const show = (value: unknown) => inspect(value, { depth: 8, breakLength: 120 });

/** Runs the modules of one example, and gives each problem with its line. */
export async function run(modules: Module[]) {
  const problems: [number, string][] = [];
  const unreached = new Set<number>();
  let current = 0;

  for (const { path, lines } of modules) {
    const result = instrument(path, readFileSync(path, "utf8"), (line) => lines[line - 1]);
    writeFileSync(path, result.code);
    problems.push(...result.problems);
    for (const line of result.claims) unreached.add(line);
  }

  const settle = (line: number, problem?: string) => {
    unreached.delete(line);
    if (problem !== undefined) problems.push([line, problem]);
  };
  vi.stubGlobal(PROBE, {
    at: (line: number) => (current = line),
    equal(line: number, actual: unknown, expected: () => unknown) {
      const stated = expected();
      try {
        expect(actual).toStrictEqual(stated);
        settle(line);
      } catch {
        settle(line, `the result is ${show(actual)}, not ${show(stated)}`);
      }
    },
    returned: (line: number) => settle(line, "nothing was thrown"),
    threw: (line: number, error: unknown, part: string) =>
      settle(line, String(error).includes(part) ? undefined : `the error is "${error}", which lacks "${part}"`),
  });

  try {
    for (const { path } of modules) await import(/* @vite-ignore */ path);
    for (const line of unreached) problems.push([line, "this result was never reached"]);
  } catch (error) {
    problems.push([current || modules[0].lines[0], `threw ${error}`]);
  } finally {
    vi.unstubAllGlobals();
  }
  return problems;
}
