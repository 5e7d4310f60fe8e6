// The package has no types. These cover what the benchmark calls.
declare module "partial.lenses" {
  export const elems: unknown;
  export function when<A>(test: (focus: A) => boolean): unknown;
  export function get(optic: unknown, source: unknown): unknown;
  export function collect(optic: unknown, source: unknown): number[];
  export function modify<S, A = number>(optic: unknown, f: (focus: A) => A, source: S): S;
  export function remove<S>(optic: unknown, source: S): S;
}
