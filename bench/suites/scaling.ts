import { HAND, type Suite } from "../harness/suite.js";
import type { Memory } from "../harness/task.js";
import { bytes, duration, figure } from "../report/format.js";

const work = {
  modifyEach: "Modify one variant in 30,000",
  collect: "Collect one variant in 30,000",
  equals: "Equals, 300 trees",
  hash: "Hash, 300 trees",
  show: "Show, 200 trees",
  deep: "Equals, 10,000 levels deep",
  insert: "Insert 10,000 keys",
};
const entries = { [HAND]: "scaling/hand", Bifocal: "scaling/bifocal" };

/** Caches and the collector make even plain code grow by more than ten, so its growth is the measure of the work. */
const allowed = (handGrowth: number): number => 1.25 * Math.max(10, handGrowth);

/** Below this many bytes, a reading of the heap is mostly the engine's own doing. */
const FLOOR = 100_000;

export default {
  title: "Ten times the size",
  async run(lab) {
    const chosen = Object.entries(work).filter(([row]) => lab.wants(row) && lab.wants(`${row}10`));
    const table: string[][] = [];
    const names = chosen.flatMap(([row]) => [row, `${row}10`]);
    const used = new Map<string, Record<string, Memory>>();
    for (const [library, entry] of Object.entries(entries)) used.set(library, await lab.memory(entry, names));
    for (const [row, words] of chosen) {
      // Each row has processes of its own, so that the inputs of one are not in the heap of the next.
      const sizes = [row, `${row}10`] as const;
      const times = await lab.time({ entries, rows: { [row]: words, [sizes[1]]: words }, rounds: 8, unlisted: true });
      const growth = new Map<string, { time: number; memory: number }>();
      for (const [library, memories] of used) {
        const [small = NaN, large = NaN] = sizes.map((size) => times.of(size, library));
        const [less = NaN, more = NaN] = sizes.map((size) => Math.max(FLOOR, memories[size]?.allocated ?? NaN));
        const time = times.ratio([sizes[1], library], [row, library]);
        growth.set(library, { time, memory: more / less });
        const memory = [less, more].map((count) => (count > FLOOR ? bytes(count) : `under ${bytes(FLOOR)}`));
        table.push([words, library, duration(small), duration(large), `${figure(time)}×`, ...memory]);
      }
      for (const measure of ["time", "memory"] as const) {
        const [hand = NaN, value = NaN] = [HAND, "Bifocal"].map((library) => growth.get(library)?.[measure]);
        lab.target({ work: words, measure: `growth of ${measure}`, value, atMost: allowed(hand) });
      }
    }
    lab.table({ header: ["Work", "By", "Time", "At 10×", "Growth", "Allocated", "At 10×"], rows: table });

    const { changingKeys } = await lab.memory(entries.Bifocal, ["changingKeys"]);
    const value = Math.round(changingKeys.retained / 1000);
    // Any cache entry takes more than a byte.
    lab.target({
      work: "100,000 optics, each with a new key",
      measure: "memory kept",
      value,
      unit: " kB",
      atMost: 100,
    });
  },
} satisfies Suite;
