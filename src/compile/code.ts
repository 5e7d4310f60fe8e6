import { isIdentifierName, literalKey, member, quote } from "./quote.js";

/** A fragment of JavaScript or TypeScript: an expression, or any number of statements. */
export interface Code {
  readonly text: string;
  /** The variables that it mentions, so that nothing has to search its text for them. */
  readonly uses: ReadonlySet<string>;
}

/** What a template can hold. An array is a statement to a line. A string cannot go in, so text never becomes code. */
export type Hole = Code | readonly Code[] | number;

const noNames: ReadonlySet<string> = /* @__PURE__ */ new Set();

/** Source that is known to be sound, such as a keyword or a type that the compiler printed. Never a user's data. */
export const verbatim = (text: string): Code => ({ text, uses: noNames });

/** No code. Alone on a line of a template, it takes that line away. */
export const noCode: Code = /* @__PURE__ */ verbatim("");

/** A mention of the variable `name`. */
export const variable = (name: string): Code => ({ text: name, uses: new Set([name]) });

/** Whether `code` mentions the variable `name`. */
export const mentions = (code: Code, name: Code): boolean => code.uses.has(name.text);

function usesOf(codes: readonly Code[]): ReadonlySet<string> {
  const uses = new Set<string>();
  for (const code of codes) code.uses.forEach((name) => uses.add(name));
  return uses;
}

/** The fragments that are not empty, with `separator` between them. */
export function joined(codes: readonly Code[], separator: string): Code {
  const texts = codes.map(({ text }) => text).filter((text) => text !== "");
  return { text: texts.join(separator), uses: usesOf(codes) };
}

function codeOf(hole: Hole): Code {
  if (typeof hole === "number") return verbatim(String(hole));
  return "text" in hole ? hole : joined(hole, "\n");
}

/** The pieces of a template, without the indentation that it has only because of where it stands in our source. */
function dedented(template: readonly string[]): readonly string[] {
  const margin = /^\n */.exec(template[0] as string)?.[0];
  return margin ? template.map((piece) => piece.split(margin).join("\n")) : template;
}

/**
 * Writes code as it will read. A template of several lines starts on the line after its backtick, and what goes into a
 * hole is indented as the hole's line is.
 */
export function js(template: TemplateStringsArray, ...holes: readonly Hole[]): Code {
  const codes = holes.map(codeOf);
  const pieces = dedented(template);
  let text = pieces[0] as string;
  codes.forEach((code, index) => {
    const after = pieces[index + 1] as string;
    const lineStart = text.lastIndexOf("\n") + 1;
    const line = text.slice(lineStart);
    const indent = " ".repeat(line.length - line.trimStart().length);
    const leavesLineBlank = code.text === "" && line === indent && after.startsWith("\n");
    if (leavesLineBlank) text = text.slice(0, lineStart) + after.slice(1);
    else text += code.text.replace(/\n(?!\n)/g, `\n${indent}`) + after;
  });
  return { text: text.startsWith("\n") ? text.trim() : text, uses: usesOf(codes) };
}

/** The expression for a primitive value. Text is quoted, so it stays text. */
export function literal(value: string | number | boolean | bigint | null | undefined): Code {
  if (typeof value === "string") return verbatim(quote(value));
  if (typeof value === "bigint") return verbatim(`${value}n`);
  return verbatim(Object.is(value, -0) ? "-0" : String(value));
}

/** The expression that reads the property `name` of `object`: `object.name` or `object["a name"]`. */
export const property = (object: Code, name: string): Code => js`${object}${verbatim(member(name))}`;

/** As {@link property}, with `?.`. */
export const optionalProperty = (object: Code, name: string): Code =>
  js`${object}?.${verbatim(isIdentifierName(name) ? name : `[${quote(name)}]`)}`;

/** `name` as a key in an object literal. */
export const objectKey = (name: string): Code => verbatim(literalKey(name));
