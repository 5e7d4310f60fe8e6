// The package has no types. These cover what the benchmark calls.
declare module "partial.lenses" {
  export const elems: unknown;
  export function when<A>(test: (focus: A) => boolean): unknown;
  export function get(optic: unknown, source: unknown): unknown;
  export function collect(optic: unknown, source: unknown): number[];
  export function modify<S>(optic: unknown, f: (focus: number) => number, source: S): S;
}
