import { parse } from "bifocal";
import { describe, expect, test } from "vitest";
import { growthOf } from "../support/steps.js";
import { instancesOf } from "./agree.js";
import { derived, marked, project } from "./support.js";

const many = (count, write, separator = "\n") => Array.from({ length: count }, (_, i) => write(i)).join(separator);

/** For each way in which a type can be large: the source of `A`, and a value that ends in `n`. */
const large = {
  fields: [
    (count) =>
      marked("A", `{ ${many(count, (i) => `f${i}?: ${i % 2 ? "number" : `"a${i}" | Date[]`};`)} last: number }`),
    (n) => ({ f1: 1, last: n }),
  ],
  "variants that mention their union": [
    (count) =>
      marked(
        "A",
        many(count, (i) => `{ tag: "v${i}"; x${i}: number; next?: A }`, " | "),
      ),
    (n) => ({ tag: "v0", x0: 0, next: { tag: "v1999", x1999: n } }),
  ],
  "members that differ only inside a field": [
    (count) =>
      marked(
        "A",
        many(count, (i) => `{ inner: { name: "m${i}" }; n: number }`, " | "),
      ),
    (n) => ({ inner: { name: "m1999" }, n }),
  ],
  "members that look alike": [
    (count) =>
      marked(
        "A",
        many(count, (i) => `{ k${i}?: number }`, " | "),
      ),
    (n) => ({ k0: n }),
  ],
  "types in a ring": [
    (count) =>
      marked("A", "T0") + many(count, (i) => `export interface T${i} { n${i}: number; next?: T${(i + 1) % count} }`),
    (n) => ({ n0: 0, next: { n1: n } }),
  ],
};

describe.each(Object.entries(large))("a type with many %s", (name, [sourceOf, valueOf]) => {
  test("takes steps and output in proportion", () => {
    const sizes = [];
    const prepare = (count) => {
      const user = project({ "a.ts": sourceOf(count) }, "typescript");
      return () => sizes.push(user.derive("a.ts").read("a.derived.ts").length);
    };
    // The search for a difference between members is quadratic until it has used a fixed number of steps.
    const size = name === "members that look alike" ? 400 : 50;
    expect(growthOf(prepare, size)).toBeLessThan(15);
    expect(sizes[1] / sizes[0]).toBeLessThan(15);
  });

  test("overflows no stack: the command's, the compiler's or the program's", async () => {
    const { model, user } = await derived({ "model.ts": sourceOf(2000) });
    const { equals, compare, show, hash } = instancesOf(model, "A");
    const [one, same, two] = [1, 1, 2].map(valueOf);
    expect([equals(one, same), compare(one, two), hash(one)]).toEqual([true, -1, hash(same)]);
    expect(show(two)).toContain(": 2");
    expect(parse(model.A, one).tag).toBe("Right");
    expect(user.compile("typescript")).toBe("");
  });
});
