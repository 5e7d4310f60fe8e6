import { create } from "mutative";
import { isCircle, isHit, opticsEntry } from "./work.js";

export default opticsEntry({
  other:
    ([a, b, c, d]) =>
    (x, xs) => [
      create(x, (draft) => void (draft[a][b][c][d] *= 2)),
      create(xs, (draft) => draft[a].forEach((item) => isHit(item) && item[d]--)),
    ],
  modify: (employee) => create(employee, (draft) => void draft.company.address.street.no++),
  // Searching the original makes drafts only of what changes.
  modifyEach: (scene) =>
    create(scene, ({ shapes }) =>
      scene.shapes.forEach((shape, i) => {
        if (isCircle(shape)) (shapes[i] as typeof shape).radius++;
      }),
    ),
});
