import type { DataShape, Field, Shape, StructShape, TupleShape, Variant } from "../../shape/shape.js";
import { literalKey, member, quote } from "../../compile/quote.js";
import { elementOf, type Part, partsOf } from "../parts.js";
import { showPrimitive } from "../primitives.js";
import { type Forced, isOmissible, notation, primitivesOf, redacted, resolve, shownSlots } from "../rules.js";
import { type Code, group, returnAll, switchOn } from "./layout.js";
import { absentOf, call, type Dialect, memberCases, type Operand, read, textOf, type Writer } from "./writer.js";

/** The template for the text `before`, then the string `expression`, then the text `after`. */
function template(before: string, expression: string, after = ""): string {
  const escape = (text: string): string => text.replace(/[\\`]|\$(?=\{)/g, "\\$&");
  // What starts as a template is one whole template, so it can be spliced in.
  const middle = expression.startsWith("`") ? expression.slice(1, -1) : `\${${expression}}`;
  return `\`${escape(before)}${middle}${escape(after)}\``;
}

const constant = (text: string): string => template(text, "``");

const list = (w: Writer, open: string, parts: string | readonly string[], close: string): Code => [
  group(
    `return ${w.runtime("showList")}(`,
    [quote(open), typeof parts === "string" ? parts : group("[", parts, "]"), quote(close)],
    ");",
  ),
];

/** Parts that are always there: one template if that is short, and otherwise one for each. */
function fixed(open: string, parts: readonly (readonly [label: string, text: string])[], close: string): Code {
  if (parts.length === 0) return [`return ${quote(open.trimEnd() + close.trimStart())};`];
  const templates = parts.map(([label, text], index) =>
    template((index > 0 ? ", " : open) + label, text, index === parts.length - 1 ? close : ""),
  );
  const whole = `\`${templates.map((one) => one.slice(1, -1)).join("")}\``;
  return [returnAll(whole.length <= 104 ? [whole] : templates, "+", "")];
}

function object(w: Writer, struct: StructShape, [open, close] = ["{ ", " }"]): Code {
  const parts = partsOf(struct, "show");
  const labelOf = (part: Part): string => (part.at === "field" ? `${literalKey(part.name)}: ` : "");
  const operandOf = (part: Part): Operand => read(w, w.variables.x, part);
  if (!struct.rest && !parts.some(({ shape }) => isOmissible(shape))) {
    return fixed(
      open,
      parts.map((part) => [labelOf(part), w.apply("show", part.shape, operandOf(part))]),
      close,
    );
  }
  const texts = parts.map((part) => {
    const operand = operandOf(part);
    const shape = resolve(part.shape, "show");
    if (shape.kind === "optional") {
      return `${operand.text} !== undefined && ${template(labelOf(part), w.apply("show", shape.inner, operand))}`;
    }
    if (part.at === "field") return template(labelOf(part), w.apply("show", shape, operand));
    return `...${call(w.runtime("showEntries"), w.typed(operand, shape), w.callback("show", struct.rest as Shape))}`;
  });
  return list(w, open, texts, close);
}

function tuple(w: Writer, shape: TupleShape): Code {
  const { x } = w.variables;
  const least = shownSlots(shape);
  const parts = partsOf(shape, "show");
  const show = (part: Part): string => w.apply("show", part.shape, read(w, x, part));
  if (!shape.rest && least === shape.slots.length)
    return fixed(
      "[",
      parts.map((part) => ["", show(part)]),
      "]",
    );
  const texts = parts.map((part) => {
    if (part.at === "slot" && part.index >= least) return `${part.index} < ${x}.length && ${show(part)}`;
    if (part.at !== "rest") return show(part);
    const rest = w.typed(read(w, x, part), part.shape);
    return `...${call(w.runtime("showEach"), rest, w.callback("show", shape.rest as Shape))}`;
  });
  return list(w, "[", texts, "]");
}

function variantBody(w: Writer, data: DataShape, variant: Variant): Code {
  const { x } = w.variables;
  if (variant.instances?.show) return [`return ${call(w.own(variant.instances.show), x)};`];
  const { form, fields } = notation(data, variant);
  const name = String(variant.tag);
  if (form === "name") return [`return ${quote(name)};`];
  if (form === "bare")
    return fixed(`${name}(`, [["", w.apply("show", (fields[0] as Field).shape, { text: `${x}.value` })]], ")");
  return object(w, { kind: "struct", fields }, form === "call" ? [`${name}({ `, " })"] : undefined);
}

function newtype(w: Writer, shape: Forced & { kind: "newtype" }, operand: Operand): string {
  if (shape.redact) return constant(`${shape.name}(${redacted})`);
  return template(`${shape.name}(`, w.apply("show", shape.inner, operand), ")");
}

export const showDialect: Dialect = {
  arity: 1,
  summary: (name) => `A value of \`${name}\` as source text.`,

  inline(w, shape, operands, typed) {
    const operand = operands[0] as Operand;
    if (shape.kind === "literal" && shape.values.length === 1 && shape.values[0] !== 0) {
      return constant(showPrimitive(shape.values[0]));
    }
    if (primitivesOf(shape, "show")) return call(w.runtime("showPrimitive"), ...typed());
    if (shape.kind === "date") return call(w.runtime("showDate"), ...typed());
    if (shape.kind === "regexp") return textOf(operand.text);
    if (shape.kind === "redact") return constant(redacted);
    if (shape.kind === "newtype") return newtype(w, shape, operand);
    return shape.kind === "custom" ? call(w.own(shape.instances.show as () => string), ...typed()) : undefined;
  },

  body(w, shape) {
    const { x } = w.variables;
    const each = (element: Shape): string => call(w.runtime("showEach"), x, w.callback("show", element));
    switch (shape.kind) {
      case "newtype":
        return [`return ${newtype(w, shape, { text: x })};`];
      case "optional":
      case "nullable":
        return [
          `return ${x} === ${absentOf(shape)} ? "${absentOf(shape)}" : ${w.apply("show", shape.inner, { text: x })};`,
        ];
      case "array":
        return list(w, "[", each(shape.element), "]");
      case "typedArray":
        return list(w, `new ${shape.name}([`, each(elementOf(shape)), "])");
      case "set":
        return [group(`return ${w.runtime("showSet")}(`, [x, w.callback("show", shape.element)], ");")];
      case "map": {
        const shows = [shape.key, shape.value].map((part) => w.callback("show", part));
        return [group(`return ${w.runtime("showMap")}(`, [x, ...shows], ");")];
      }
      case "record":
        return list(w, "{ ", call(w.runtime("showEntries"), x, w.callback("show", shape.element)), " }");
      case "struct":
        return object(w, shape);
      case "tuple":
        return tuple(w, shape);
      case "data": {
        const cases = shape.variants.map((variant): [string, Code] => [w.tag(variant), variantBody(w, shape, variant)]);
        return switchOn(x + member(shape.discriminant), [...cases, [undefined, [w.fail(shape)]]]);
      }
      case "union":
        return switchOn(
          call(w.indexer(shape), x),
          memberCases(shape.members, (one) => [`return ${w.apply("show", one, { text: x, loose: true })};`]),
        );
      default:
        return [w.fail(shape)];
    }
  },
};
