import { type Code, joined, js } from "../../compile/code.js";
import { bracketed } from "../../compile/layout.js";

const lineWidth = 110;
const shortItem = 60;

/** An array literal. A long one of short items has as many on each line as fit. */
export function filled(items: readonly Code[]): Code {
  const isShort = ({ text }: Code): boolean => text.length <= shortItem && !text.includes("\n");
  if (items.length <= 4 || !items.every(isShort)) return bracketed("[]", items);
  const lines: Code[][] = [];
  let room = 0;
  for (const item of items) {
    if (item.text.length > room) {
      lines.push([]);
      room = lineWidth;
    }
    lines[lines.length - 1]?.push(item);
    room -= item.text.length + ", ".length;
  }
  if (lines.length === 1) return bracketed("[]", items);
  return js`
    [
      ${lines.map((line) => js`${joined(line, ", ")},`)}
    ]
  `;
}
