import { patching as bifocal } from "../entries/patches/bifocal.js";
import { patching as immer } from "../entries/patches/immer.js";
import { patching as mutative } from "../entries/patches/mutative.js";
import { type Change, CHANGES, makeTable, type Patching, SIZE } from "../entries/patches/work.js";
import type { Lab, Suite } from "../harness/suite.js";

const changes = Object.keys(CHANGES) as Change[];

async function race(lab: Lab, verb: "record" | "apply", inWords: string): Promise<void> {
  const rows = Object.fromEntries(changes.map((change) => [`${verb}-${change}`, `${inWords}: ${CHANGES[change]}`]));
  const times = await lab.time({
    entries: { Bifocal: "patches/bifocal", Immer: "patches/immer", Mutative: "patches/mutative" },
    rows,
    rounds: 8,
  });
  for (const row of Object.keys(rows)) times.ahead(row, "Bifocal", 1, ["Immer", "Mutative"]);
}

function countOperations(lab: Lab): void {
  const table = makeTable();
  const count = ({ record }: Pick<Patching<unknown>, "record">, change: Change): number =>
    record(change, table, SIZE / 2).patch.length;
  for (const change of changes) {
    lab.target({
      work: `A patch to ${CHANGES[change]}`,
      measure: "operations, against the fewer of Immer's and Mutative's",
      value: count(bifocal, change),
      unit: "",
      atMost: Math.min(count(immer, change), count(mutative, change)),
    });
  }
  lab.table({
    header: ["Operations in the patch", ...changes.map((change) => CHANGES[change])],
    rows: Object.entries({ Bifocal: bifocal, Immer: immer, Mutative: mutative }).map(([library, patching]) => [
      library,
      ...changes.map((change) => count(patching, change).toLocaleString("en")),
    ]),
  });
}

export default {
  title: "Patches on 10,000 rows",
  async run(lab) {
    await race(lab, "record", "Update with patches");
    await race(lab, "apply", "Apply the patch");
    if (lab.wants("operations")) countOperations(lab);
  },
} satisfies Suite;
