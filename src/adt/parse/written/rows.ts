// An array of objects is most of a typical input, so a hot parser has the code for one object inside the loop. That saves
// a call for each, which is up to a fifth of the time of the benchmark's order.
import { type Code, js } from "../../../compile/code.js";
import type { NormalCollection } from "../../../shape/normal.js";
import { normalOf } from "../../../shape/normalize.js";
import { dataBody, type Give, structBody } from "./parts.js";
import { weightOf, type ParserWriter } from "./writer.js";

/** The most fields whose code is repeated in a loop. */
const maxWeight = 50;

/** The statements that parse `source` as an element of `array`, if that is a small object. */
function rowBody(writer: ParserWriter, array: NormalCollection, give: Give): Code | undefined {
  const shape = writer.target.representative(array.element);
  const row = normalOf(shape);
  if (shape.kind === "lazy" || weightOf(row) > maxWeight) return undefined;
  if (row.kind === "struct") return structBody(writer, row, give);
  return row.kind === "data" ? dataBody(writer, row, give) : undefined;
}

/** The statements that parse an array of small objects. There are none for another array, or where size matters more. */
export function rowsBody(writer: ParserWriter, array: NormalCollection): Code | undefined {
  const { target } = writer;
  const give: Give = (value) => js`
    row = ${value};
    break done;
  `;
  const body = target.repeatsCode ? rowBody(writer, array, give) : undefined;
  if (!body) return undefined;
  return js`
    const rows = source;
    const outerDepth = depth;
    let index = -1;
    let row;
    allValid: try {
      if (!Array.isArray(rows)) break allValid;
      const length = rows.length;
      const parsedRows = new Array(length);
      depth++;
      for (index = 0; index < length; index++) {
        source = rows[index];
        done: {
          ${body}
        }
        if (row === ${target.failed}) break allValid;
        parsedRows[index] = row;
      }
      return parsedRows;
    } catch (rowError) {
      row = fallback.threw(rowError, ${target.shape(array.shape)});
    }
    return fallback.resume(${target.shape(array.shape)}, rows, index, row, outerDepth);
  `;
}
