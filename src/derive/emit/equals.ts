import type { OwnInstances, Shape } from "../../shape/shape.js";
import { member } from "../../compile/quote.js";
import { elementOf, partsOf, type Product } from "../parts.js";
import { isBlank, isPlainKey, ownRule, primitivesOf } from "../rules.js";
import { block, type Code, group, returnAll, switchOn } from "./layout.js";
import { absentOf, call, type Dialect, memberCases, read, textOf, timeOf, type Writer } from "./writer.js";

function own(w: Writer, { equals, compare }: OwnInstances<unknown>, operands: readonly string[]): string {
  return equals ? call(w.own(equals), ...operands) : `${call(w.own(compare as () => number), ...operands)} === 0`;
}

function terms(w: Writer, product: Product): string[] {
  const { x, y } = w.variables;
  return partsOf(product, "equals").map((part) => w.apply("equals", part.shape, read(w, x, part), read(w, y, part)));
}

function elements(w: Writer, element: Shape): Code {
  const { x, y, i } = w.variables;
  if (isBlank(element, "equals")) return [`return ${x}.length === ${y}.length;`];
  const test = w.apply("equals", element, { text: `${x}[${i}]`, loose: true }, { text: `${y}[${i}]`, loose: true });
  const negation = / === [^()]*$/.test(test) ? test.replace(/ === (?=[^()]*$)/, " !== ") : `!${test}`;
  return [
    `if (${x}.length !== ${y}.length) return false;`,
    ...block(`for (let ${i} = 0; ${i} < ${x}.length; ${i}++)`, [`if (${negation}) return false;`]),
    "return true;",
  ];
}

export const equalsDialect: Dialect = {
  arity: 2,
  summary: (name) => `Whether two \`${name}\` values are equal.`,

  inline(w, shape, operands, typed) {
    const primitives = primitivesOf(shape, "equals");
    if (primitives) {
      if (!primitives.includes("number")) return operands.map(({ text }) => text).join(" === ");
      return call(w.runtime(primitives.length === 1 ? "equalsNumber" : "equalsPrimitive"), ...typed());
    }
    if (shape.kind === "date") return call(w.runtime("equalsNumber"), ...typed().map(timeOf));
    if (shape.kind === "regexp") return operands.map(({ text }) => textOf(text)).join(" === ");
    if (shape.kind === "custom") return own(w, shape.instances, typed());
    return shape.kind === "ignore" ? "true" : undefined;
  },

  body(w, shape) {
    const { x, y, index } = w.variables;
    const same = `if (${x} === ${y}) return true;`;
    const helper = (name: "equalsSet" | "equalsMap" | "equalsRecord", ...rest: string[]): Code => [
      group(`return ${w.runtime(name)}(`, [x, y, ...rest], ");"),
    ];
    switch (shape.kind) {
      case "optional":
      case "nullable":
        return [
          `if (${x} === ${absentOf(shape)} || ${y} === ${absentOf(shape)}) return ${x} === ${y};`,
          `return ${w.apply("equals", shape.inner, { text: x }, { text: y })};`,
        ];
      case "array":
        return [same, ...elements(w, shape.element)];
      case "typedArray":
        return elements(w, elementOf(shape));
      case "set":
        return helper("equalsSet", w.callback("equals", shape.element), w.callback("hash", shape.element));
      case "record":
        return helper("equalsRecord", w.callback("equals", shape.element));
      case "map": {
        const values = w.callback("equals", shape.value);
        if (isPlainKey(shape.key)) return helper("equalsMap", values);
        const keys = `{ equals: ${w.callback("equals", shape.key)}, hash: ${w.callback("hash", shape.key)} }`;
        return helper("equalsMap", values, keys);
      }
      case "struct":
      case "tuple": {
        const all = terms(w, shape);
        return all.length > 0 ? [same, returnAll(all, "&&", "true")] : ["return true;"];
      }
      case "data": {
        const tag = member(shape.discriminant);
        const cases = shape.variants.map((variant): [string, Code] => {
          const { instances } = variant;
          const rest = instances && ownRule(instances, "equals") ? [own(w, instances, [x, y])] : terms(w, variant);
          return [w.tag(variant), [returnAll([`${y}${tag} === ${w.tag(variant)}`, ...rest], "&&", "true")]];
        });
        return [same, ...switchOn(x + tag, [...cases, [undefined, [w.fail(shape)]]])];
      }
      case "union": {
        const operands = [x, y].map((text) => ({ text, loose: true }));
        return [
          `const ${index} = ${w.indexer(shape)}(${x});`,
          `if (${index} !== ${w.indexer(shape)}(${y})) return false;`,
          ...switchOn(
            index,
            memberCases(shape.members, (one) => [`return ${w.apply("equals", one, ...operands)};`]),
          ),
        ];
      }
      default:
        return [w.fail(shape)];
    }
  },
};
