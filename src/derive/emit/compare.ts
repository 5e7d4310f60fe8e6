import type { OwnInstances, Shape } from "../../shape/shape.js";
import { member } from "../../compile/quote.js";
import { elementOf, partsOf, type Product } from "../parts.js";
import { type Forced, isBlank } from "../rules.js";
import { block, type Code, group, returnAll, switchOn } from "./layout.js";
import { absentOf, call, type Dialect, memberCases, read, textOf, timeOf, type Writer } from "./writer.js";

const byNumber = (w: Writer, ...operands: string[]): string => call(w.runtime("compareNumber"), ...operands);

const byIndex = (w: Writer, shape: Forced, ...operands: string[]): string =>
  byNumber(w, ...operands.map((operand) => call(w.indexer(shape), operand)));

/** A hand-written order may give any number, and only its sign counts. */
const own = (w: Writer, { compare }: OwnInstances<unknown>, operands: readonly string[]): string =>
  byNumber(w, call(w.own(compare as () => number), ...operands), "0");

function terms(w: Writer, product: Product): string[] {
  const { x, y } = w.variables;
  return partsOf(product, "compare").map((part) => w.apply("compare", part.shape, read(w, x, part), read(w, y, part)));
}

function elements(w: Writer, element: Shape): Code {
  const { x, y, i, order } = w.variables;
  const byLength = `return ${byNumber(w, `${x}.length`, `${y}.length`)};`;
  if (isBlank(element, "compare")) return [byLength];
  const operands = [x, y].map((array) => ({ text: `${array}[${i}]`, loose: true }));
  return [
    ...block(`for (let ${i} = 0; ${i} < ${x}.length && ${i} < ${y}.length; ${i}++)`, [
      `const ${order} = ${w.apply("compare", element, ...operands)};`,
      `if (${order} !== 0) return ${order};`,
    ]),
    byLength,
  ];
}

export const compareDialect: Dialect = {
  arity: 2,
  summary: (name) => `The order of two \`${name}\` values: -1, 0 or 1.`,

  inline(w, shape, operands, typed) {
    switch (shape.kind) {
      case "number":
        return byNumber(w, ...typed());
      case "string":
      case "boolean":
      case "bigint":
        return call(w.runtime("comparePrimitive"), ...typed());
      case "literal":
        return shape.values.length === 1 ? "0" : byIndex(w, shape, ...operands.map(({ text }) => text));
      case "date":
        return byNumber(w, ...typed().map(timeOf));
      case "regexp":
        return call(w.runtime("comparePrimitive"), ...operands.map(({ text }) => textOf(text)));
      case "custom":
        return own(w, shape.instances, typed());
      default:
        return shape.kind === "ignore" ? "0" : undefined;
    }
  },

  body(w, shape) {
    const { x, y, index, order } = w.variables;
    const same = `if (${x} === ${y}) return 0;`;
    const telling = (product: Product) => terms(w, product).filter((term) => term !== "0");
    const helper = (name: "compareSet" | "compareMap" | "compareRecord", ...parts: Shape[]): Code => [
      group(`return ${w.runtime(name)}(`, [x, y, ...parts.map((part) => w.callback("compare", part))], ");"),
    ];
    switch (shape.kind) {
      case "optional":
      case "nullable":
        return [
          `if (${x} === ${absentOf(shape)}) return ${y} === ${absentOf(shape)} ? 0 : -1;`,
          `if (${y} === ${absentOf(shape)}) return 1;`,
          `return ${w.apply("compare", shape.inner, { text: x }, { text: y })};`,
        ];
      case "array":
        return [same, ...elements(w, shape.element)];
      case "typedArray":
        return elements(w, elementOf(shape));
      case "set":
        return helper("compareSet", shape.element);
      case "record":
        return helper("compareRecord", shape.element);
      case "map":
        return helper("compareMap", shape.key, shape.value);
      case "struct":
      case "tuple": {
        const all = telling(shape);
        return all.length > 0 ? [same, returnAll(all, "||", "0")] : ["return 0;"];
      }
      case "data": {
        const tag = member(shape.discriminant);
        const cases = shape.variants.flatMap((variant): [string, Code][] => {
          const all = variant.instances?.compare ? [own(w, variant.instances, [x, y])] : telling(variant);
          if (all.length === 0) return [];
          return [[w.tag(variant), [`if (${y}${tag} !== ${w.tag(variant)}) break;`, returnAll(all, "||", "0")]]];
        });
        const byTag = `return ${byIndex(w, shape, x + tag, y + tag)};`;
        return cases.length > 0 ? [same, ...switchOn(x + tag, cases), byTag] : [byTag];
      }
      case "union": {
        const operands = [x, y].map((text) => ({ text, loose: true }));
        return [
          `const ${index} = ${w.indexer(shape)}(${x});`,
          `const ${order} = ${byNumber(w, index, call(w.indexer(shape), y))};`,
          `if (${order} !== 0) return ${order};`,
          ...switchOn(
            index,
            memberCases(shape.members, (one) => [`return ${w.apply("compare", one, ...operands)};`]),
          ),
        ];
      }
      default:
        return [w.fail(shape)];
    }
  },
};
