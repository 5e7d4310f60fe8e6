// Splits a function's source text into tokens, so that nothing in a comment or a literal is taken for code.

/** A word, an operator, a bracket or a literal. */
export interface Token {
  /** A literal is `""`, but a string that holds one word keeps it, because compilers write field names that way. */
  readonly text: string;
  /** How many brackets are open around it. */
  readonly depth: number;
}

const spaceAndComments = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const word = /[\w$#\x80-\uffff]+/y;
const stringLiteral = /(["'])(?:\\[^]|[^\\\n])*?\1/y;
/** A slash does not end a regular expression after a backslash, or between square brackets. */
const regExpLiteral = /\/(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+\/\w*/y;
/** The text of a template, up to its end or its next substitution. */
const templateText = /(?:\\[^]|[^\\])*?(?:`|\$\{)/y;
const operator = /=>|[=!]==?|\+\+|--|[^]/y;

const quotedWord = /^.[\w$]+.$/;
/** How a name, a number, a literal, a call, an index and `i++` end. */
const operandEnd = /([\w$")\]\x80-\uffff]|\+\+|--)$/;
const keywordsBeforeOperand = ["return", "typeof", "case", "else", "void", "await", "yield"];

/** The tokens of `source`. A line break between two words that ends a statement becomes a semicolon. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  /** For each open bracket, the token before it; or "`" for a template's substitution. */
  const open: string[] = [];
  let at = 0;
  let last = "";
  let isAfterOperand = false as boolean;

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0] ?? "";
    at += text.length;
    return text;
  }
  function add(text: string): void {
    tokens.push({ text, depth: open.length });
    last = text;
    isAfterOperand = operandEnd.test(text) && !keywordsBeforeOperand.includes(text);
  }
  function addTemplateText(): void {
    add('""');
    if (take(templateText).endsWith("`")) return;
    open.push("`");
    isAfterOperand = false;
  }
  function addOperator(text: string): void {
    const closed = ")]}".includes(text) ? open.pop() : undefined;
    if (text === "`" || closed === "`") return addTemplateText();
    const before = last;
    add(text);
    if ("([{".includes(text)) open.push(before);
    if (closed === "if") isAfterOperand = false;
  }

  while (at < source.length) {
    const isNewLine = take(spaceAndComments).includes("\n");
    const name = take(word);
    if (name) {
      if (isNewLine && (isAfterOperand || last === "}")) add(";");
      add(name);
      continue;
    }
    // After an operand, a slash divides.
    const literal = take(stringLiteral) || (isAfterOperand ? "" : take(regExpLiteral));
    if (literal) add(quotedWord.test(literal) ? `"${literal.slice(1, -1)}"` : '""');
    else if (at < source.length) addOperator(take(operator));
  }
  return tokens;
}

/** The tokens with one space around each, as in ` f ( this , x ) `. A pattern over this need not allow for layout. */
export const tokenText = (tokens: readonly Token[]): string => ` ${tokens.map(({ text }) => text).join(" ")} `;

/** Whether the `spaced` tokens have `name` other than as a property, as in `x.name`. */
export const hasVariable = (code: string, name: string): boolean =>
  code.replaceAll(`. ${name} `, "").includes(` ${name} `);

/** The tokens from `start` on, up to the first that is one of `ends` at the same depth, or closes a bracket around them. */
export function tokensUntil(tokens: readonly Token[], start: number, ends: readonly string[]): Token[] {
  const depth = tokens[start]?.depth ?? 0;
  const isInside = (token: Token | undefined): boolean =>
    token !== undefined && (token.depth > depth || (token.depth === depth && !ends.includes(token.text)));
  let end = start;
  while (isInside(tokens[end])) end++;
  return tokens.slice(start, end);
}
