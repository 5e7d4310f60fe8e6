import { js } from "../../compile/code.js";
import { quote } from "../../compile/quote.js";
import { hashString } from "../../hash/mix.js";
import { isUrl } from "../../value/kind.js";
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

/** A URL, in terms that need neither the DOM's types nor Node's. */
interface Url {
  readonly href: string;
}

/** A URL as source text. */
export const showUrl = (x: Url): string => `new URL(${quote(x.href)})`;

export const urlType: LeafType<unknown> = {
  sort: () => "URL",
  expected: () => "a URL",
  test: isUrl,
  emit: (value, use) => js`${use("isUrl")}(${value})`,
};

export const urlSyntax: LeafSyntax<{ readonly kind: "url" }> = {
  type: (_, global) => global("URL"),
  ofClass: (name) => (name === "URL" ? { kind: "url" } : undefined),
};

export const urlEquals: LeafEquals<Url> = {
  run: (x, y) => x.href === y.href,
  emit: (x, y) => js`${x}.href === ${y}.href`,
};

export const urlCompare: LeafCompare<Url> = {
  run: (x, y) => comparePrimitive(x.href, y.href),
  emit: (x, y, use) => js`${use("comparePrimitive")}(${x}.href, ${y}.href)`,
};

export const urlShow: LeafShow<Url> = {
  run: showUrl,
  emit: (x, use) => js`${use("showUrl")}(${x})`,
};

export const urlHash: LeafHash<Url> = {
  run: (x) => hashString(x.href),
  emit: (x, use) => js`${use("hashString")}(${x}.href)`,
};

const scheme = /^[A-Za-z][A-Za-z0-9+.-]*:/;

function readUrl(text: string): Url | undefined {
  if (!scheme.test(text)) return undefined;
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

export const urlJson: LeafJson<Url> = {
  sort: () => "string",
  verbatim: false,
  apartFrom: ["bigint", "typedArray"],
  encode: (x) => x.href,
  decode: (json) =>
    typeof json === "string" ? (readUrl(json) ?? refusal("is not an absolute URL")) : wrongType("a URL as text", json),
  // The format "uri" would refuse some of what a URL may hold, such as a "|" in the query.
  schema: () => ({ type: "string", pattern: scheme.source }),
};

export const urlSamples: LeafSamples = (sampler) =>
  sampler.combine(
    [sampler.oneOf("https://example.com/", "http://example.org:8080/a/b#top", "file:///a"), sampler.strings],
    (base: string, query: string) => Object.assign(new URL(base), { search: query }),
  );
