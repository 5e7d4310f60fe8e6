import { classOf, type Form, formsAt, formsOf, keysOf, splitEmpty } from "./discriminate-forms.js";
import type { Literal, UnionShape } from "./shape.js";

export { classOf };

/** A member's index, -1 for none, or a question about what lies at `path`: first its value, then its {@link classOf}. */
export type Decision = number | Question;

/** One step of a {@link Decision}. */
export interface Question {
  readonly path: readonly string[];
  readonly literals: ReadonlyMap<Literal, Decision>;
  readonly sorts: ReadonlyMap<string, Decision>;
  readonly otherwise: Decision;
}

/** Two members, by index, that some value could belong to with different results. */
export interface Ambiguity {
  readonly first: number;
  readonly second: number;
  readonly reason: string;
}

/** How to find which member of a union a value belongs to. It does not check that the value fits that member. */
export interface Discrimination {
  readonly pick: (value: unknown) => number;
  readonly decision: Decision;
  readonly ambiguities: readonly Ambiguity[];
}

/** A field of `value`, if that is an object. What every object inherits, such as `constructor`, counts as missing. */
export function readField(value: unknown, name: string): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  return name in Object.prototype && !Object.hasOwn(value, name) ? undefined : (value as Record<string, unknown>)[name];
}

interface Candidate {
  readonly id: number;
  readonly member: number;
  readonly form: Form;
}

/** The candidates that are left after each answer about `path`. */
function split(candidates: readonly Candidate[], path: readonly string[]) {
  const found = candidates.flatMap((candidate) => formsAt(candidate.form, path).map((form) => ({ candidate, form })));
  const literals = new Map<Literal, Set<Candidate>>();
  const sorts = new Map<string, Set<Candidate>>();
  const open = new Set<Candidate>();
  for (const { form } of found) {
    if (form.literal) literals.set(form.literal.value, new Set());
    else if (form.sort !== "any") sorts.set(form.sort, new Set());
  }
  for (const { candidate, form } of found) {
    const any = form.sort === "any";
    if (any || form.presumed) open.add(candidate);
    if (form.literal) {
      literals.get(form.literal.value)?.add(candidate);
      continue;
    }
    for (const [sort, left] of sorts) if (any || sort === form.sort) left.add(candidate);
    for (const [value, left] of literals) {
      if (any || (classOf(value) === form.sort && !(Number(value) < (form.least ?? -Infinity)))) left.add(candidate);
    }
  }
  const most = [...literals.values(), ...sorts.values()].reduce((size, left) => Math.max(size, left.size), 0);
  return { path, literals, sorts, open, most, presumes: found.some(({ form }) => form.presumed) };
}

type Split = ReturnType<typeof split>;

/** How many paths are tried before members are called ambiguous. Recursive types have no end of them. */
const pathBudget = 1000;

/** The shallowest question that rules something out. At each depth, what all declare comes before what is missing. */
function bestSplit(candidates: readonly Candidate[]): Split | undefined {
  let paths: (readonly string[])[] = [[]];
  for (let tried = 0; paths.length > 0 && (paths[0]?.length ?? 0) < 8 && tried < pathBudget; tried += paths.length) {
    paths = paths.flatMap((path) => {
      const keys = candidates.map(({ form }) => formsAt(form, path).flatMap(keysOf));
      return [...new Set(keys.flat())].map((key) => [...path, key]);
    });
    if (tried > 0) paths = paths.slice(0, pathBudget);
    let best: Split | undefined;
    for (const path of paths) {
      const next = split(candidates, path);
      if (next.most >= candidates.length) continue;
      if (!best || (!next.presumes && (best.presumes || next.most < best.most))) best = next;
      if (best.most === 1 && !best.presumes) break;
    }
    if (best) return best;
  }
  return undefined;
}

