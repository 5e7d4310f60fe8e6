import type { Code } from "./layout.js";

/** A string literal, or the text of a template up to its next hole or its end. */
const text = /"(?:[^"\\]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{))*(?:`|\$\{)/y;

/** Whether the variable `name` stands in one line of emitted code, outside its strings and the text of its templates. */
function inLine(line: string, name: string): boolean {
  if (!line.includes(name)) return false;
  let code = "";
  const braces: ("hole" | "object")[] = [];
  for (let at = 0; at < line.length;) {
    const character = line[at] as string;
    if (character === "{") braces.push("object");
    const resumes = character === "}" && braces.pop() === "hole";
    text.lastIndex = 0;
    const [skipped] =
      resumes || character === '"' || character === "`"
        ? (text.exec(resumes ? `\`${line.slice(at + 1)}` : line.slice(at)) ?? [])
        : [];
    if (skipped?.endsWith("${")) braces.push("hole");
    code += skipped ? " " : character;
    at += skipped?.length ?? 1;
  }
  return new RegExp(`(?<![\\p{ID_Continue}$.])${name}(?![\\p{ID_Continue}$])`, "u").test(code);
}

/** Whether `code` uses the variable `name`. TypeScript can be set to refuse a parameter that is not used. */
export function mentions(code: Code[number], name: string): boolean {
  if (typeof code === "string") return inLine(code, name);
  return ("items" in code ? code.items : code).some((inner) => mentions(inner, name));
}
