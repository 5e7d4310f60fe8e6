import {
  bundle,
  BUNDLE_BUDGET,
  exportsOf,
  largerPrograms,
  programs,
  UNUSED_FOLDERS,
  updates,
  within,
} from "../budgets/bundle.js";
import type { Suite } from "../harness/suite.js";
import { bytes } from "../report/format.js";

const work = "Modify through two fields";

export default {
  title: "Bundle size",
  async run(lab) {
    const rows: string[][] = [];
    for (const [library, program] of Object.entries(programs)) {
      if (!lab.wants("bundle", library)) continue;
      const built = bundle(lab.project, program);
      if (!(await updates(built))) throw new Error(`The bundle of ${library} gives a wrong result`);
      rows.push([library, bytes(built.minified), bytes(built.gzipped)]);
      if (library !== "Bifocal") continue;
      lab.target({ work, measure: "minified and gzipped", value: built.gzipped, unit: " B", atMost: BUNDLE_BUDGET });
      const value = within(built.held.keys(), UNUSED_FOLDERS).length;
      lab.target({ work, measure: `files held of ${UNUSED_FOLDERS.join(" or ")}`, value, unit: "", atMost: 0 });
    }
    for (const { work, budget, program, expected } of lab.wants("bundle", "Bifocal") ? largerPrograms : []) {
      const built = bundle(lab.project, program);
      if ((await exportsOf(built)).result !== expected)
        throw new Error(`The bundle for "${work}" gives a wrong result`);
      lab.target({ work, measure: "minified and gzipped", value: built.gzipped, unit: " B", atMost: budget });
    }
    lab.table({ header: ["Library", "Minified", "Gzipped"], rows });
  },
} satisfies Suite;
