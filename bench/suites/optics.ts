import { HAND, type Suite } from "../harness/suite.js";

const peers = {
  "optics-ts": "optics/optics-ts",
  "monocle-ts": "optics/monocle-ts",
  "partial.lenses": "optics/partial-lenses",
  Effect: "optics/effect",
  Ramda: "optics/ramda",
  Immer: "optics/immer",
  Mutative: "optics/mutative",
};

export default {
  title: "Optics",
  async run(lab) {
    const times = await lab.time({
      entries: {
        [HAND]: "optics/hand",
        Bifocal: "optics/bifocal",
        "Bifocal uncompiled": "optics/uncompiled",
        ...peers,
      },
      rows: {
        get: "Get, four fields deep",
        modify: "Modify, four fields deep",
        modifyEach: "Modify one variant in 1,000",
        collect: "Collect one variant in 1,000",
        inline: "Build and use once",
        inlineIndex: "Build with an index and use once",
        inlineTodo: "Inline, five steps, a changing index",
        inlineKey: "Inline, five steps, a changing record key",
        optional: "Modify through at and nonNull",
        remove: "Remove a quarter of 200",
        prisms: "Modify through right() and just()",
      },
      chart: ["get", "modify", "modifyEach", "collect", "inline", "inlineIndex"],
    });
    const targets = [
      ["get", 2, 4],
      ["modify", 1.25, 4],
      ["modifyEach", 1.25, 3],
      ["collect", 1.25, 3],
      ["inlineTodo", 3, 3],
      ["inlineKey", 3, 3],
      ["optional", 1.5, 3],
      ["remove", 1.5, 3],
    ] as const;
    for (const [row, limit, factor] of targets) {
      times.within(row, "Bifocal", limit, HAND);
      times.ahead(row, "Bifocal", factor, Object.keys(peers));
      times.ahead(row, "Bifocal uncompiled", 1, Object.keys(peers));
    }
    times.within("prisms", "Bifocal", 1.5, HAND);
    times.ahead("prisms", "Bifocal uncompiled", 1, Object.keys(peers));
    times.ahead("inline", "Bifocal uncompiled", 1, Object.keys(peers));
    times.ahead("inline", "Bifocal", 1, ["optics-ts", "Effect"]);
    times.ahead("inlineIndex", "Bifocal", 1, ["optics-ts", "Effect"]);
  },
} satisfies Suite;
