import { isIdentifierName } from "../../compile/quote.js";

const reserved =
  `any arguments await bigint boolean break case catch class const continue debugger default delete do else
  enum eval export exports extends false finally for function globalThis if implements import in instanceof interface
  let never new null number object package private protected public require return static string super switch symbol
  this throw true try typeof undefined unknown var void while with yield`.split(/\s+/);

/** The top-level names of a generated file. */
export class Names {
  readonly taken: Set<string>;

  constructor(taken: Iterable<string>) {
    this.taken = new Set(taken);
  }

  /** An unused name that is like `hint`, which may be any text. */
  fresh(hint: string): string {
    const joined = hint.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string, at: number) =>
      at > 0 ? next.toUpperCase() : next,
    );
    const base = isIdentifierName(joined) && !reserved.includes(joined) ? joined : "source";
    let name = base;
    for (let count = 2; this.taken.has(name); count++) name = `${base}${count}`;
    this.taken.add(name);
    return name;
  }

  /** A global, even where the file has something of the same name. */
  global(path: string): string {
    return this.taken.has(path.replace(/\..*/, "")) ? `globalThis.${path}` : path;
  }
}
