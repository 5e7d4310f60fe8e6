import { type Code, js } from "../../compile/code.js";
import { hashString } from "../../hash/mix.js";
import { isRegExp, isStruct } from "../../value/kind.js";
import type {
  LeafCompare,
  LeafEquals,
  LeafHash,
  LeafJson,
  LeafSamples,
  LeafShow,
  LeafSyntax,
  LeafType,
} from "./leaf.js";
import { comparePrimitive } from "./primitive.js";
import { refusal, wrongType } from "./refusal.js";

/** A template, since a generated file may have a `String` of its own in scope. */
const textOf = (x: Code): Code => js`\`\${${x}}\``;

export const regexpType: LeafType<unknown> = {
  sort: () => "RegExp",
  expected: () => "a RegExp",
  test: isRegExp,
  emit: (value, use) => js`${use("isRegExp")}(${value})`,
};

export const regexpSyntax: LeafSyntax<{ readonly kind: "regexp" }> = {
  type: (_, global) => global("RegExp"),
  ofClass: (name) => (name === "RegExp" ? { kind: "regexp" } : undefined),
};

export const regexpEquals: LeafEquals<RegExp> = {
  run: (x, y) => String(x) === String(y),
  emit: (x, y) => js`${textOf(x)} === ${textOf(y)}`,
};

export const regexpCompare: LeafCompare<RegExp> = {
  run: (x, y) => comparePrimitive(String(x), String(y)),
  emit: (x, y, use) => js`${use("comparePrimitive")}(${textOf(x)}, ${textOf(y)})`,
};

export const regexpShow: LeafShow<RegExp> = { run: (x) => String(x), emit: textOf };

export const regexpHash: LeafHash<RegExp> = {
  run: (x) => hashString(String(x)),
  emit: (x, use) => js`${use("hashString")}(${textOf(x)})`,
};

export const regexpJson: LeafJson<RegExp> = {
  sort: () => "object",
  verbatim: false,
  encode: ({ source, flags }) => ({ source, flags }),
  decode(json) {
    if (!isStruct(json)) return wrongType("a RegExp as { source, flags }", json);
    const { source, flags } = json;
    if (typeof source !== "string" || typeof flags !== "string") return refusal("needs a source and flags, as strings");
    try {
      return new RegExp(source, flags);
    } catch {
      return refusal("is not a valid regular expression");
    }
  },
  schema: () => ({
    type: "object",
    properties: { source: { type: "string" }, flags: { type: "string", pattern: "^[dgimsuvy]*$" } },
    required: ["source", "flags"],
  }),
};

export const regexpSamples: LeafSamples = (sampler) =>
  sampler.combine(
    [sampler.oneOf("a", "b+", "^[/\\d]$", "(x|y)*"), sampler.oneOf("", "g", "iu")],
    (source: string, flags: string) => new RegExp(source, flags),
  );
