import { joined, js, literal } from "../../compile/code.js";
import { quote } from "../../compile/quote.js";
import type { TemplateShape } from "../shape.js";
import type { LeafJson, LeafSamples, LeafSyntax, LeafType } from "./leaf.js";
import { refusal, wrongType } from "./refusal.js";

type Hole = TemplateShape["holes"][number];

const numerals = {
  number: /^(?:0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/,
  bigint: /^-?(?:0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+|0|[1-9]\d*)$/,
};

/** Matches as much as could be part of a numeral. */
const numeralStart = /^[+-]?(?:0[xob][\da-f]*|\d*\.?\d*(?:e[+-]?\d*)?)/i;

/** The most characters in a numeral. Without a limit, a long run of digits could take quadratic time. */
const maxNumeral = 400;

const isNumeral = (hole: "number" | "bigint", text: string): boolean =>
  numerals[hole].test(text) && (hole === "bigint" || Number.isFinite(Number(text)));

/** Given where a hole can start in `text`, the places past the `next` text that can follow it. */
function placesPast(text: string, starts: ReadonlySet<number>, hole: Hole, next: string): Set<number> {
  const places = new Set<number>();
  if (hole === "string") {
    let first = text.length + 1;
    for (const start of starts) first = Math.min(first, start);
    for (let end = first; end <= text.length; end++) if (text.startsWith(next, end)) places.add(end + next.length);
    return places;
  }
  for (const start of starts) {
    const longest = numeralStart.exec(text.slice(start, start + maxNumeral))?.[0].length ?? 0;
    for (let end = start + 1; end <= start + longest; end++) {
      const isNew = !places.has(end + next.length) && text.startsWith(next, end);
      if (isNew && isNumeral(hole, text.slice(start, end))) places.add(end + next.length);
    }
  }
  return places;
}

/** Whether `value` is a string that some filling of the holes gives. A RegExp would backtrack at every hole. */
export function matchesTemplate(value: unknown, texts: readonly string[], holes: readonly Hole[]): boolean {
  const [head = ""] = texts;
  if (typeof value !== "string" || !value.startsWith(head)) return false;
  let places = new Set([head.length]);
  for (const [index, hole] of holes.entries()) {
    const next = texts[index + 1] ?? "";
    if (hole === "string" && index === holes.length - 1) {
      return value.endsWith(next) && [...places].some((start) => start <= value.length - next.length);
    }
    places = placesPast(value, places, hole, next);
  }
  return places.has(value.length);
}

/** The texts, with each hole between them as `write` gives it. */
const interleave = <H>(texts: readonly string[], holes: readonly H[], write: (hole: H) => string): string =>
  holes.reduce((whole, hole, index) => whole + write(hole) + (texts[index + 1] ?? ""), texts[0] ?? "");

const escapeText = (text: string): string =>
  quote(text)
    .slice(1, -1)
    .replace(/`|\$(?=\{)/g, "\\$&");

const typeOf = ({ texts, holes }: TemplateShape): string =>
  `\`${interleave(texts.map(escapeText), holes, (hole) => `\${${hole}}`)}\``;

export const templateType: LeafType<TemplateShape> = {
  sort: () => "string",
  partial: true,
  expected: (shape) => `a string of the form ${typeOf(shape)}`,
  test: (value, { texts, holes }) => matchesTemplate(value, texts, holes),
  emit: (value, use, { texts, holes }) =>
    js`${use("matchesTemplate")}(${value}, [${joined(texts.map(literal), ", ")}], [${joined(holes.map(literal), ", ")}])`,
};

export const templateSyntax: LeafSyntax<TemplateShape> = { type: typeOf };

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

const patternOf = (hole: Hole): string => (hole === "string" ? "[\\s\\S]*" : numerals[hole].source.slice(1, -1));

export const templateJson: LeafJson<string, TemplateShape> = {
  sort: () => "string",
  verbatim: true,
  encode: (x) => x,
  decode(json, shape) {
    if (typeof json !== "string") return wrongType(templateType.expected(shape), json);
    return templateType.test(json, shape) ? json : refusal(`expected ${templateType.expected(shape)}`);
  },
  schema: ({ texts, holes }) => ({
    type: "string",
    pattern: `^${interleave(texts.map(escapePattern), holes, patternOf)}$`,
  }),
};

export const templateSamples: LeafSamples<TemplateShape> = (sampler, { texts, holes }) => {
  const finite = sampler.combine([sampler.numbers], (x: number) => (Number.isFinite(x) ? x : 0));
  const fillings = { string: sampler.strings, number: finite, bigint: sampler.bigints };
  return sampler.combine(
    holes.map((hole) => fillings[hole]),
    (...values: unknown[]) => interleave(texts, values, String),
  );
};
