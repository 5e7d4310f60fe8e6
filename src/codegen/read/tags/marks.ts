import type ts from "typescript";
import { placeOf } from "../../compiler/compiler.js";
import type { Problem } from "../../problem.js";
import { statementsOf } from "../source/exports.js";
import type { Syntax } from "../source/syntax.js";
import { changesAnything, type Tags, tagsOf } from "./tags.js";

/** A type with `@derive` above its declaration, or above a re-export of it. */
export interface Mark {
  readonly symbol: ts.Symbol;
  /** Its name in that declaration or re-export. */
  readonly node: ts.Node;
  readonly isReExport: boolean;
  readonly tags: Tags;
}

const saysAnything = (tags: Tags): boolean =>
  tags.derive !== undefined || tags.problems.length > 0 || changesAnything(tags);

/** The marks in a file, in order, and what is wrong with them. */
export function marksOf(syntax: Syntax, file: ts.SourceFile): { marks: Mark[]; problems: Problem[] } {
  const marks: Mark[] = [];
  const problems: Problem[] = [];

  function addReExport({ name: node }: ts.ExportSpecifier, tags: Tags): void {
    const symbol = syntax.symbolAt(node);
    if (symbol && syntax.named(symbol).length > 0) marks.push({ symbol, node, isReExport: true, tags });
    else {
      const message = `${node.text} is not a type, or cannot be found. Correct the name or the path that it comes from.`;
      problems.push({ place: placeOf(node), message });
    }
  }

  for (const statement of file.text.includes("@derive") ? statementsOf(syntax, file) : []) {
    const tags = tagsOf(statement);
    const clause = syntax.is(statement, "ExportDeclaration") ? statement.exportClause : undefined;
    problems.push(...tags.problems);
    if (syntax.is(clause, "NamedExports")) {
      for (const specifier of clause.elements) {
        const own = tagsOf(specifier);
        problems.push(...own.problems);
        for (const each of [own, tags].filter(saysAnything)) addReExport(specifier, each);
      }
    } else if (syntax.isNamed(statement)) {
      const symbol = saysAnything(tags) ? syntax.referent(statement) : undefined;
      if (symbol) marks.push({ symbol, node: statement.name ?? statement, isReExport: false, tags });
      else if (tags.derive) problems.push(notExported(statement));
    } else if (tags.derive) {
      const message = "@derive belongs on a type, an interface, a class, an enum, or a list of exported types.";
      problems.push({ place: tags.derive.place, message });
    }
  }
  return { marks, problems };
}

/** What is said of a marked type that other files cannot name. */
export const notExported = (node: ts.Node, name = "This class"): Problem => ({
  place: placeOf(node),
  message: `${name} is not exported by name, so the generated file cannot import it. Export it.`,
});
