import { HAND, type Suite } from "../harness/suite.js";

const entries = {
  [HAND]: "json/hand",
  Bifocal: "json/bifocal",
  "Bifocal uncompiled": "json/uncompiled",
  Zod: "json/zod",
  "Zod compiled": "json/zod-compiled",
  Effect: "json/effect",
  "Effect compiled": "json/effect-compiled",
};

export default {
  title: "JSON",
  async run(lab) {
    const races = [
      { rows: { encode: "Encode an order", decode: "Decode an order" }, chart: ["encode", "decode"] },
      { rows: { encodeDocument: "Encode 10 MB of orders", decodeDocument: "Decode 10 MB of orders" }, rounds: 6 },
    ] as const;
    for (const race of races) {
      const times = await lab.time<string>({ entries, ...race });
      for (const row of Object.keys(race.rows)) {
        times.within(row, "Bifocal", 1.5, HAND);
        times.ahead(row, "Bifocal", 3, ["Zod", "Effect"]);
        times.ahead(
          row,
          "Bifocal",
          3,
          row.startsWith("decode") ? ["Zod compiled", "Effect compiled"] : ["Effect compiled"],
        );
      }
    }
  },
} satisfies Suite;
