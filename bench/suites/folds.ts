import { HAND, type Lab, type Suite } from "../harness/suite.js";
import { duration } from "../report/format.js";

const entries = { [HAND]: "folds/hand", Bifocal: "folds/bifocal" };

const passes = {
  generator: "Sum, length and maximum of 10,000,000 from a generator",
  unfoldr: "Sum, length and maximum of 1,000,000 from an Unfoldr",
  stored: "Sum, length and maximum of 1,000,000 from an array",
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

async function appends(lab: Lab): Promise<void> {
  const rows: string[][] = [];
  for (const list of ["DList", "Unfoldr", "LazyList"]) {
    for (const side of ["Left", "Right"]) {
      const [small, large] = [`${list}${side}`, `${list}${side}10`];
      if (!lab.wants(small) || !lab.wants(large)) continue;
      const work = `${list}, appends nested to the ${side.toLowerCase()}`;
      const race = { entries: { Bifocal: "folds/appends" }, rows: { [small]: work, [large]: work } };
      const times = await lab.time({ ...race, rounds: 2, unlisted: true });
      const [before, after] = [times.of(small, "Bifocal"), times.of(large, "Bifocal")];
      rows.push([work, duration(before), duration(after)]);
      lab.target({ work, measure: "growth of time, 100,000 to 1,000,000", value: after / before, atMost: 20 });
    }
  }
  lab.table({
    caption:
      "Singletons are appended one by one, and the result is read. Linear growth is 10×, and somewhat more once the " +
      "list outgrows the caches; quadratic growth would be 100×.",
    header: ["Work", "100,000", "1,000,000"],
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
