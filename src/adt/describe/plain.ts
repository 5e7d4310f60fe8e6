/** Whether `A` is a function or has one as a member, which is how an instance of a class shows in a type. */
export type HasMethods<A> = [Extract<A | A[keyof A], CallableFunction>] extends [never] ? false : true;

/** Whether the primitive `A` is in an intersection with an object type. */
type IsBranded<A> = A extends object ? true : false;

// prettier-ignore
type Widened<A> =
  A extends string ? string
  : A extends number ? number
  : A extends bigint ? bigint
  : boolean;

/** TypeScript defers an array or tuple that is spelt out, so these may hold themselves. */
// prettier-ignore
type PlainArray<A extends readonly unknown[]> =
  A extends readonly [infer X, infer Y] ? [Plain<X>, Plain<Y>]
  : A extends readonly [infer X, infer Y, infer Z] ? [Plain<X>, Plain<Y>, Plain<Z>]
  : A extends { readonly "~brand": unknown } ? Plain<A[number]>[]
  : A[number][] extends A ? Plain<A[number]>[]
  : { -readonly [I in keyof A]: Plain<A[I]> };

/** `A` with no brands and nothing `readonly`, at any depth. An instance of a class stays as it is. */
// prettier-ignore
export type Plain<A> =
  A extends string | number | bigint | boolean ? (IsBranded<A> extends true ? Widened<A> : A)
  : A extends readonly unknown[] ? PlainArray<A>
  : A extends ReadonlyMap<infer K, infer V> ? Map<Plain<K>, Plain<V>>
  : A extends ReadonlySet<infer Member> ? Set<Plain<Member>>
  : A extends Date ? Date
  : HasMethods<A> extends true ? A
  : A extends object ? { -readonly [K in keyof A as Exclude<K, "~brand">]: Plain<A[K]> }
  : A;
