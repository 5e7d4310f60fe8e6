import { HAND, type Suite } from "../harness/suite.js";

export default {
  title: "Parsing",
  async run(lab) {
    const times = await lab.time({
      entries: {
        [HAND]: "parse/hand",
        Bifocal: "parse/bifocal",
        "Bifocal uncompiled": "parse/uncompiled",
        "Zod compiled": "parse/zod-compiled",
        Zod: "parse/zod",
        Valibot: "parse/valibot",
      },
      rows: {
        order: "Parse an order with eight tagged lines",
        checked: "The same, with checks on the email and the quantities",
        wrong: "The same, with one wrong line",
        comments: "Parse a recursive thread of about 15 comments",
      },
      chart: ["order"],
    });
    times.within("order", "Bifocal", 1.5, HAND);
    times.within("order", "Bifocal", 1, "Zod compiled");
    times.within("order", "Bifocal uncompiled", 1, "Valibot");
  },
} satisfies Suite;
