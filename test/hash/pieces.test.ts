import fc from "fast-check";
import { expect, test } from "vitest";
import { Pieces } from "../../src/hash/pieces.js";

const nearAnEdge = fc.tuple(fc.nat(2), fc.integer({ min: -1, max: 1 })).map(([n, off]) => Math.max(0, 4096 * n + off));

test("pieces hold what an array does, as they grow and shrink past their edges", () => {
  fc.assert(
    fc.property(fc.array(nearAnEdge, { maxLength: 5 }), (lengths) => {
      const [pieces, model] = [new Pieces(), []];
      const contents = (list) => Array.from({ length: list.length }, (_, i) => list.get(i)).join();
      lengths.forEach((length, round) => {
        const [copy, before] = [pieces.copy(), model.join()];
        while (model.length < length) pieces.push(model[model.push(`${round}:${model.length}`) - 1]);
        pieces.truncate((model.length = length));
        if (length > 0) pieces.set(length - 1, (model[length - 1] = "last"));
        expect([contents(pieces), contents(copy)]).toEqual([model.join(), before]);
      });
    }),
    { numRuns: 40 },
  );
});
