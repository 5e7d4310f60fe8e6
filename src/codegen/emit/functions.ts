import { type Code, js, literal, mentions, noCode, property, verbatim } from "../../compile/code.js";
import { globalName, type Names } from "../../compile/names.js";
import type { Problem } from "../problem.js";
import { type ClassTest, type FunctionSource, iterationKeys, type UserValue } from "../read/model.js";
import type { Imports } from "./imports.js";
import { arrayOf, typeKey } from "./members.js";
import { nameLike } from "./names.js";

type SourceOfKind<K> = Extract<FunctionSource, { readonly kind: K }>;

/** Writes the functions that shapes hold: the user's own, and the tests of classes. */
export class Functions {
  readonly #imports: Imports;
  readonly #names: Names;
  readonly #runtime: Code;
  readonly #problems: Problem[];
  /** The helpers that have a name, by what they do. */
  readonly #helpers = new Map<string, { name: Code; declaration: Code }>();

  constructor(imports: Imports, names: Names, runtime: Code, problems: Problem[]) {
    this.#imports = imports;
    this.#names = names;
    this.#runtime = runtime;
    this.#problems = problems;
  }

  /** The expression for a function. */
  expression(source: FunctionSource): Code {
    switch (source.kind) {
      case "own":
        return property(this.value(source.value), source.member);
      case "described":
        return this.#described(source);
      case "newtype":
        return this.#newtypeCheck(source.name);
      case "class":
        return this.#classTest(source);
      case "cases":
        return this.#casesTest(source);
    }
  }

  /** The expression for one of the user's values. */
  value({ symbol, place }: UserValue): Code {
    const value = this.#imports.value(symbol);
    const message = `${symbol.name} is not exported, so the generated file cannot import it. Export it.`;
    if (!value) this.#problems.push({ place, message });
    return value ?? js`undefined`;
  }

  /** The declarations of the helpers that `body` needs. A helper calls only those that were named before it. */
  declarationsFor(body: Code): Code[] {
    const needed: Code[] = [];
    for (const { name, declaration } of [...this.#helpers.values()].reverse()) {
      if ([body, ...needed].some((code) => mentions(code, name))) needed.unshift(declaration);
    }
    return needed;
  }

  #helper(hint: string, signature: Code, body: Code): Code {
    const key = `${hint} ${body.text}`;
    const name = this.#helpers.get(key)?.name ?? nameLike(this.#names, hint);
    const declaration = js`
      function ${name}${signature} {
        ${body}
      }
    `;
    this.#helpers.set(key, { name, declaration });
    return name;
  }

  #newtypeCheck(name: string): Code {
    const [symbol, rival] = this.#imports.valuesNamed(name);
    const value = symbol && !rival ? this.#imports.value(symbol) : undefined;
    const refusal = `cannot be checked, since the newtype ${name} is not exported under that name`;
    return value ? js`(value) => ${value}.is(value)` : js`() => ${literal(refusal)}`;
  }

  #described({ value, member }: SourceOfKind<"described">): Code {
    const runtime = this.#runtime;
    const description = this.value(value);
    const hint = `${member} with ${value.symbol.name}`;
    if (member === "test") {
      return this.#helper(
        hint,
        js`(input: unknown): boolean`,
        js`return ${runtime}.isDescribedBy(${description}, input);`,
      );
    }
    const result = verbatim({ equals: "boolean", compare: "number", show: "string", hash: "number" }[member]);
    const isBinary = member === "equals" || member === "compare";
    const signature = isBinary ? js`(x: unknown, y: unknown): ${result}` : js`(x: unknown): ${result}`;
    const call = js`${runtime}.${verbatim(member)}Deep(${description}["~shape"], ${isBinary ? js`x, y` : js`x`})`;
    return this.#helper(hint, signature, js`return ${call};`);
  }

  #classTest({ name, isClass, members, builtIn }: ClassTest): Code {
    const keyOf = (member: string): Code => {
      const symbol = iterationKeys.get(member);
      return symbol ? globalName(this.#names, symbol) : literal(member);
    };
    const list = arrayOf(members.map(keyOf));
    const base = builtIn ? js`, ${literal(builtIn)}` : noCode;
    const call = isClass ? js`isOfClass(input, ${list}${base})` : js`hasMethods(input, ${list})`;
    return this.#helper(`is ${name}`, js`(input: unknown): boolean`, js`return ${this.#runtime}.${call};`);
  }

  #casesTest({ name, discriminant, tests }: SourceOfKind<"cases">): Code {
    const cases = [...tests].map(
      ([tag, test]) => js`
        case ${literal(tag)}:
          return ${this.#classTest(test)}(input);
      `,
    );
    const body = js`
      switch ((input as { ${typeKey(discriminant)}?: unknown } | null | undefined)?.[${literal(discriminant)}]) {
        ${cases}
        default:
          return true;
      }
    `;
    return this.#helper(`is ${name}`, js`(input: unknown): boolean`, body);
  }
}
