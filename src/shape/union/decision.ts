// The questions that find which member of a union a value belongs to.
import { typeOfLeaf } from "../leaves/tables.js";
import type { Normal } from "../normal.js";
import type { Literal, UnionShape } from "../shape.js";
import { isOfSort } from "../sort.js";
import { type Alternative, alternativesOf } from "./alternatives.js";
import { type Group, groupByKeys } from "./groups.js";
import { type Look, looksOf, Outline, splitEmpty } from "./outline.js";
import { Search } from "./search.js";
import { spotUnder, type Split, splitAt } from "./split.js";

/** A member's index, -1 for none, or a question about what lies at `path`: first its value, then its `kindOf`. */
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

/** One look of one member. */
interface Candidate {
  readonly id: number;
  readonly member: number;
  readonly look: Look;
  readonly outline: Outline;
  /** The look before it was split, which two members may share. */
  readonly origin: Look;
  readonly mark: Normal | undefined;
}

const isUnit = ({ literal, items }: Look): boolean => !!literal || (!!items && !items.rest && items.slots.length === 0);

/** Why it matters which of two candidates with a value in common gets it, if it does. */
function conflict(first: Candidate, second: Candidate): string | undefined {
  const { sort, fields, items } = first.look;
  const sameMark = first.mark === second.mark;
  if (isUnit(first.look) || isUnit(second.look) || (first.origin === second.origin && sameMark)) return undefined;
  if (sort === "any") return "both can be anything";
  if (fields)
    return "both are objects, and no field has a different type or literal in each, or is required in only one";
  if (items) return "both are arrays, and neither their lengths nor their elements' types set them apart";
  if (sort === "Map" || sort === "Set") return `both are a ${sort}`;
  return sameMark ? undefined : `both are a ${sort} at run time`;
}

/** Up to this many candidates, each question is chosen with care. More are sorted by their keys in one pass. */
const fewCandidates = 32;

/** Works out the decision of one union. */
export class Decider {
  /** What only a test of its own can recognise: an instance of a class, or a string of some template. */
  readonly tests: { readonly test: (value: unknown) => boolean; readonly member: number }[] = [];
  readonly candidates: Candidate[] = [];
  readonly ambiguities: Map<string, Ambiguity> = new Map();
  readonly decision: Decision;
  /** The member that can be anything, and so takes what no other claims; or -1. */
  readonly #anything: number;
  readonly #search: Search;
  /** Answers that leave the same candidates share one decision, which keeps the tree small. */
  readonly #decided = new Map<string, Decision>();
  /** Questions get their branches from a list, since a chain of them may be as long as the union. */
  readonly #unfinished: (() => void)[] = [];

  constructor(union: UnionShape) {
    union.members.forEach((shape, member) => {
      for (const alternative of alternativesOf(shape, union)) this.#add(alternative, member);
    });
    const known = this.candidates.filter(({ look }) => look.sort !== "any");
    const outlines = known.map(({ outline }) => outline);
    this.#search = new Search(outlines);
    this.#anything = this.#settle(this.candidates.filter(({ look }) => look.sort === "any"));
    if (this.#anything < 0 && known.every(({ look }) => look.sort === "object")) this.decision = this.#decide(known);
    else this.decision = this.#ask(splitAt({ path: [], outlines }), known, (left) => this.#decide(left));
    for (let next = this.#unfinished.pop(); next; next = this.#unfinished.pop()) next();
  }

  #add({ core, mark }: Alternative, member: number): void {
    if (core.kind === "instance" || (core.kind === "leaf" && typeOfLeaf(core.shape).partial)) {
      this.tests.push({ test: (value) => isOfSort(core, value), member });
      return;
    }
    for (const origin of looksOf(core)) {
      for (const look of splitEmpty(origin)) {
        this.candidates.push({ id: this.candidates.length, member, look, outline: new Outline([look]), origin, mark });
      }
    }
  }

  /** The first of candidates that cannot be told apart. */
  #settle([first, ...others]: readonly Candidate[]): number {
    if (!first) return -1;
    for (const other of others) {
      const reason = other.member === first.member ? undefined : conflict(first, other);
      if (!reason) continue;
      this.ambiguities.set(`${first.member} ${other.member}`, { first: first.member, second: other.member, reason });
    }
    return first.member;
  }

