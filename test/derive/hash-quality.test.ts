import { expect, test } from "vitest";
import { data, t } from "bifocal";
import { mode } from "../support/mode.js";
import { emitted } from "./paths.js";

const count = 250_000;
const tags = Array.from({ length: 25 }, (_, i) => `Tag${i}`);
const Tagged = data("Tagged", Object.fromEntries(tags.map((tag) => [tag, { x: t.number, y: t.number }])));
const Tree = data("Tree", (self) => ({ Leaf: { value: t.number }, Node: { left: self, right: self } }));
const Nest = t.array(t.lazy(() => Nest));
const bitsOf = (n) => Array.from({ length: 18 }, (_, bit) => bit).filter((bit) => n & (1 << bit));
const digitsOf = (n, radix, length) => Array.from({ length }, (_, place) => Math.floor(n / radix ** place) % radix);

/** The leaves 0 to 18 in order, or with the children of some nodes swapped. */
function swapped(n, low = 0, high = 18) {
  if (low === high) return Tree.Leaf(low);
  const middle = (low + high) >> 1;
  const [left, right] = [swapped(n, low, middle), swapped(n, middle + 1, high)];
  return Tree.Node(n & (1 << middle) ? { left: right, right: left } : { left, right });
}

/** A different nest of empty arrays for each number. */
const nestOf = (n) => bitsOf(n).map((bit) => smallNests[bit]);
const smallNests = [];
for (let n = 0; n < 18; n++) smallNests.push(nestOf(n));

const families = {
  integers: [t.number, (n) => n],
  "multiples of 8192": [t.number, (n) => n * 8192],
  "large integers": [t.number, (n) => 2 ** 52 + n],
  "neighbouring floats": [t.number, (n) => 1 + n * Number.EPSILON],
  decimals: [t.number, (n) => n / 1000],
  dates: [t.date, (n) => new Date(1.7e12 + n * 86_400_000)],
  bigints: [t.bigint, (n) => BigInt(n) << 64n],
  "a square grid": [t.struct({ x: t.number, y: t.number }), (n) => ({ x: n % 500, y: Math.floor(n / 500) })],
  "a grid of six dimensions": [t.array(t.number), (n) => digitsOf(n, 8, 6)],
  flags: [t.array(t.boolean), (n) => digitsOf(n, 2, 18).map(Boolean)],
  "the same fields under different tags": [
    Tagged,
    (n) => ({ tag: tags[n % 25], x: Math.floor(n / 25) % 100, y: Math.floor(n / 2500) }),
  ],
  "swapped children": [Tree, (n) => swapped(n)],
  "nests of empty arrays": [Nest, nestOf],
  "subsets of a set": [t.set(t.number), (n) => new Set(bitsOf(n))],
  "records with the same keys": [t.record(t.number), (n) => ({ ...digitsOf(n, 8, 6) })],
  "numbered names": [t.string, (n) => `user-${n}@example`],
  "strings of two letters": [t.string, (n) => n.toString(2).replaceAll("0", "\u8031")],
  "strings split at different places": [
    t.tuple(t.string, t.string),
    (n) => [`${1e5 + Math.floor(n / 5)}`.slice(0, n % 5), `${1e5 + Math.floor(n / 5)}`.slice(n % 5)],
  ],
};

// Every path gives the same hashes, so one mode is enough.
test.runIf(mode === "compiled").each(Object.entries(families))("%s hash as if at random", (_, [description, make]) => {
  const { hash } = emitted(description);
  const hashes = Int32Array.from({ length: count }, (_, n) => hash(make(n))).sort();
  // A random function gives 7.3 collisions on average, and more than 20 once in 40,000 tries.
  expect(hashes.filter((word, i) => word === hashes[i - 1]).length).toBeLessThanOrEqual(20);
  for (const buckets of [2 ** 4, 2 ** 10, 2 ** 16]) {
    const loads = new Int32Array(buckets);
    for (const word of hashes) loads[word & (buckets - 1)]++;
    const mean = count / buckets;
    const chiSquared = loads.reduce((sum, load) => sum + (load - mean) ** 2 / mean, 0);
    expect(chiSquared).toBeLessThan(buckets + 5 * Math.sqrt(2 * buckets));
  }
});