/** Why it matters which of two forms with a value in common gets it, if it does. */
function conflict(a: Form, b: Form): string | undefined {
  const isUnit = ({ literal, items }: Form): boolean => !!literal || (!!items && !items.rest && !items.slots.length);
  if (isUnit(a) || isUnit(b) || (a.origin === b.origin && a.mark === b.mark)) return undefined;
  if (a.sort === "any") return "both can be anything";
  if (a.fields)
    return "both are objects, and no field has a different type or literal in each, or is required in only one";
  if (a.items) return "both are arrays, and neither their lengths nor their elements' types set them apart";
  if (a.sort === "Map" || a.sort === "Set") return `both are a ${a.sort}`;
  return a.mark === b.mark ? undefined : `both are a ${a.sort} at run time`;
}

function build(union: UnionShape): Omit<Discrimination, "pick"> {
  let count = 0;
  const all = union.members.flatMap((shape, member) =>
    formsOf(shape, new Set([union]))
      .flatMap(splitEmpty)
      .map((form) => ({ id: count++, member, form })),
  );
  const ambiguities = new Map<string, Ambiguity>();
  const settle = ([first, ...others]: readonly Candidate[]): number => {
    if (!first) return -1;
    for (const { member: second, form } of others) {
      const reason = second === first.member ? undefined : conflict(first.form, form);
      if (reason) ambiguities.set(`${first.member} ${second}`, { first: first.member, second, reason });
    }
    return first.member;
  };
  // A member that can be anything takes what no other member claims.
  const anything = settle(all.filter(({ form }) => form.sort === "any"));

  const ask = (answers: Split, next: (left: Candidate[]) => Decision): Question => {
    const branches = <K>(left: Map<K, Set<Candidate>>) => new Map([...left].map(([key, set]) => [key, next([...set])]));
    const sorts = branches(answers.sorts);
    // An instance of a class that no member names may still be a struct.
    const unnamed = sorts.get("object") ?? (answers.open.size > 0 ? next([...answers.open]) : anything);
    const otherwise = anything >= 0 && answers.open.size === 0 ? anything : unnamed;
    return { path: answers.path, literals: branches(answers.literals), sorts, otherwise };
  };
  const confirm = (candidate: Candidate): Decision =>
    keysOf(candidate.form)
      .map((key) => split([candidate], [key]))
      .filter(({ open }) => open.size === 0)
      .reduceRight<Decision>((rest, answers) => ask(answers, () => rest), candidate.member);
  // Answers that leave the same candidates share one decision, which keeps the tree small.
  const decided = new Map<string, Decision>();
  const decide = (left: readonly Candidate[]): Decision => {
    const key = left.map(({ id }) => id).join();
    const decision = decided.get(key) ?? decideAnew(left);
    decided.set(key, decision);
    return decision;
  };
  const decideAnew = (left: readonly Candidate[]): Decision => {
    const [first] = left;
    if (!first) return anything;
    const settled = anything < 0 ? left.every(({ member }) => member === first.member) : left.length === 1;
    const answers = settled ? undefined : bestSplit(left);
    if (answers) return ask(answers, (fewer) => (fewer.length < left.length ? decide(fewer) : anything));
    const member = settle(left);
    return anything < 0 ? member : confirm(first);
  };

  const known = all.filter(({ form }) => form.sort !== "any");
  const onlyObjects = anything < 0 && known.every(({ form }) => form.sort === "object");
  const decision = onlyObjects ? decide(known) : ask(split(known, []), decide);
  return { decision, ambiguities: [...ambiguities.values()] };
}

const cache = /* @__PURE__ */ new WeakMap<UnionShape, Discrimination>();

/**
 * The one rule for which member of a union a value belongs to: by `typeof`, class or literal; then by the same of its
 * fields, elements and length; then by which keys it has; then likewise one level further in. A value that two members
 * share goes to the first.
 */
export function discriminate(union: UnionShape): Discrimination {
  const cached = cache.get(union);
  if (cached) return cached;
  const { decision, ambiguities } = build(union);
  const pick = (value: unknown): number => {
    let next = decision;
    while (typeof next !== "number") {
      const part = next.path.reduce(readField, value);
      next = next.literals.get(part as Literal) ?? next.sorts.get(classOf(part)) ?? next.otherwise;
    }
    return next;
  };
  const result = { pick, decision, ambiguities };
  cache.set(union, result);
  return result;
}
