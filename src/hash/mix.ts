// Every hash is a signed 32-bit integer. The constants are fixed, so that all processes and engines agree.

/** Where the hash of each built-in kind of value starts. Any distinct numbers would do. */
const integerSeed = 0x3c6ef372;
const floatSeed = 0x510e527f;
const stringSeed = 0x1f83d9ab;
const bigintSeed = 0x5be0cd19;
const constantSeed = 0x428a2f98;
const unorderedSeed = 0x71374491;

/** Where the hash of an array starts. Its elements are mixed in, and then its length. */
export const arraySeed = 0x6a09e667;

/** Where the hash of a tuple starts, and that of a Map's entry. */
export const tupleSeed = 0x243f6a88;

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Spreads each bit of `word` over the whole result, one to one. This is MurmurHash3's finaliser. */
export function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Adds the hash of one more part to a hash. The order of the parts counts. */
export function mix(hash: number, part: number): number {
  const product = Math.imul(((hash << 13) | (hash >>> 19)) ^ part, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}

/** The hash of a number. `-0` hashes as `0`, and every `NaN` alike. */
export function hashNumber(x: number): number {
  return (x | 0) === x ? scramble(x ^ integerSeed) : hashFloat(x);
}

function hashFloat(x: number): number {
  if (x !== x) return floatSeed;
  float.setFloat64(0, x);
  return scramble(scramble(float.getInt32(0) ^ floatSeed) ^ float.getInt32(4));
}

/** The hash of a string, by its code units. */
export function hashString(x: string): number {
  // Two words of state: with one, two prefixes that collide would go on colliding under every ending.
  let first = stringSeed;
  let second = stringSeed;
  for (let i = 0; i < x.length; i++) {
    const unit = x.charCodeAt(i);
    first = Math.imul(first ^ unit, 0x297a2d39);
    second = Math.imul(((second << 13) | (second >>> 19)) ^ unit, 0x9e3779b1);
  }
  return mix(first, second ^ (second >>> 16));
}

/** The hash of any value that a literal can name. */
export function hashPrimitive(x: string | number | boolean | bigint | null | undefined): number {
  if (typeof x === "boolean") return mix(constantSeed, x ? 1 : 0);
  if (typeof x === "string") return hashString(x);
  if (typeof x === "number") return hashNumber(x);
  if (typeof x === "bigint") return mix(bigintSeed, hashString(x.toString(16)));
  return mix(constantSeed, x === null ? 2 : 3);
}

/** The hash of a collection whose order does not count, from the hashes of its members. */
export function hashUnordered<A>(members: Iterable<A>, hash: (member: A) => number): number {
  // With one sum, a single chance relation among a few members would make whole families of subsets collide.
  let first = 0;
  let second = 0;
  for (const member of members) {
    const word = scramble(hash(member) ^ unorderedSeed);
    first = (first + word) | 0;
    second = (second + scramble(word)) | 0;
  }
  return mix(mix(unorderedSeed, first), second);
}
