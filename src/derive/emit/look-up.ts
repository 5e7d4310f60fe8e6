// How emitted code chooses among cases that are too many to write out.
import { discriminate } from "../../shape/discriminate.js";
import { normalOf } from "../../shape/normalize.js";
import type { Shape } from "../../shape/shape.js";
import { nameOf } from "../plan/subject.js";
import { mismatch } from "../walk/checks.js";

function finderOf(shape: Shape, among: Shape): (value: unknown) => number | undefined {
  const normal = normalOf(shape);
  const wider = normalOf(among);
  if (normal.kind === "data" && wider.kind === "data") {
    const positions = new Map<unknown, number | undefined>();
    for (const { tag } of normal.variants) positions.set(tag, wider.byTag.get(tag)?.index);
    return (tag) => positions.get(tag);
  }
  if (normal.kind === "union") return discriminate(normal.shape).pick;
  return (value) => (normal.kind === "literal" ? normal.positions.get(value) : undefined);
}

/**
 * The function that gives the position of a union's member, of a literal, or of a tag. With `among`, a tagged union
 * that has all the same variants and more, it gives a tag's position there.
 */
export function indexer(shape: Shape, among: Shape = shape): (value: unknown) => number {
  let find: ReturnType<typeof finderOf> | undefined;
  return (value) => {
    find ??= finderOf(shape, among);
    const index = find(value) ?? -1;
    if (index < 0) throw mismatch(nameOf(shape));
    return index;
  };
}

type Case<R> = (first: never, second: never, third: never) => R;

/** A function for each case of a union. In an array type, the compiler would compare each with every other. */
export type Cases<R> = readonly [Case<R>, ...Case<R>[]];

/** The function at a position that an indexer gave. */
export const caseAt = <R>(cases: Cases<R>, index: number): ((...values: unknown[]) => R) =>
  cases[index] as (...values: unknown[]) => R;
