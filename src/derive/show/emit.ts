import { type Code, joined, js, literal, verbatim } from "../../compile/code.js";
import { bracketed, call, chained } from "../../compile/layout.js";
import { type Operand, type Part, read } from "../emit/parts.js";
import { checkOf, convertedOperands, switchOnMember, switchOnTag, whole } from "../emit/statements.js";
import type { Writer } from "../emit/writer.js";
import type { Emitter, Operation } from "../operation.js";
import { childAt, type Plan, type ProductPlan } from "../plan/plan.js";
import { type Brackets, bracketsOf, hasSecretKeys, isOmissible, isSpliced, labelOf, wrappingOf } from "./notation.js";
import { enclosed } from "./text.js";
import { showDeep, showPlanner } from "./walk.js";

/** Some text, or the expression that gives some. */
type Piece = string | Code;

const escaped = (text: string): Code =>
  verbatim(text.replace(/[\\`$]/g, "\\$&").replace(/[\r\n]/g, (end) => (end === "\n" ? "\\n" : "\\r")));

/** The pieces as one expression. */
function template(pieces: readonly Piece[]): Code {
  if (pieces.every((piece) => typeof piece === "string")) return literal(pieces.join(""));
  const inside = pieces.map((piece) => (typeof piece === "string" ? escaped(piece) : js`\${${piece}}`));
  return js`\`${joined(inside, "")}\``;
}

/** The text of `operand`. Constants and the names of newtypes go straight into the template around them. */
function piecesOf(w: Writer, plan: Plan, operand: Operand): Piece[] {
  if (plan.kind === "direct" && typeof plan.constant === "string") return [plan.constant];
  if (plan.kind !== "converted" || plan.subject.kind !== "newtype" || w.isDeep(plan)) return [w.apply(plan, [operand])];
  const [open, close] = wrappingOf(plan.subject);
  return [open, ...piecesOf(w, plan.children[0], operand), close];
}

const list = (w: Writer, [open, close]: Brackets, parts: Code): Code =>
  js`return ${w.runtime("showList")}(${literal(open)}, ${parts}, ${literal(close)});`;

/** The elements of an array, or the entries of a record, as an array of texts. */
function each(w: Writer, plan: Plan, collection: Code): Code {
  const operands = [collection, w.callback(childAt(plan, 0)), ...(hasSecretKeys(plan) ? [js`true`] : [])];
  return js`${w.runtime(plan.kind === "array" ? "showEach" : "showEntries")}(${joined(operands, ", ")})`;
}

/** One item of the list of a product's parts. It is `false` where the part is left out. */
function item(w: Writer, product: ProductPlan<unknown>, { place, plan }: Part): Code {
  const { x } = w.variables;
  const operand = read(w, x, place);
  if (place.at === "whole") return js`${w.apply(plan, [operand])} || false`;
  if (isSpliced(place)) return js`...${each(w, plan, w.typed(operand, plan))}`;
  const text = (shown: Plan): Code => template([labelOf(product, place), ...piecesOf(w, shown, operand)]);
  if (!isOmissible(product, place, plan)) return text(plan);
  if (place.at === "slot") return js`${place.index} < ${x}.length && ${text(plan)}`;
  const present = plan.kind === "nullish" && plan.absent.length === 1 ? plan.children[0] : plan;
  return js`${operand.code} !== undefined && ${text(present)}`;
}

function product(w: Writer, plan: ProductPlan<unknown>): Code {
  const [open, close] = bracketsOf(plan);
  const parts = w.partsOf(plan);
  if (parts.some((part) => isSpliced(part.place) || isOmissible(plan, part.place, part.plan))) {
    return list(
      w,
      [open, close],
      bracketed(
        "[]",
        parts.map((part) => item(w, plan, part)),
      ),
    );
  }
  if (parts.length === 0) return js`return ${literal(enclosed(open, undefined, close))};`;
  // Parts that are always there make one template if that is short, and otherwise one each.
  const lines = parts.map((part, index) => [
    (index > 0 ? ", " : open) + labelOf(plan, part.place),
    ...piecesOf(w, part.plan, read(w, w.variables.x, part.place)),
    index === parts.length - 1 ? close : "",
  ]);
  const single = template(lines.flat());
  return js`return ${single.text.length <= 104 ? single : chained("+", lines.map(template))};`;
}

const body: Emitter["body"] = (w, plan) => {
  const { x } = w.variables;
  const helper = (name: string): Code =>
    js`return ${call(w.runtime(name), x, ...plan.children.map((child) => w.callback(child)))};`;
  switch (plan.kind) {
    case "nullish": {
      const tests = plan.absent.map((absent) => js`${x} === ${literal(absent)} ? ${literal(String(absent))} : `);
      return js`return ${joined(tests, "")}${w.apply(plan.children[0], whole(w))};`;
    }
    case "union":
      return switchOnMember(w, plan, w.indexOf(plan, x));
    case "data":
      return switchOnTag(w, plan, (variant) => ({ body: product(w, variant) }));
    case "product":
      return joined([...checkOf(w, plan), product(w, plan)], "\n");
    case "converted": {
      const [open, close] = wrappingOf(plan.subject);
      const [operand] = convertedOperands(w, plan) as [Operand];
      return js`return ${template([open, ...piecesOf(w, plan.children[0], operand), close])};`;
    }
    case "array":
      return joined([...checkOf(w, plan), list(w, ["[", "]"], each(w, plan, x))], "\n");
    case "record":
      return list(w, ["{ ", " }"], each(w, plan, x));
    case "set":
      return helper("showSet");
    case "map":
      return helper("showMap");
  }
};

/** Printing. */
export const showOperation: Operation = {
  name: "show",
  arity: 1,
  planner: showPlanner,
  walk: (shape, x) => showDeep(shape, x),
  emitter: {
    summary: (name) => `A value of \`${name}\` as source text.`,
    resultType: () => js`string`,
    body,
  },
};
