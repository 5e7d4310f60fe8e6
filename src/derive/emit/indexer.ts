import { classOf, type Decision, discriminate, type Question } from "../../shape/discriminate.js";
import type { Literal } from "../../shape/shape.js";
import { literalKey, member, quote } from "../../compile/quote.js";
import { showPrimitive } from "../primitives.js";
import type { Forced } from "../rules.js";
import { block, type Code, switchOn } from "./layout.js";
import { call, type Writer } from "./writer.js";

function decisionOf(shape: Forced): Decision {
  if (shape.kind === "union") return discriminate(shape).decision;
  const values = shape.kind === "data" ? shape.variants.map(({ tag }) => tag) : "values" in shape ? shape.values : [];
  return { path: [], literals: new Map(values.map((value, index) => [value, index])), sorts: new Map(), otherwise: -1 };
}

const byTypeof = ["number", "string", "boolean", "bigint"];

/** The body of the function that gives the position of a union's member, of a literal, or of a tag. */
export function indexerBody(w: Writer, shape: Forced, typed: boolean): Code {
  const { x } = w.variables;
  const readAt = (path: readonly string[]): string =>
    path.reduce((whole, key, depth) => {
      // Only `x` itself is known to be an object.
      if (depth > 0 || key in Object.prototype) return call(w.runtime("readField"), whole, quote(key));
      return (typed ? `(${whole} as { readonly ${literalKey(key)}?: unknown })` : whole) + member(key);
    }, x);
  const when = (test: string, decision: Decision): Code =>
    typeof decision === "number" ? [`if (${test}) ${answer(decision)}`] : block(`if (${test})`, ask(decision));
  const answer = (index: number): string => (index < 0 ? w.fail(shape) : `return ${index};`);
  const write = (decision: Decision): Code => (typeof decision === "number" ? [answer(decision)] : ask(decision));

  function ask({ path, otherwise, ...question }: Question): Code {
    const sorts = new Map([...question.sorts].filter(([, next]) => next !== otherwise));
    const literals = [...question.literals].filter(
      ([value, next]) => next !== (sorts.get(classOf(value)) ?? otherwise),
    );
    if (literals.length + sorts.size === 0) return write(otherwise);
    const subject = readAt(path);
    const isNaN = ([value]: readonly [Literal, Decision]): boolean => value !== value;
    const cases = literals.filter((entry) => !isNaN(entry));
    const tests = [
      ...literals.filter(isNaN).map(([, next]) => when(`Object.is(${subject}, NaN)`, next)),
      ...(cases.length > 2
        ? [
            switchOn(
              subject,
              cases.map(([value, next]) => [showPrimitive(value), write(next)]),
            ),
          ]
        : cases.map(([value, next]) => when(`${subject} === ${showPrimitive(value)}`, next))),
      ...[...sorts].map(([sort, next]) => {
        const found = byTypeof.includes(sort) ? `typeof ${subject}` : call(w.runtime("classOf"), subject);
        return when(`${found} === ${quote(sort)}`, next);
      }),
    ];
    return [...tests.flat(), ...write(otherwise)];
  }

  return write(decisionOf(shape));
}
