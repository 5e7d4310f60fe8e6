import { existsSync } from "node:fs";
import { join } from "node:path";
import { compilerVersion, INSTANTIATION_BUDGET, instantiations, programs } from "../budgets/instantiations.js";
import type { Suite } from "../harness/suite.js";
import { figure } from "../report/format.js";

export default {
  title: "Type checking",
  run(lab) {
    const chosen = Object.entries(programs).filter(([library]) => lab.wants("types", library));
    if (chosen.length && !existsSync(join(lab.project, "node_modules/bifocal/dist/index.d.ts"))) {
      console.error("The types suite is skipped: it needs declarations, which --source does not make.\n");
      return;
    }
    const rows = chosen.map(([library, program]) => {
      const value = instantiations(lab.project, program);
      if (library === "Bifocal") {
        const work = "100 optics of six fields, each with a modify";
        lab.target({ work, measure: "instantiations", value, unit: "", atMost: INSTANTIATION_BUDGET });
      }
      return [library, figure(value)];
    });
    lab.table({ header: ["Library", `Instantiations on TypeScript ${compilerVersion}`], rows });
  },
} satisfies Suite;
