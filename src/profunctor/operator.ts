import { functionProfunctor } from "./function.js";

type Arrow = (value: unknown) => unknown;

/**
 * Both ways to call an operator: with two plain functions, or with a dictionary, which gives the operator for its
 * arrows. The dictionary comes in a call of its own because only then can the compiler infer the arrows' types.
 */
export function operator(
  name: string,
  apply: (P: typeof functionProfunctor, f: Arrow, g: Arrow) => unknown,
  first: unknown,
  second: unknown,
): unknown {
  if (typeof first === "function" && typeof second === "function") {
    return apply(functionProfunctor, first as Arrow, second as Arrow);
  }
  if (typeof first === "object" && first && "andThen" in first && second === undefined) {
    // Any dictionary is typed here as that of functions; the public overloads say what it really is.
    return (f: Arrow, g: Arrow) => apply(first as typeof functionProfunctor, f, g);
  }
  throw new TypeError(`Call ${name}(f, g) with two functions, or ${name}(P)(f, g) with a dictionary that has andThen`);
}
