import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../../support/root.js";
import { markdown } from "./read.js";

/** The relative links and images of a page that lead to no file or no heading, each as `file:line: what`. */
export function brokenLinks(file: string, text: string) {
  return linksIn(text).flatMap(({ target, line }) => {
    if (/^[a-z]+:/.test(target)) return [];
    const [name, anchor] = decodeURI(target).split("#");
    const path = join(root, dirname(file), name);
    if (name !== "" && !existsSync(path)) return [`${file}:${line}: there is no ${name}`];
    if (anchor === undefined || (name !== "" && !name.endsWith(".md"))) return [];
    const anchors = anchorsIn(name === "" ? text : readFileSync(path, "utf8"));
    return anchors.includes(anchor) ? [] : [`${file}:${line}: there is no heading ${target}`];
  });
}

export function linksIn(text: string) {
  let line = 1;
  return markdown.parse(text, {}).flatMap((block) => {
    // A table's cells have no line of their own; they take their row's.
    if (block.map) line = block.map[0] + 1;
    return (block.children ?? [block]).flatMap((token) => {
      if (token.type === "softbreak") line++;
      const targets: string[] = token.type.startsWith("html")
        ? Array.from(token.content.matchAll(/\b(?:href|src|srcset)="([^"]*)"/g), (match) => match[1])
        : [token.attrGet("href") ?? token.attrGet("src") ?? []].flat();
      return targets.map((target) => ({ target, line }));
    });
  });
}

/** The anchors that GitHub gives to a page's headings. */
function anchorsIn(text: string) {
  const slugs = markdown
    .parse(text, {})
    .filter((_, i, tokens) => tokens[i - 1]?.type === "heading_open")
    .map(({ children }) => children.map(({ content }) => content).join(""))
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );
  return slugs.map((slug, i) => {
    const earlier = slugs.slice(0, i).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}