  /** `next` decides among the candidates that an answer leaves. `absent` takes a value that is none of theirs. */
  #ask(
    split: Split,
    candidates: readonly Candidate[],
    next: (left: Candidate[]) => Decision,
    absent?: () => Decision,
  ): Question {
    const literals = new Map<Literal, Decision>();
    const sorts = new Map<string, Decision>();
    const question = { path: split.path, literals, sorts, otherwise: this.#anything as Decision };
    const branch = (left: readonly number[]): Decision => next(left.map((index) => candidates[index] as Candidate));
    this.#unfinished.push(() => {
      for (const [value, left] of split.literals) literals.set(value, branch(left));
      for (const [sort, left] of split.sorts) sorts.set(sort, branch(left));
      const ifAbsent = absent?.();
      if (ifAbsent !== undefined) literals.set(undefined, ifAbsent);
      // An instance of a class that no member names may still be a struct.
      if (ifAbsent !== undefined) question.otherwise = sorts.get("object") ?? ifAbsent;
      else if (split.open.length > 0) question.otherwise = sorts.get("object") ?? branch(split.open);
      else if (this.#anything < 0) question.otherwise = sorts.get("object") ?? -1;
    });
    return question;
  }

  #decide(left: readonly Candidate[]): Decision {
    const key = left.map(({ id }) => id).join();
    const decision = this.#decided.get(key) ?? this.#decideAnew(left);
    this.#decided.set(key, decision);
    return decision;
  }

  #decideAnew(left: readonly Candidate[]): Decision {
    const [first] = left;
    if (!first) return this.#anything;
    const isSettled = this.#anything < 0 ? left.every(({ member }) => member === first.member) : left.length === 1;
    const question = isSettled ? undefined : this.#narrow(left);
    if (question !== undefined) return question;
    const member = this.#settle(left);
    return this.#anything < 0 ? member : this.#confirm(first);
  }

  /** A question that rules out some of the candidates, whatever its answer. What all declare is asked about first. */
  #narrow(left: readonly Candidate[]): Decision | undefined {
    const outlines = left.map(({ outline }) => outline);
    const declared = this.#search.amongDeclared(outlines);
    const groups = !declared && left.length > fewCandidates ? groupByKeys(outlines) : [];
    if (groups.length > 0) return this.#askInTurn(groups, left);
    const split = declared ?? this.#search.amongOthers(outlines);
    return (
      split && this.#ask(split, left, (fewer) => (fewer.length < left.length ? this.#decide(fewer) : this.#anything))
    );
  }

  /** Asks for the key of each group. A value that has none of them is left to the candidates that are in no group. */
  #askInTurn(groups: readonly Group[], left: readonly Candidate[]): Decision {
    const grouped = new Set(groups.flatMap(({ positions }) => positions));
    let later = (): Decision => this.#decide(left.filter((_, position) => !grouped.has(position)));
    for (const { key, positions } of [...groups].reverse()) {
      const group = positions.map((position) => left[position] as Candidate);
      const split = splitAt(spotUnder({ path: [], outlines: group.map(({ outline }) => outline) }, key));
      const question = this.#ask(split, group, (fewer) => this.#decide(fewer), later);
      later = () => question;
    }
    return later();
  }

  /** Beside a member that can be anything, a value must show all the marks of another to be taken for it. */
  #confirm(candidate: Candidate): Decision {
    const whole = { path: [], outlines: [candidate.outline] };
    return candidate.outline
      .keys()
      .map((key) => splitAt(spotUnder(whole, key)))
      .filter(({ open }) => open.length === 0)
      .reduceRight<Decision>((rest, split) => this.#ask(split, [candidate], () => rest), candidate.member);
  }
}
