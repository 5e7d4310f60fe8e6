import { generate, GENERATED } from "../harness/generate.js";
import { HAND, type Suite } from "../harness/suite.js";

export default {
  title: "Parsing",
  async run(lab) {
    const rows = {
      order: "Parse an order with eight tagged lines",
      checked: "Parse that order, with checks on its email and quantities",
      wrong: "Refuse that order, with one wrong line",
      comments: "Parse a recursive thread of about 15 comments",
    };
    if (Object.keys(rows).some((row) => lab.wants(row, GENERATED))) generate(lab, "parse");
    const times = await lab.time({
      entries: {
        [HAND]: "parse/hand",
        Bifocal: "parse/bifocal",
        [GENERATED]: "parse/generated",
        "Bifocal uncompiled": "parse/uncompiled",
        "Zod compiled": "parse/zod-compiled",
        Zod: "parse/zod",
        Valibot: "parse/valibot",
      },
      rows,
      chart: ["order"],
    });
    times.within("order", "Bifocal", 1.5, HAND);
    times.within("order", GENERATED, 1.5, HAND);
    times.within("order", "Bifocal", 1, "Zod compiled");
    times.within("order", "Bifocal uncompiled", 1, "Valibot");
  },
} satisfies Suite;
