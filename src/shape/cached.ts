/** `make`, called at most once for each key. A result lives as long as its key does. */
export function cached<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as V;
    const made = make(key);
    results.set(key, made);
    return made;
  };
}
