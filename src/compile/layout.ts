// Lists and statements whose layout depends on what is in them. Anything else is plainer as a template.
import { type Code, joined, js, noCode, verbatim } from "./code.js";

/** The longest list that stays on one line. It leaves room for indentation and for what stands before the list. */
const width = 90;

const fitsOnLine = ({ text }: Code): boolean => text.length <= width && !text.includes("\n");

/** Items with commas between brackets: on one line if they fit, and otherwise on a line each. */
export function bracketed(brackets: "()" | "[]" | "{}" | "<>", items: readonly Code[]): Code {
  const open = verbatim(brackets.charAt(0));
  const close = verbatim(brackets.charAt(1));
  const flat = joined(items, ", ");
  if (!fitsOnLine(flat)) {
    return js`
      ${open}
        ${joined(items, ",\n")}${brackets === "<>" ? noCode : js`,`}
      ${close}
    `;
  }
  return brackets === "{}" && flat.text !== "" ? js`{ ${flat} }` : js`${open}${flat}${close}`;
}

/** `callee(…)`. */
export const call = (callee: Code, ...operands: readonly Code[]): Code => js`${callee}${bracketed("()", operands)}`;

/** Terms with an operator between them. Where they take a line each, they are put in parentheses. */
export function chained(operator: "&&" | "||" | "+" | "|", terms: readonly Code[]): Code {
  const flat = joined(terms, ` ${operator} `);
  if (terms.length < 2 || fitsOnLine(flat)) return flat;
  return js`
    (
      ${joined(terms, ` ${operator}\n`)}
    )
  `;
}

/** One case of a switch. With no label it is `default`. */
export interface SwitchCase {
  readonly label?: Code | undefined;
  /** Statements that end by leaving the switch. */
  readonly body: Code;
  /** Whether the body declares a variable, and so needs a block. */
  readonly declares?: boolean;
}

/** A switch, in which neighbouring cases with the same body share it. */
export function switchOn(subject: Code, cases: readonly SwitchCase[]): Code {
  const clauses = cases.map(({ label, body, declares }, index) => {
    const head = label ? js`case ${label}:` : js`default:`;
    if (body.text === cases[index + 1]?.body.text) return head;
    return js`
      ${head}${declares ? js` {` : noCode}
        ${body}
      ${declares ? js`}` : noCode}
    `;
  });
  return js`
    switch (${subject}) {
      ${clauses}
    }
  `;
}

/** Declarations with a blank line between each and the next. */
export const spaced = (declarations: readonly Code[]): Code => joined(declarations, "\n\n");
