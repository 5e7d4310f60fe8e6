/** State as a function: a lazy effect, which nests on the call stack when it is run. */
export const state = {
  of: (a) => (s) => [a, s],
  map: (fa, f) => state.flatMap(fa, (a) => state.of(f(a))),
  map2: (fa, fb, f) => state.flatMap(fa, (a) => state.map(fb, (b) => f(a, b))),
  flatMap: (fa, f) => (s) => {
    const [a, next] = fa(s);
    return f(a)(next);
  },
};

/** A result with a log, which shows the order of effects. */
export const writer = {
  of: (a) => [a, []],
  map: ([a, log], f) => [f(a), log],
  map2: ([a, first], [b, second], f) => [f(a, b), [...first, ...second]],
  flatMap: ([a, first], f) => {
    const [b, second] = f(a);
    return [b, [...first, ...second]];
  },
};

export const promise = {
  of: (a) => Promise.resolve(a),
  map: (fa, f) => fa.then(f),
  map2: async (fa, fb, f) => f(await fa, await fb),
  flatMap: (fa, f) => fa.then(f),
};

/** The numbers from 0, with a record of how many were read and whether the reader let go. */
export function watched(length = Infinity) {
  const source = {
    read: 0,
    closed: false,
    *[Symbol.iterator]() {
      try {
        for (let n = 0; n < length; n++) {
          source.read++;
          yield n;
        }
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}

export const upTo = (length) => Array.from({ length }, (_, index) => index);

export const million = 1_000_000;
