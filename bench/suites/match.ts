import { HAND, type Suite } from "../harness/suite.js";

export default {
  title: "Matching",
  async run(lab) {
    const times = await lab.time({
      entries: {
        [HAND]: "match/hand",
        "hand-written, with the same arguments": "match/same-arguments",
        Bifocal: "match/bifocal",
        "Bifocal uncompiled": "match/uncompiled",
        "ts-pattern": "match/ts-pattern",
      },
      rows: {
        match: "Prebuilt match, five variants",
        matchInline: "Match with handlers inline",
        matchSites: "Three inline matches on one type",
        matchOn: "`matchOn` with handlers inline",
        construct: "A constructor with two fields",
        constructValue: "A constructor with a bare value",
      },
      chart: ["match", "matchInline"],
    });
    times.within("match", "Bifocal", 2, HAND);
    times.within("matchInline", "Bifocal", 3, HAND);
    times.within("matchSites", "Bifocal", 3, HAND);
    times.within("construct", "Bifocal", 1.5, HAND);
    times.within("constructValue", "Bifocal", 1.5, HAND);
    times.ahead("match", "Bifocal", 10, ["ts-pattern"]);
  },
} satisfies Suite;
