import { launch } from "../harness/process.js";
import { HAND, type Lab, type Suite } from "../harness/suite.js";
import { duration } from "../report/format.js";

const entries = { [HAND]: "folds/hand", Bifocal: "folds/bifocal" };

const passes = {
  generator: "Sum, length and maximum of 10,000,000 generated",
  unfoldr: "Three folds of 1,000,000 from an Unfoldr",
  stored: "Three folds of 1,000,000 from an array",
};

async function onePass(lab: Lab): Promise<void> {
  const times = await lab.time({ entries, rows: passes, rounds: 2 });
  times.within("generator", "Bifocal", 3, HAND);
  times.within("unfoldr", "Bifocal", 3, HAND);
  if (!lab.wants("generator", "Bifocal")) return;
  const { generator } = await lab.memory(entries.Bifocal, ["generator"]);
  // Keeping the numbers would take 80 MB.
  lab.target({ work: passes.generator, measure: "peak memory", value: generator.peak / 1e6, unit: " MB", atMost: 1 });
}

/** One call in a fresh process. Each takes a good part of a second, so a race of many rounds would take minutes. */
async function once(lab: Lab, row: string): Promise<{ time: number; digest: string | null }> {
  const contestant = await launch(lab.project, "folds/appends");
  try {
    const start = performance.now();
    const digest = await contestant.ask("check", row);
    return { time: (performance.now() - start) * 1e6, digest };
  } finally {
    contestant.stop();
  }
}

async function appends(lab: Lab): Promise<void> {
  const rows: string[][] = [];
  for (const list of ["DList", "Unfoldr", "LazyList"]) {
    for (const side of ["Left", "Right"]) {
      if (!lab.wants(list + side, "Bifocal")) continue;
      let [ten, one] = [Infinity, Infinity];
      for (let launched = 0; launched < Math.min(lab.effort.launches, 2); launched++) {
        const [split, whole] = [await once(lab, `${list}${side}InTen`), await once(lab, list + side)];
        if (!whole.digest || split.digest !== whole.digest) throw new Error(`The sums of "${list}${side}" disagree`);
        [ten, one] = [Math.min(ten, split.time), Math.min(one, whole.time)];
      }
      const work = `${list}, 1,000,000 appends nested to the ${side.toLowerCase()}`;
      rows.push([work, duration(ten), duration(one)]);
      lab.target({ work, measure: "time in one list against ten", value: one / ten, atMost: 2 });
    }
  }
  lab.table({
    caption:
      "Singletons are appended one by one, and the result is read. Ten lists hold as much as one, so the collector " +
      "has the same work: linear time gives a ratio of 1, and quadratic time 10. Each figure is the best of up to " +
      "two cold calls.",
    header: ["Work", "Ten lists of 100,000", "One list of 1,000,000"],
    rows,
  });
}

export default {
  title: "Folds",
  async run(lab) {
    await onePass(lab);
    await appends(lab);
  },
} satisfies Suite;
