let generation = 0;

/** Empties every cache of what is known about shapes. Only the command needs this, as it edits those that it has read. */
export function forgetShapes(): void {
  generation++;
}

/** `make`, called at most once for each key. A result lives as long as its key does. */
export function cached<K extends object, V>(make: (key: K) => V): (key: K) => V {
  let results = new WeakMap<K, V>();
  let filledIn = generation;
  return (key) => {
    if (filledIn !== generation) {
      results = new WeakMap();
      filledIn = generation;
    }
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as V;
    const made = make(key);
    results.set(key, made);
    return made;
  };
}
