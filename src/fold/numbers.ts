import { checkWhole, shown } from "../algebra/count.js";
import { checkRadix } from "./checks.js";
import { Unfoldr } from "./unfoldr.js";

/** Beyond the safe range a number has lost its low digits, so it is refused rather than spelt out wrongly. */
function exact(caller: string, value: number | bigint): bigint {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return BigInt(value);
  throw new RangeError(`${caller}: expected a safe integer or a bigint, but got ${shown(value)}.`);
}

function leastFirst(caller: string, value: number | bigint, radix: number): Unfoldr<number> {
  checkRadix(caller, radix);
  const whole = exact(caller, value);
  if (whole < 0n) throw new RangeError(`${caller}: the number must not be negative, but it is ${shown(value)}.`);
  const base = BigInt(radix);
  return Unfoldr.defer(function* () {
    let rest = whole;
    do yield Number(rest % base);
    while ((rest /= base) > 0n);
  });
}

/**
 * The digits of a whole number as it is written, most significant first. Zero has one digit.
 *
 * @example
 * ```ts
 * import { digits } from "bifocal/fold";
 *
 * digits(1024).toArray(); // => [1, 0, 2, 4]
 * digits(3725, 60).toArray(); // => [1, 2, 5]
 * ```
 */
export function digits(value: number | bigint, radix = 10): Unfoldr<number> {
  return leastFirst("digits", value, radix).reverse();
}

/** The {@link digits} of a whole number, least significant first. */
export function reverseDigits(value: number | bigint, radix = 10): Unfoldr<number> {
  return leastFirst("reverseDigits", value, radix);
}

function bitIndices(caller: string, value: number | bigint, width: number, bit: bigint): Unfoldr<number> {
  checkWhole(`${caller}: the width`, width);
  const bits = exact(caller, value);
  if (BigInt.asUintN(width, bits) !== bits && BigInt.asIntN(width, bits) !== bits) {
    throw new RangeError(`${caller}: ${shown(value)} does not fit in ${width} bits. Pass a greater width.`);
  }
  return Unfoldr.range(0, width).filter((index) => ((bits >> BigInt(index)) & 1n) === bit);
}

/**
 * The indices of the 1 bits in a word of `width` bits, lowest first. A negative number is in two's complement, and one
 * that does not fit is a `RangeError`.
 *
 * @example
 * ```ts
 * import { setBitIndices, unsetBitIndices } from "bifocal/fold";
 *
 * setBitIndices(0b1010).toArray(); // => [1, 3]
 * unsetBitIndices(0b1010, 4).toArray(); // => [0, 2]
 * ```
 */
export function setBitIndices(value: number | bigint, width = 32): Unfoldr<number> {
  return bitIndices("setBitIndices", value, width, 1n);
}

/** The indices of the 0 bits: see {@link setBitIndices}. */
export function unsetBitIndices(value: number | bigint, width = 32): Unfoldr<number> {
  return bitIndices("unsetBitIndices", value, width, 0n);
}
