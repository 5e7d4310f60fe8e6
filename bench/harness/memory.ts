import { GCProfiler, getHeapStatistics } from "node:v8";
import type { Memory, Task } from "./task.js";

/** Typed arrays keep their bytes outside the heap, so both are counted. */
function inUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

function settled(): number {
  if (!globalThis.gc) throw new Error("Measuring memory needs --expose-gc");
  // The second collection accounts for the buffers that the first one freed.
  globalThis.gc();
  globalThis.gc();
  return inUse();
}

const held: unknown[] = [];

function measure(run: Task<unknown>["run"], input: unknown): Memory {
  held.push(input);
  const profiler = new GCProfiler();
  const before = settled();
  profiler.start();
  held.push(run(input));
  const after = inUse();
  const collections = profiler.stop().statistics.map(({ beforeGC, afterGC }) => ({
    found: beforeGC.heapStatistics.usedHeapSize + beforeGC.heapStatistics.externalMemory,
    left: afterGC.heapStatistics.usedHeapSize + afterGC.heapStatistics.externalMemory,
  }));
  const retained = Math.max(0, settled() - before);
  held.length = 0;
  return {
    allocated: collections.reduce((sum, { found, left }) => sum + found - left, after - before),
    peak: collections.reduce((most, { left }) => Math.max(most, left - before), retained),
    retained,
  };
}

/** Measures a call on the task's first input. The least of three counts: compiling allocates too. */
export function memoryOf({ inputs, run, fresh }: Task<unknown>): Memory {
  const [input] = inputs();
  const calls = [1, 2, 3].map(() => measure(run, fresh ? inputs()[0] : input));
  const least = (kind: keyof Memory): number => Math.min(...calls.map((call) => call[kind]));
  return { allocated: least("allocated"), peak: least("peak"), retained: least("retained") };
}
