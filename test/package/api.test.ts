import { existsSync, readFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { apiReports } from "../../scripts/api-report.js";
import { root } from "../support/root.js";
import { entryPoints } from "./support/consumer.js";

let reports: ReturnType<typeof apiReports>;
beforeAll(() => {
  reports = apiReports();
});

test("the public API is the one reported in api/", () => {
  expect(reports).toHaveLength(entryPoints.length);
  for (const { path, text } of reports) {
    const committed = existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "";
    expect.soft(text, `${basename(path)} has changed; if that is meant, run \`npm run api\``).toBe(committed);
  }
});

/** The lines of `code` in which `any` stands as a type. */
function linesWithAny(code: string) {
  const source = ts.createSourceFile("api.d.ts", code, ts.ScriptTarget.Latest);
  const lines: string[] = [];
  const visit = (node: ts.Node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) {
      lines.push(code.split("\n")[source.getLineAndCharacterOfPosition(node.end).line].trim());
    }
    node.forEachChild(visit);
  };
  visit(source);
  return lines;
}

test("no public declaration holds `any`", () => {
  expect(linesWithAny("function any(): void;\ntype A = any[];")).toEqual(["type A = any[];"]);
  expect(reports.flatMap(({ text }) => linesWithAny(text.split(/^```.*$/m)[1]))).toEqual([]);
});

test("every export, and every member of one, has a doc comment", () => {
  const files = entryPoints.map((entry) => join(root, "dist", `${entry.split("/")[1] ?? "index"}.d.ts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();

  const declarationsIn = (module: ts.Symbol): ts.Declaration[] =>
    checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      return symbol.declarations.flatMap((node) => (ts.isSourceFile(node) ? declarationsIn(symbol) : [node]));
    });
  const membersOf = (node: ts.Declaration) =>
    (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node) ? [...node.members] : []).filter(
      (member) =>
        !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
        // A call signature is described by the member that has its type.
        !ts.isCallSignatureDeclaration(member) &&
        member.name?.getText() !== "#private" &&
        // One that overrides another, such as a type lambda's `type`, is described there.
        !checker
          .getBaseTypes(checker.getTypeAtLocation(node))
          .some((base) => member.name && base.getProperty(member.name.getText())),
    );

  const declarations = new Set(
    files.flatMap((file) => {
      const exports = declarationsIn(checker.getSymbolAtLocation(program.getSourceFile(file)));
      // Only generated code touches the members of what bifocal/runtime exports.
      return file.endsWith("runtime.d.ts") ? exports : [...exports, ...exports.flatMap(membersOf)];
    }),
  );
  const bare = [...declarations]
    .filter((node) => ts.getJSDocCommentsAndTags(node).length === 0)
    .map((node) => `${relative(join(root, "dist"), node.getSourceFile().fileName)}: ${node.getText().split("\n")[0]}`);
  expect(declarations.size).toBeGreaterThan(entryPoints.length);
  expect(bare).toEqual([]);
});
