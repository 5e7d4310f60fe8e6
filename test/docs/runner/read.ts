import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import ts from "typescript";
import { root } from "../../support/root.js";

export interface Block {
  /** The words after the opening fence, such as `ts file=src/model.ts`. */
  info: string;
  text: string;
  /** Where the block's first line of code stands in the file that it came from. */
  line: number;
}

/** What shares a folder and runs as one test: a whole page, or one block of a doc comment. */
export interface Example {
  name: string;
  file: string;
  blocks: Block[];
}

export const markdown = new MarkdownIt({ html: true });

export const readText = (file: string) => readFileSync(join(root, file), "utf8");

/** The pages and sources to check: all, or those that start with one of the paths in BIFOCAL_DOCS. */
export function documentedFiles() {
  const under = (folder: string, ending: string) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(ending))
      .map((name) => `${folder}/${name.replaceAll("\\", "/")}`);
  const files = ["README.md", ...under("docs", ".md"), ...under("src", ".ts")].sort();
  const chosen = (process.env.BIFOCAL_DOCS ?? "").trim().split(/\s+/);
  const unknown = chosen.find((start) => !files.some((file) => file.startsWith(start)));
  if (unknown !== undefined) throw new Error(`BIFOCAL_DOCS names ${unknown}, where there is no page or source`);
  return files.filter((file) => chosen.some((start) => file.startsWith(start)));
}

export function examplesIn(file: string, text: string): Example[] {
  if (file.endsWith(".md")) {
    const blocks = blocksIn(text, 1);
    return blocks.length === 0 ? [] : [{ name: file, file, blocks }];
  }
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  return commentsIn(source)
    .filter((comment) => comment.text.startsWith("/**"))
    .flatMap((comment) => blocksInComment(comment.text, comment.line))
    .map((block) => ({ name: `${file}:${block.line}`, file, blocks: [block] }));
}

/** Every real comment, in order. Text that only looks like one, inside a string, is left out. */
export function commentsIn(source: ts.SourceFile) {
  const ranges = new Map<number, number>();
  const visit = (node: ts.Node) => {
    if (ts.isJSDoc(node) || ts.isJsxText(node)) return;
    for (const find of [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges]) {
      for (const { pos, end } of find(source.text, node.pos) ?? []) ranges.set(pos, end);
    }
    node.getChildren(source).forEach(visit);
  };
  visit(source);
  return [...ranges]
    .sort(([a], [b]) => a - b)
    .map(([pos, end]) => ({ pos, text: source.text.slice(pos, end), line: lineAt(source, pos) }));
}

export const lineAt = (source: ts.SourceFile, pos: number) => source.getLineAndCharacterOfPosition(pos).line + 1;

function blocksIn(text: string, firstLine: number): Block[] {
  return markdown
    .parse(text, {})
    .filter((token) => token.type === "fence" || token.type === "code_block")
    .map((token) => ({
      info: token.info.trim(),
      text: token.content,
      line: firstLine + token.map[0] + (token.type === "fence" ? 1 : 0),
    }));
}

function blocksInComment(comment: string, firstLine: number) {
  const text = comment.slice(3, -2).replace(/^[ \t]*\* ?/gm, "");
  const blocks = blocksIn(text, firstLine);
  const tags = text.split("\n").flatMap((line, i) => (/^\s*@example\b/.test(line) ? [firstLine + i] : []));
  // An example with no fence counts as a block with no language, which is refused like any other.
  const bare = tags.filter((tag, i) => !blocks.some(({ line }) => line > tag && line < (tags[i + 1] ?? Infinity)));
  return [...blocks, ...bare.map((line) => ({ info: "", text: "", line }))];
}
