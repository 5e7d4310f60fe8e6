import type { Shape } from "../../shape/shape.js";
import { member } from "../../compile/quote.js";
import { arraySeed, hashPrimitive, tupleSeed } from "../../hash/mix.js";
import { elementOf, partsOf, type Product } from "../parts.js";
import { isBlank, ownRule, primitivesOf, structSeed, variantSeed } from "../rules.js";
import { type Code, group, switchOn } from "./layout.js";
import { absentOf, call, type Dialect, memberCases, read, textOf, timeOf, type Writer } from "./writer.js";

const hex = (word: number): string => `${word < 0 ? "-" : ""}0x${Math.abs(word).toString(16).padStart(8, "0")}`;

/** A hand-written hash may give any number. */
const own = (w: Writer, hash: (x: never) => number, operand: string): string => `${call(w.own(hash), operand)} | 0`;

/** `mix` makes an integer of its part by itself. */
const mixed = (w: Writer, hash: string, part: string): string =>
  call(w.runtime("mix"), hash, part.replace(/ \| 0$/, ""));

function product(w: Writer, seed: number, parts: Product): Code {
  const { x, hash } = w.variables;
  const [first, ...others] = partsOf(parts, "hash").map((part) => w.apply("hash", part.shape, read(w, x, part)));
  const last = others.pop();
  if (first === undefined) return [`return ${hex(seed)};`];
  if (last === undefined) return [`return ${mixed(w, hex(seed), first)};`];
  return [
    `${others.length > 0 ? "let" : "const"} ${hash} = ${mixed(w, hex(seed), first)};`,
    ...others.map((part) => `${hash} = ${mixed(w, hash, part)};`),
    `return ${mixed(w, hash, last)};`,
  ];
}

function elements(w: Writer, element: Shape): Code {
  const { x, i, hash } = w.variables;
  const part = w.apply("hash", element, { text: `${x}[${i}]`, loose: true });
  return [
    `let ${hash} = ${hex(arraySeed)};`,
    `for (let ${i} = 0; ${i} < ${x}.length; ${i}++) ${hash} = ${mixed(w, hash, part)};`,
    `return ${mixed(w, hash, `${x}.length`)};`,
  ];
}

export const hashDialect: Dialect = {
  arity: 1,
  summary: (name) => `A 32-bit hash of a value of \`${name}\`. Equal values hash alike.`,

  inline(w, shape, [operand], typed) {
    if (isBlank(shape, "hash")) return "0";
    if (shape.kind === "literal" && shape.values.length === 1) return hex(hashPrimitive(shape.values[0]));
    if (shape.kind === "number") return call(w.runtime("hashNumber"), ...typed());
    if (shape.kind === "string") return call(w.runtime("hashString"), ...typed());
    if (primitivesOf(shape, "hash")) return call(w.runtime("hashPrimitive"), ...typed());
    if (shape.kind === "date") return call(w.runtime("hashNumber"), ...typed().map(timeOf));
    if (shape.kind === "regexp") return call(w.runtime("hashString"), textOf(operand?.text as string));
    return shape.kind === "custom" ? own(w, shape.instances.hash as () => number, typed().join()) : undefined;
  },

  body(w, shape) {
    const { x } = w.variables;
    const helper = (name: "hashUnordered" | "hashMap" | "hashRecord", ...parts: Shape[]): Code => [
      group(`return ${w.runtime(name)}(`, [x, ...parts.map((part) => w.callback("hash", part))], ");"),
    ];
    switch (shape.kind) {
      case "optional":
      case "nullable":
        return [
          `if (${x} === ${absentOf(shape)}) return ${call(w.runtime("hashPrimitive"), absentOf(shape))};`,
          `return ${w.apply("hash", shape.inner, { text: x })};`,
        ];
      case "array":
        return elements(w, shape.element);
      case "typedArray":
        return elements(w, elementOf(shape));
      case "set":
        return helper("hashUnordered", shape.element);
      case "record":
        return helper("hashRecord", shape.element);
      case "map":
        return helper("hashMap", shape.key, shape.value);
      case "struct":
        return product(w, structSeed(shape), shape);
      case "tuple":
        return product(w, tupleSeed, shape);
      case "data": {
        const cases = shape.variants.map((variant): [string, Code] => {
          const { instances, tag } = variant;
          if (instances?.hash) return [w.tag(variant), [`return ${own(w, instances.hash, x)};`]];
          return [
            w.tag(variant),
            product(w, variantSeed(variant), ownRule(instances, "hash") ? { tag, fields: [] } : variant),
          ];
        });
        return switchOn(x + member(shape.discriminant), [...cases, [undefined, [w.fail(shape)]]]);
      }
      case "union":
        return switchOn(
          call(w.indexer(shape), x),
          memberCases(shape.members, (one) => [`return ${w.apply("hash", one, { text: x, loose: true })};`]),
        );
      default:
        return [w.fail(shape)];
    }
  },
};
