// The function that gives the position of a union's member, of a literal, or of a tag.
import { type Code, joined, js, literal, objectKey, property } from "../../compile/code.js";
import { switchOn } from "../../compile/layout.js";
import { type Decision, discriminate, type Question } from "../../shape/discriminate.js";
import type { Literal } from "../../shape/shape.js";
import { isInherited } from "../../value/fields.js";
import { kindOf } from "../../value/kind.js";
import type { Subject } from "../plan/subject.js";
import { maxCases, type Target } from "./target.js";

function decisionOf(subject: Subject): Decision {
  if (subject.kind === "union") return discriminate(subject.shape).decision;
  const values =
    subject.kind === "data" ? subject.variants.map(({ tag }) => tag) : subject.kind === "literal" ? subject.values : [];
  return { path: [], literals: new Map(values.map((value, index) => [value, index])), sorts: new Map(), otherwise: -1 };
}

/** The answers to `question` that are not what it would do anyway. */
function branchesOf({ otherwise, ...question }: Question) {
  const sorts = new Map([...question.sorts].filter(([, next]) => next !== otherwise));
  const literals = [...question.literals].filter(([value, next]) => next !== (sorts.get(kindOf(value)) ?? otherwise));
  return { literals, sorts: [...sorts] };
}

/** Whether telling the cases of `subject` apart takes too many tests to write out. */
export function hasManyCases(subject: Subject): boolean {
  if (subject.kind === "union" && !discriminate(subject.shape).writable) return true;
  let tests = 0;
  const pending = [decisionOf(subject)];
  for (let next = pending.pop(); next !== undefined && tests <= maxCases; next = pending.pop()) {
    if (typeof next === "number") continue;
    const { literals, sorts } = branchesOf(next);
    tests += literals.length + sorts.length;
    for (const [, branch] of [...literals, ...sorts]) pending.push(branch);
    pending.push(next.otherwise);
  }
  return tests > maxCases;
}

const byTypeof = ["number", "string", "boolean", "bigint"];

/** The body of that function, for a subject with few cases. */
export function indexerBody(target: Target, subject: Subject): Code {
  const { x } = target.variables;

  const readAt = (path: readonly string[]): Code =>
    path.reduce((whole, key, depth) => {
      // Only `x` itself is known to be an object.
      if (depth > 0 || isInherited(key)) return js`${target.runtime("readField")}(${whole}, ${literal(key)})`;
      return property(target.typeOf ? js`(${whole} as { readonly ${objectKey(key)}?: unknown })` : whole, key);
    }, x);

  function when(test: Code, decision: Decision, isObject: boolean): Code {
    if (typeof decision === "number") return js`if (${test}) ${outcome(decision)}`;
    return js`
      if (${test}) {
        ${write(decision, isObject)}
      }
    `;
  }

  function outcome(index: number): Code {
    if (index >= 0) return js`return ${index};`;
    return js`throw ${target.runtime("mismatch")}(${literal(target.nameOf(subject))});`;
  }

  /** `isObject` says whether `x` is known by now to be one. */
  function write(decision: Decision, isObject: boolean): Code {
    if (typeof decision === "number") return outcome(decision);
    if (isObject || decision.path.length === 0) return ask(decision, isObject);
    return js`
      if (typeof ${x} !== "object" || ${x} === null) ${outcome(outcomeWithoutFields(decision))}
      ${ask(decision, true)}
    `;
  }

  function ask(question: Question, isObject: boolean): Code {
    const { literals, sorts } = branchesOf(question);
    const value = readAt(question.path);
    const isNaN = ([one]: readonly [Literal, Decision]): boolean => one !== one;
    const cases = literals.filter((entry) => !isNaN(entry));
    const clauses = () => cases.map(([one, next]) => ({ label: literal(one), body: write(next, isObject) }));
    const tests = [
      ...literals.filter(isNaN).map(([, next]) => when(js`${value} !== ${value}`, next, isObject)),
      ...(cases.length > 2
        ? [switchOn(value, clauses())]
        : cases.map(([one, next]) => when(js`${value} === ${literal(one)}`, next, isObject))),
      ...sorts.map(([sort, next]) => {
        const found = byTypeof.includes(sort) ? js`typeof ${value}` : js`${target.runtime("classOf")}(${value})`;
        return when(js`${found} === ${literal(sort)}`, next, isObject || sort === "array" || sort === "object");
      }),
    ];
    return joined([...tests, write(question.otherwise, isObject)], "\n");
  }

  return write(decisionOf(subject), false);
}

/** Where the questions about fields lead for a primitive, whose fields are all `undefined` to the walk. */
function outcomeWithoutFields(decision: Decision): number {
  let next = decision;
  while (typeof next !== "number") next = next.literals.get(undefined) ?? next.sorts.get("undefined") ?? next.otherwise;
  return next;
}
