/** An object with an index signature. */
export type Dictionary<V> = { readonly [key: string]: V } | { readonly [key: number]: V };
