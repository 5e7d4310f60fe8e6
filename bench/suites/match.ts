import { HAND, type Suite } from "../harness/suite.js";

export default {
  title: "Matching",
  async run(lab) {
    const times = await lab.time({
      entries: {
        [HAND]: "match/hand",
        Bifocal: "match/bifocal",
        "Bifocal uncompiled": "match/uncompiled",
        "ts-pattern": "match/ts-pattern",
      },
      rows: { match: "Prebuilt match, five variants", matchInline: "Match with handlers inline" },
      chart: ["match", "matchInline"],
    });
    times.within("match", "Bifocal", 2, HAND);
    times.ahead("match", "Bifocal", 10, ["ts-pattern"]);
  },
} satisfies Suite;
