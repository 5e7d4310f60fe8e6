import { produce, setAutoFreeze } from "immer";
import { isCircle, isHit, opticsEntry } from "./work.js";

// No other library freezes its results.
setAutoFreeze(false);

export default opticsEntry({
  other:
    ([a, b, c, d]) =>
    (x, xs) => [
      produce(x, (draft) => void (draft[a][b][c][d] *= 2)),
      produce(xs, (draft) => draft[a].forEach((item) => isHit(item) && item[d]--)),
    ],
  modify: (employee) => produce(employee, (draft) => void draft.company.address.street.no++),
  // Searching the original, as Immer's guide to performance advises, makes drafts only of what changes.
  modifyEach: (scene) =>
    produce(scene, ({ shapes }) =>
      scene.shapes.forEach((shape, i) => {
        if (isCircle(shape)) (shapes[i] as typeof shape).radius++;
      }),
    ),
});
