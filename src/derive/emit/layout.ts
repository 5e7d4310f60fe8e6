/** Lines of source. An array inside is indented. */
export type Code = readonly (string | Group | Code)[];

/** Items on one line if they fit, and otherwise on a line each. */
export interface Group {
  readonly open: string;
  readonly items: readonly (string | Group)[];
  readonly close: string;
  /** An operator to put between the items, in place of commas. */
  readonly operator?: string;
}

const width = 120;

/** `open`, the items with commas, `close`. */
export const group = (open: string, items: Group["items"], close: string): Group => ({ open, items, close });

/** `item` with text before and after it. */
export const around = (before: string, item: string | Group, after = ""): string | Group =>
  typeof item === "string" ? before + item + after : { ...item, open: before + item.open, close: item.close + after };

/** The statement that returns `terms` joined by `operator`, or `empty` if there are none. */
export const returnAll = (terms: readonly string[], operator: string, empty: string): string | Group =>
  terms.length > 1 ? { open: "return ", items: terms, close: ";", operator } : `return ${terms[0] ?? empty};`;

/** `head {`, the body, `}`. */
export const block = (head: string, body: Code): Code => [`${head} {`, body, "}"];

/** A switch. Neighbouring cases with the same body share it. A label of `undefined` is `default`. */
export function switchOn(subject: string, cases: readonly (readonly [label: string | undefined, body: Code])[]): Code {
  const texts = cases.map(([, body]) => JSON.stringify(body));
  const lines = cases.flatMap(([label, body], index): Code => {
    const head = label === undefined ? "default:" : `case ${label}:`;
    if (texts[index] === texts[index + 1]) return [head];
    return body.some((line) => typeof line === "string" && /^(const|let) /.test(line))
      ? block(head, body)
      : [head, body];
  });
  return block(`switch (${subject})`, lines);
}

function flat(item: string | Group): string {
  if (typeof item === "string") return item;
  if (item.items.length === 0) return item.open.trimEnd() + item.close.trimStart();
  return item.open + item.items.map(flat).join(item.operator ? ` ${item.operator} ` : ", ") + item.close;
}

function write(item: Code[number], indent: string, lines: string[]): void {
  if (typeof item === "string") {
    lines.push(item && indent + item);
  } else if (!("items" in item)) {
    for (const line of item) write(line, `${indent}  `, lines);
  } else if (indent.length + flat(item).length <= width) {
    lines.push(indent + flat(item));
  } else {
    const { open, items, close, operator } = item;
    lines.push(indent + (operator ? `${open}(` : open.trimEnd()));
    items.forEach((inner, index) => {
      const end = !operator ? "," : index < items.length - 1 ? ` ${operator}` : "";
      write(around("", inner, end), `${indent}  `, lines);
    });
    lines.push(indent + (operator ? `)${close}` : close.trimStart()));
  }
}

/** `code` as text. */
export function render(code: Code): string {
  const lines: string[] = [];
  for (const item of code) write(item, "", lines);
  return `${lines.join("\n")}\n`;
}

/** Declarations with a blank line between each and the next. */
export const spaced = (declarations: readonly Code[]): Code =>
  declarations.flatMap((declaration, index) => (index > 0 ? ["", ...declaration] : declaration));
