import { shown } from "../algebra/count.js";

/** Throws unless `items` is iterable, so that a deferred sequence fails where the mistake is made. */
export function checkIterable(caller: string, items: Iterable<unknown>): void {
  if (typeof (items as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] !== "function") {
    const got =
      Symbol.asyncIterator in Object(items) ? "an async one, which only runAsync and scanAsync read" : shown(items);
    throw new TypeError(`${caller}: expected an iterable, such as an array, but got ${got}.`);
  }
}

/** Throws unless digits can be written in `radix`. */
export function checkRadix(caller: string, radix: number): void {
  if (!Number.isSafeInteger(radix) || radix < 2) {
    throw new RangeError(`${caller}: the radix must be a whole number of 2 or more, but it is ${shown(radix)}.`);
  }
}
