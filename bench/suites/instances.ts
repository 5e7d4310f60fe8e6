import { generate, GENERATED } from "../harness/generate.js";
import { HAND, type Suite } from "../harness/suite.js";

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
    if (Object.keys(rows).some((row) => lab.wants(row, GENERATED))) generate(lab, "instances");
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
