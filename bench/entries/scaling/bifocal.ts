import { derive, optic, t } from "bifocal";
import { task } from "../../harness/task.js";
import { maps } from "../hashmap/bifocal.js";
import { Expr } from "../instances/described.js";
import { radii } from "../optics/bifocal.js";
import { increment } from "../optics/work.js";
import { scalingEntry } from "./work.js";

const all = derive(t.array(Expr));
const one = derive(Expr);

const counts = optic<Record<string, number>>();
let used = 0;

export default {
  ...scalingEntry({
    modifyEach: (scene) => radii.modify(scene, increment),
    collect: (scene) => radii.toArray(scene),
    equalsAll: all.equals,
    hashAll: all.hash,
    showAll: all.show,
    equalsDeep: one.equals,
    maps,
  }),
  changingKeys: task({
    inputs: () => [100_000],
    run(count) {
      const source = {};
      for (let i = 0; i < count; i++) counts.key(`key ${used++}`).modify(source, increment);
    },
  }),
};
