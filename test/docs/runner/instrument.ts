import ts from "typescript";
import { commentsIn, lineAt } from "./read.js";

/** The global through which an instrumented module reports to the runner. */
export const PROBE = "__example";

const CLAIM = /^\/\/ (=>|throws:) (.+)$/;
const MISSPELT_CLAIM = /^\/[/*]\s*(=+>|-+>|→|⇒|throws\b)/i;

/**
 * Turns the results that a module states in comments into calls on the probe. `origin` maps a line of the module to
 * the line that the reader sees; all lines that come out are of that kind.
 */
export function instrument(path: string, text: string, origin: (line: number) => number) {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const comments = commentsIn(source);
  const statements = statementsIn(source);
  const insertions: [number, string][] = [];
  const problems: [number, string][] = [];
  const claims: number[] = [];
  const checked = new Set<ts.Node>();

  for (const statement of source.statements) {
    const start = statement.getStart();
    insertions.push([start, `;${PROBE}.at(${origin(lineAt(source, start))});`]);
  }

  comments.forEach((comment, i) => {
    const line = origin(comment.line);
    const [, kind, claimed] = CLAIM.exec(comment.text) ?? [];
    if (/@ts-(ignore|nocheck)/.test(comment.text)) problems.push([line, "use @ts-expect-error, which is checked"]);
    if (kind === undefined) {
      if (MISSPELT_CLAIM.test(comment.text)) problems.push([line, 'write "// => value" or "// throws: message"']);
      return;
    }
    const statement = statements.find(({ end }) => end <= comment.pos && text.slice(end, comment.pos).trim() === "");
    if (statement === undefined) return void problems.push([line, "a result must come straight after a statement"]);
    const start = statement.getStart();

    if (kind === "throws:") {
      const caught = `catch (error) { ${PROBE}.threw(${line}, error, ${JSON.stringify(claimed.trim())}); }`;
      insertions.push([start, "try { "], [statement.end, `; ${PROBE}.returned(${line}); } ${caught}`]);
    } else {
      const expected = expressionFrom(claimed, comments.slice(i + 1), comment.line);
      if (expected === undefined) return void problems.push([line, `the result is not an expression: ${claimed}`]);
      const rest = `), () => (${expected}\n));`;
      if (ts.isExpressionStatement(statement)) {
        insertions.push([start, `${PROBE}.equal(${line}, (`], [statement.expression.end, rest]);
      } else {
        const { name } = statement.declarationList.declarations.at(-1);
        insertions.push([statement.end, `;${PROBE}.equal(${line}, (${name.getText()}${rest}`]);
      }
    }
    claims.push(line);
    checked.add(statement);
  });

  // What must not compile may do anything when run, so it runs only if the example says what it does.
  for (const statement of source.statements) {
    const refused = /\/\/ *@ts-expect-error/.test(statement.getFullText());
    const states = [...checked].some(({ pos, end }) => pos >= statement.pos && end <= statement.end);
    if (refused && !states && ts.isExpressionStatement(statement))
      insertions.push([statement.getStart(), "if (false) "]);
  }

  let code = "";
  let done = 0;
  for (const [at, inserted] of insertions.sort(([a], [b]) => a - b)) {
    code += text.slice(done, at) + inserted;
    done = at;
  }
  return { code: code + text.slice(done), claims, problems };
}

function statementsIn(source: ts.SourceFile) {
  const found: (ts.ExpressionStatement | ts.VariableStatement)[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isExpressionStatement(node) || ts.isVariableStatement(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(source);
  return found;
}

/** A long result goes on over the comment lines below it, until it is a whole expression. */
function expressionFrom(text: string, later: { text: string; line: number }[], line: number): string | undefined {
  const { diagnostics } = ts.transpileModule(`(${text}\n);`, { reportDiagnostics: true });
  if (diagnostics.length === 0) return text;
  const [next, ...others] = later;
  return next?.line === line + 1 ? expressionFrom(`${text}\n${next.text.slice(2)}`, others, next.line) : undefined;
}
