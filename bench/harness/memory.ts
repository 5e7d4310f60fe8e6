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

/** Measures one call on the task's first input. */
export function memoryOf({ inputs, run }: Task<unknown>): Memory {
  const [input] = inputs();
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
