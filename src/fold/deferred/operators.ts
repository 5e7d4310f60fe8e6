import { concat, deferred, ofArray, one, type SequencePlan, skip, through } from "./plan.js";

export function dropPlan(source: SequencePlan, count: number): SequencePlan {
  return deferred(() => {
    let seen = 0;
    return through(source, (item) => (seen++ < count ? skip : item));
  });
}

export function indexPlan(source: SequencePlan): SequencePlan {
  return deferred(() => {
    let index = 0;
    return through(source, (item) => [item, index++]);
  });
}

export function interspersePlan(source: SequencePlan, separator: unknown): SequencePlan {
  const before = one(separator);
  const separated = through(source, (item) => concat(before, one(item)), { flat: true });
  return dropPlan(separated, 1);
}

/** Gathers the source within the same run, so that nested reversals need no call stack. */
export function reversePlan(source: SequencePlan): SequencePlan {
  return deferred(() => {
    const items: unknown[] = [];
    const gather = through(source, (item) => {
      items.push(item);
      return skip;
    });
    const emit = deferred(() => ofArray(items.reverse()));
    return concat(gather, emit);
  });
}
