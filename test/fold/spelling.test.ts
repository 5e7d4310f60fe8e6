import { digits, Folds, reverseDigits, setBitIndices, textChars, textWords, trimWhitespace } from "bifocal/fold";
import { unsetBitIndices } from "bifocal/fold";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { upTo } from "../algebra/effects.js";
import { holds } from "../algebra/laws.js";

describe("digits", () => {
  const wholes = fc.oneof(fc.nat(3), fc.maxSafeNat(), fc.bigInt({ min: 0n }));
  it("are those of toString, in both directions", () => {
    holds(wholes, fc.integer({ min: 2, max: 36 }), (value, radix) => {
      const expected = [...BigInt(value).toString(radix)].map((digit) => parseInt(digit, radix));
      expect(digits(value, radix).toArray()).toEqual(expected);
      expect(reverseDigits(value, radix).toArray()).toEqual(expected.reverse());
    });
  });
  it("spell the number again, in any radix", () => {
    holds(wholes, fc.integer({ min: 2 }), (value, radix) => {
      expect(digits(value, radix).fold(Folds.fromDigits(radix))).toBe(BigInt(value));
    });
  });
  it("name bad input", () => {
    for (const radix of [1, 0, -2, 2.5]) expect(() => digits(5, radix)).toThrow("digits: the radix must be");
    for (const value of [0.5, NaN, 2 ** 53, "1"]) expect(() => digits(value)).toThrow("a safe integer or a bigint");
    expect(() => reverseDigits(-1)).toThrow("reverseDigits: the number must not be negative");
    expect(() => Folds.fromDigits(1)).toThrow("Folds.fromDigits: the radix");
    expect(() => Folds.fromDigits(2).run([2])).toThrow("2 is not a digit in radix 2");
  });
});

describe("bits", () => {
  it("are those of the shift operator", () => {
    holds(fc.integer({ min: -(2 ** 31), max: 2 ** 32 - 1 }), (word) => {
      expect([...setBitIndices(word)]).toEqual(upTo(32).filter((index) => (word >> index) & 1));
      expect([...unsetBitIndices(word)]).toEqual(upTo(32).filter((index) => !((word >> index) & 1)));
    });
  });
  it("go as wide as they are asked to, and lose none", () => {
    expect([...setBitIndices(2n ** 100n + 1n, 128)]).toEqual([0, 100]);
    expect(() => setBitIndices(2 ** 32)).toThrow("4294967296 does not fit in 32 bits");
    expect(() => unsetBitIndices(0, -1)).toThrow("unsetBitIndices: the width");
  });
});

describe("text", () => {
  const texts = fc.string({ unit: fc.constantFrom("a", "é", "😀", " ", "\t", "\n", "\r", "\u00a0"), maxLength: 20 });
  it("splits into characters and words", () => {
    holds(texts, (text) => {
      const words = textWords(text);
      expect(textChars(text).toArray()).toEqual([...text]);
      expect([[...words], [...words]]).toEqual(new Array(2).fill(text.split(/\s+/).filter(Boolean)));
    });
    expect(() => textWords(null)).toThrow("textWords: expected a string, but got null");
  });
  it("is trimmed, the same on each reading", () => {
    holds(texts, (text) => {
      const expected = [...text.trim().replace(/\s+/g, (gap) => (/[\r\n]/.test(gap) ? "\n" : " "))];
      const trimmed = trimWhitespace(textChars(text));
      expect([[...trimmed], [...trimmed]]).toEqual([expected, expected]);
    });
  });
});
