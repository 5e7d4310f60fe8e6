// The parsers of objects and arrays. Each counts its parts in `at` and holds the current one in `part`, so that it can
// leave the block `valid` at the first that is wrong, and have the walk go on from there.
import { type Code, js, literal, noCode, objectKey } from "../../../compile/code.js";
import { bracketed, type SwitchCase, switchOn } from "../../../compile/layout.js";
import { Names } from "../../../compile/names.js";
import { isIdentifierName } from "../../../compile/quote.js";
import type { NormalCollection, NormalData, NormalFields, NormalStruct, NormalTuple } from "../../../shape/normal.js";
import { normalOf, unwrap } from "../../../shape/normalize.js";
import type { Shape } from "../../../shape/shape.js";
import { isOfSort } from "../../../shape/sort.js";
import { isInherited } from "../../../value/fields.js";
import type { ParserWriter } from "./writer.js";

/** Writes the statements that hand over a parsed value. */
export type Give = (value: Code) => Code;

const returning: Give = (value) => js`return ${value};`;

/** Whether `shape` might take `undefined`, and so a field that is missing. */
function mayBeMissing(shape: Shape): boolean {
  const parts = new Set([shape]);
  for (const part of parts) {
    const normal = normalOf(part);
    if (normal.kind === "default" || normal.kind === "foreign") return true;
    if (normal.kind === "nullish" && normal.absent === undefined) return true;
    if (normal.kind === "union") normal.members.forEach((member) => parts.add(member));
    else if ("inner" in normal) parts.add(normal.inner);
    else if (normal.kind === "instance" || isOfSort(normal, undefined)) return true;
  }
  return false;
}

/** The statements that parse `part` in place, and leave the block if it is refused. */
function parsePart(writer: ParserWriter, shape: Shape): Code {
  const test = writer.acceptance(shape, js`part`);
  if (test) return test.text === "true" ? noCode : js`if (!(${test})) break valid;`;
  return js`
    part = ${writer.call(shape, js`part`, js`depth + 1`)};
    if (part === ${writer.target.failed}) break valid;
  `;
}

/** A function's body around `statements`, which give the parsed value. A tagged union notes its `variant` too. */
function resumable({ target }: ParserWriter, shape: Shape, statements: Code, give: Give = returning): Code {
  const described = target.shape(shape);
  const isTagged = shape.kind === "data";
  return js`
    ${isTagged ? js`let variant = -1;` : noCode}
    let at = -1;
    let part${target.types.unknown};
    valid: try {
      ${statements}
    } catch (error) {
      part = fallback.threw(error, ${described});
    }
    ${give(js`fallback.resume(${described}, source, at, part, depth${isTagged ? js`, variant` : noCode})`)}
  `;
}

function readField(name: string, shape: Shape): Code {
  const read = js`part = source[${literal(name)}];`;
  if (!mayBeMissing(shape)) return read;
  return js`try { ${read} } catch (thrown) { part = fallback.absent(thrown, source, ${literal(name)}); }`;
}

/** Whether a field of this shape may be missing from the result too. A default takes its place. */
const mayBeLeftOut = (shape: Shape): boolean => unwrap(shape).wrappers[0]?.kind !== "default" && mayBeMissing(shape);

/** Parses the fields of `source`. Those before the first that may be left out go into one literal, after its `head`. */
function parseFields(
  writer: ParserWriter,
  { fields }: NormalFields,
  head: readonly Code[],
  locals: Names,
  give: Give,
): Code {
  const entries = [...head];
  let parsed: Code | undefined;
  const statements = fields.map(({ name, shape }, index) => {
    const key = literal(name);
    const parse = js`
      at = ${index};
      ${readField(name, shape)}
      ${parsePart(writer, shape)}
    `;
    if (mayBeLeftOut(shape)) {
      const isBuilt = parsed !== undefined;
      parsed ??= locals.fresh("parsed");
      const build = isBuilt ? noCode : js`const ${parsed}${writer.target.types.fields} = ${bracketed("{}", entries)};`;
      return [parse, build, js`if (part !== undefined || ${key} in source) ${parsed}[${key}] = part;`];
    }
    if (parsed) return [parse, js`${parsed}[${key}] = part;`];
    const local = locals.fresh(isIdentifierName(name) ? `$${name}` : "$");
    entries.push(js`${objectKey(name)}: ${local}`);
    return [parse, js`const ${local} = part;`];
  });
  return js`
    ${statements.flat()}
    ${give(parsed ?? bracketed("{}", entries))}
  `;
}

/** Whether plain property access will do for these fields. A name such as `constructor` needs more care. */
const isOrdinary = ({ fields, rest }: NormalFields): boolean => !rest && !fields.some(({ name }) => isInherited(name));

/** The statements that parse a struct, or `undefined` to leave it to the walk. */
export function structBody(writer: ParserWriter, struct: NormalStruct, give: Give = returning): Code | undefined {
  if (!isOrdinary(struct)) return undefined;
  const required = struct.fields.find(({ shape }) => !mayBeMissing(shape));
  const statements = js`
    if (!${required ? writer.structWith(required.name) : writer.sortTest(struct, js`source`)}) break valid;
    ${parseFields(writer, struct, [], new Names(), give)}
  `;
  return resumable(writer, struct.shape, statements, give);
}

/** The statements that parse a tagged union, or `undefined` to leave it to the walk. */
export function dataBody(writer: ParserWriter, data: NormalData, give: Give = returning): Code | undefined {
  const { shape, discriminant, variants } = data;
  if (isInherited(discriminant) || !variants.every(isOrdinary)) return undefined;
  const locals = new Names();
  const cases = [...data.byTag.values()].map((variant): SwitchCase => {
    const label = literal(variant.tag);
    const head = js`${objectKey(discriminant)}: ${label}`;
    if (variant.fields.length === 0) {
      return { label, body: give(js`${writer.target.global("Object")}.freeze({ ${head} })`) };
    }
    const body = js`
      variant = ${variant.index};
      ${parseFields(writer, variant, [head], locals, give)}
    `;
    return { label, body, declares: true };
  });
  const statements = js`
    if (!${writer.structWith(discriminant)}) break valid;
    at = 0;
    part = source[${literal(discriminant)}];
    ${switchOn(js`part`, cases)}
  `;
  return resumable(writer, shape, statements, give);
}

/** The statements that parse an array. */
export function arrayBody(writer: ParserWriter, array: NormalCollection): Code {
  const statements = js`
    if (!${writer.sortTest(array, js`source`)}) break valid;
    const length = source.length;
    const parsed = new ${writer.target.global("Array")}(length);
    for (at = 0; at < length; at++) {
      part = source[at];
      ${parsePart(writer, array.element)}
      parsed[at] = part;
    }
    return parsed;
  `;
  return resumable(writer, array.shape, statements);
}

/** The statements that parse a tuple of fixed length. Any other is left to the walk. */
export function tupleBody(writer: ParserWriter, tuple: NormalTuple): Code | undefined {
  const { slots, least, most } = tuple;
  if (least !== slots.length || most !== slots.length) return undefined;
  const locals = slots.map((_, index) => js`$${index}`);
  const parts = slots.map(
    (slot, index) => js`
      at = ${index};
      part = source[${index}];
      ${parsePart(writer, slot)}
      const ${locals[index] as Code} = part;
    `,
  );
  const statements = js`
    if (!${writer.sortTest(tuple, js`source`)} || source.length !== ${least}) break valid;
    ${parts}
    return ${bracketed("[]", locals)};
  `;
  return resumable(writer, tuple.shape, statements);
}
