// Finding the question about a value that best narrows down what it can be.
import type { Outline } from "./outline.js";
import { type Spot, spotUnder, type Split, splitAt } from "./split.js";

/** A key to ask about, in a spot. */
type Probe = readonly [outer: Spot, key: string];

/** Where all candidates have one type, nothing there or further in can tell them apart. */
const isShared = ({ outlines }: Spot): boolean => outlines.every((outline) => outline === outlines[0]);

const isDeclaredByAll = ([{ outlines }, key]: Probe): boolean =>
  !outlines.some((outline) => outline.under(key).presumed);

const probesOf = (spot: Spot): Probe[] =>
  [...new Set(spot.outlines.flatMap((outline) => outline.keys()))].map((key) => [spot, key]);

type Level = "first" | "deep";

const levelOf = ([{ path }]: Probe): Level => (path.length === 0 ? "first" : "deep");

/** How many looks have to be asked what lies under the key. */
const costOf = ([{ outlines }]: Probe): number => outlines.reduce((total, { looks }) => total + looks.length, 0);

/** Where a probe costs more than this, the first question that helps is taken, and no better one is sought. */
const dearProbe = 1000;

/** How deep, and at how many spots below the first level, one search looks. Recursive types have no end. */
const maxDepth = 8;
const maxSpots = 2000;

/** The steps that the searches of any union may take, and those that each candidate and each of its keys adds. */
const baseSteps = 1_000_000;
const stepsPerKey = 100;

/** The searches for one union. Their steps are limited, and candidates not told apart by then count as looking alike. */
export class Search {
  /** Steps at the first level and below it are counted apart, so that a vain search in depth leaves enough for tags. */
  readonly #steps: Record<Level, number>;
  /** The spots at which a search has found nothing, named by their outlines. */
  readonly #barren = new Set<string>();

  constructor(outlines: readonly Outline[]) {
    const size = outlines.reduce((total, outline) => total + 1 + outline.keys().length, 0);
    const steps = baseSteps + stepsPerKey * size;
    this.#steps = { first: steps, deep: steps };
  }

  /** The best question about a key that all the candidates declare. */
  amongDeclared(outlines: readonly Outline[]): Split | undefined {
    return this.#bestDeclared(probesOf({ path: [], outlines }));
  }

  /** The shallowest other question that rules out some candidate, whatever its answer. */
  amongOthers(outlines: readonly Outline[]): Split | undefined {
    let probes = probesOf({ path: [], outlines });
    let split = this.#firstPresumed(probes);
    const seen = new Set<string>();
    let allowed = maxSpots;
    for (let depth = 1; !split && depth < maxDepth && allowed > 0; depth++) {
      probes = this.#probesBelow(probes, seen, allowed);
      allowed -= probes.length;
      split = this.#bestDeclared(probes) ?? this.#firstPresumed(probes);
    }
    if (!split) for (const name of seen) this.#barren.add(name);
    return split;
  }

  /** The probes one level further in. It stops adding spots once there are `allowed` probes. */
  #probesBelow(probes: readonly Probe[], seen: Set<string>, allowed: number): Probe[] {
    const below: Probe[] = [];
    for (const probe of probes) {
      if (below.length >= allowed || !this.#spend("deep", costOf(probe))) break;
      const spot = spotUnder(...probe);
      const name = spot.outlines.map(({ id }) => id).join();
      if (isShared(spot) || seen.has(name) || this.#barren.has(name)) continue;
      seen.add(name);
      for (const inner of probesOf(spot)) below.push(inner);
    }
    return below;
  }

  /** Whether any steps were left to spend. */
  #spend(level: Level, steps: number): boolean {
    this.#steps[level] -= steps;
    return this.#steps[level] + steps > 0;
  }

  /** The split at a probe, if it rules out some candidate whatever the answer. */
  #telling(probe: Probe): Split | undefined {
    const spot = spotUnder(...probe);
    if (isShared(spot)) return undefined;
    const split = splitAt(spot);
    this.#spend(levelOf(probe), spot.outlines.length + split.size);
    return split.most < spot.outlines.length ? split : undefined;
  }

  #bestDeclared(probes: readonly Probe[]): Split | undefined {
    let best: Split | undefined;
    for (const probe of probes) {
      const isDeep = levelOf(probe) === "deep";
      // At the first level, a key that some candidate lacks is soon passed over. Further in, each key asks every look.
      if (!this.#spend(levelOf(probe), isDeep ? costOf(probe) : 1)) break;
      const split = isDeclaredByAll(probe) ? this.#telling(probe) : undefined;
      if (split && split.most < (best?.most ?? Infinity)) best = split;
      if (best && (best.most === 1 || costOf(probe) > dearProbe)) break;
    }
    return best;
  }

  #firstPresumed(probes: readonly Probe[]): Split | undefined {
    for (const probe of probes) {
      if (!this.#spend(levelOf(probe), costOf(probe))) break;
      const split = isDeclaredByAll(probe) ? undefined : this.#telling(probe);
      if (split) return split;
    }
    return undefined;
  }
}
