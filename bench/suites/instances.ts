import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, stripTypes } from "../harness/stage.js";
import { HAND, type Lab, type Suite } from "../harness/suite.js";

const GENERATED = "Bifocal generated";

/** Runs `bifocal derive` as a user would, and leaves the result where entries/instances/generated.ts looks for it. */
function generate({ project, command }: Lab): void {
  const cwd = join(project, "model");
  cpSync(join(root, "bench/entries/instances/model.ts"), join(cwd, "model.ts"));
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions: { strict: true, module: "nodenext" } }));
  execFileSync(process.execPath, [command, "derive", "model.ts"], { cwd, stdio: "pipe" });
  stripTypes(cwd, join(project, "generated"));
}

export default {
  title: "Derived instances",
  async run(lab) {
    const rows = {
      equals: "Equals, 63 nodes",
      compare: "Compare, 63 nodes",
      hash: "Hash, 63 nodes",
      show: "Show, 63 nodes",
      unknown: "Equals under t.unknown, two orders",
    };
    if (Object.keys(rows).some((row) => lab.wants(row, GENERATED))) generate(lab);
    const times = await lab.time({
      entries: {
        [HAND]: "instances/hand",
        Bifocal: "instances/bifocal",
        [GENERATED]: "instances/generated",
        "Bifocal uncompiled": "instances/uncompiled",
        "fast-deep-equal": "instances/fast-deep-equal",
        "fast-equals": "instances/fast-equals",
        "hash-it": "instances/hash-it",
        ohash: "instances/ohash",
        Effect: "instances/effect",
        "JSON.stringify": "instances/json",
      },
      rows,
      chart: ["equals", "hash", "compare", "show"],
    });
    for (const library of ["Bifocal", GENERATED]) {
      times.within("equals", library, 1.25, HAND);
      times.ahead("equals", library, 5, ["fast-deep-equal", "fast-equals", "Effect"]);
      times.within("compare", library, 1.25, HAND);
      times.within("hash", library, 1.25, HAND);
      times.ahead("hash", library, 10, ["hash-it", "ohash", "Effect"]);
      times.within("show", library, 1.5, "JSON.stringify");
    }
    times.within("unknown", "Bifocal", 1, "fast-deep-equal");
  },
} satisfies Suite;
