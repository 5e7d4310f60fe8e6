import type { Suite } from "../harness/suite.js";

const KEYED = "Map of JSON keys";

export default {
  title: "HashMap",
  async run(lab) {
    const rows = ["insert", "lookup"] as const;
    const times = await lab.time({
      entries: {
        Bifocal: "hashmap/bifocal",
        "Bifocal uncompiled": "hashmap/uncompiled",
        [KEYED]: "hashmap/json",
        Effect: "hashmap/effect",
      },
      rows: { insert: "Insert 10,000 keys", lookup: "Look up 10,000 keys" },
      chart: rows,
      rounds: 16,
    });
    for (const row of rows) {
      times.ahead(row, "Bifocal", 2, [KEYED]);
      times.ahead(row, "Bifocal", 1, ["Effect"]);
    }
  },
} satisfies Suite;
