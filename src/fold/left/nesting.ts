// A fold built on others calls into their passes, which is fast but takes a stack frame for each level. Past a certain
// depth, the levels are laid out in an array instead, and run by loops.
import { type FoldRun, RunningFold } from "./run.js";

/** From a level's `before`: its parts do not get this item. */
export const withheld = /* @__PURE__ */ Symbol("withheld");

/** What one level does, as data. */
interface Level {
  readonly parts: readonly Start[];
  /** The item for the parts, or `withheld`. By default, the same item. */
  readonly before?: (item: never) => unknown;
  /** The answer, from those of the parts. By default, that of the only part. */
  readonly after?: (answers: never) => unknown;
}

const depthKey = /* @__PURE__ */ Symbol("depth");
const levelKey = /* @__PURE__ */ Symbol("level");

/** A fold's `start`. It carries its level only if it is too deep to call. */
type Start<A = never, B = unknown> = (() => FoldRun<A, B>) & { [depthKey]?: number; [levelKey]?: Level };

const maxDepth = 100;

/** The `start` of a fold built on `level.parts`: `direct`, which must do what `level` says, unless that is too deep. */
export function nest<A, B>(direct: () => FoldRun<A, B>, level: Level): () => FoldRun<A, B> {
  const depth = 1 + level.parts.reduce((deepest, part) => Math.max(deepest, part[depthKey] ?? 0), 0);
  if (depth <= maxDepth) return Object.assign(direct, { [depthKey]: depth });
  // The levels forget their types, but together they do what `direct` does.
  const start: Start<A, B> = () => flatRun(layOut(start)) as FoldRun<A, B>;
  return Object.assign(start, { [depthKey]: depth, [levelKey]: level });
}

/** A level, or the pass of a part that is shallow enough to call. Each comes after its parent. */
interface Place {
  readonly parent: number;
  readonly level: Level | undefined;
  readonly run: FoldRun<never, unknown> | undefined;
}

function layOut(root: Start): Place[] {
  const places: Place[] = [];
  const pending = [{ start: root, parent: -1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const level = next.start[levelKey];
    for (const start of [...(level?.parts ?? [])].reverse()) pending.push({ start, parent: places.length });
    places.push({ parent: next.parent, level, run: level ? undefined : next.start() });
  }
  return places;
}

/** Which places have a pass under them that wants more items. */
function findWanting(places: readonly Place[]): (index: number) => boolean {
  const wanting = new Uint8Array(places.length);
  for (let index = places.length - 1; index >= 0; index--) {
    const { parent, run } = places[index] as Place;
    if (run && !run.done) wanting[index] = 1;
    if (wanting[index] && parent >= 0) wanting[parent] = 1;
  }
  return (index) => wanting[index] === 1;
}

function flatRun(places: readonly Place[]): FoldRun<never, unknown> {
  let wants = findWanting(places);
  const step = (item: unknown) => {
    const given: unknown[] = [];
    for (const { parent, level, run } of places) {
      const input = !wants(given.length) ? withheld : parent < 0 ? item : given[parent];
      if (input !== withheld) run?.step(input as never);
      given.push(input !== withheld && level?.before ? level.before(input as never) : input);
    }
    wants = findWanting(places);
    return wants(0);
  };
  const result = () => {
    // Going backwards, a level finds the answers of its parts on top, the first of them uppermost.
    const answers: unknown[] = [];
    for (const { level, run } of [...places].reverse()) {
      if (run) answers.push(run.result());
      else if (level?.after) answers.push(level.after(answers.splice(-level.parts.length).reverse() as never));
    }
    return answers[0];
  };
  const fork = () => flatRun(places.map((place) => ({ ...place, run: place.run?.fork() })));
  return new RunningFold(step, result, fork, () => !wants(0));
}
