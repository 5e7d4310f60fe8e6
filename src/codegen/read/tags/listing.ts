import type ts from "typescript";
import { type Problem, suggestion } from "../../problem.js";
import type { Syntax } from "../source/syntax.js";
import type { Mark } from "./marks.js";
import type { ListedField, Treatment } from "./tags.js";

/** One field that a mark lists, as in `@derive ignore parent`, and the types in which the tag counts. */
export class Listing {
  readonly name: string;
  readonly treatment: Treatment;
  /** Set if the marked type has no such field. */
  readonly problem: Problem | undefined;
  readonly #syntax: Syntax;
  /** The members of the marked type. */
  readonly #members: ReadonlySet<ts.Type>;
  /** The tag counts in these types, and in all that extend them. */
  readonly #owners = new Set<ts.Type | ts.Symbol>();
  /** It also counts wherever a field comes from one of these declarations, as it does in a `Pick`. */
  readonly #declarations = new Set<ts.Node>();

  constructor(syntax: Syntax, mark: Mark, { name, treatment, place }: ListedField) {
    const { checker, declarations } = syntax.program;
    this.name = name;
    this.treatment = treatment;
    this.#syntax = syntax;
    this.#members = new Set(syntax.members(checker.getDeclaredTypeOfSymbol(mark.symbol)));

    const objects = [...this.#members].filter((member) => !syntax.isPrimitive(member));
    // Other types may inherit the field from the same base. They count for a union, as a tree's tokens do, and for a
    // secret.
    const includesSiblings = objects.length > 1 || treatment === "redact";
    for (const member of objects) {
      const field = this.#fieldOf(member);
      if (!field) continue;
      const symbol = this.#symbolOf(member);
      this.#owners.add(symbol ?? member);
      for (const node of declarations(field)) {
        const owner = syntax.isNamed(node.parent) ? syntax.declared(node.parent) : undefined;
        if (!includesSiblings && (!owner || owner !== symbol)) continue;
        this.#declarations.add(node);
        if (owner) this.#owners.add(owner);
      }
    }

    const names = (): string[] => objects.flatMap((member) => checker.getPropertiesOfType(member).map(syntax.keyOf));
    this.problem =
      this.#owners.size > 0
        ? undefined
        : { place, message: `${mark.node.getText()} has no field ${name}.${suggestion(name, new Set(names()))}` };
  }

  /** Whether the tag counts for a field that has its name. */
  covers(holder: ts.Type, field: ts.Symbol): boolean {
    const { declarations, symbolOf } = this.#syntax.program;
    const isOwner = (type: ts.Type): boolean => this.#owners.has(type) || this.#owners.has(symbolOf(type) ?? type);
    return (
      declarations(field).some((node) => this.#declarations.has(node)) || this.#syntax.lineage(holder).some(isOwner)
    );
  }

  /** Whether a field leads to another value that has this field, as a parent pointer does. */
  pointsBack(field: ts.Symbol): boolean {
    const syntax = this.#syntax;
    const isLike = (type: ts.Type): boolean => this.#members.has(type) || this.#fieldOf(type) !== undefined;
    const targets = syntax.members(syntax.program.checker.getTypeOfSymbol(field));
    return targets.some((type) => !syntax.isPrimitive(type) && isLike(type));
  }

  #fieldOf(type: ts.Type): ts.Symbol | undefined {
    const syntax = this.#syntax;
    return syntax.program.checker.getPropertiesOfType(type).find((field) => syntax.keyOf(field) === this.name);
  }

  /** The symbol that declares a type, unless other types have it too, as `Box<string>` and `Box<number>` do. */
  #symbolOf(type: ts.Type): ts.Symbol | undefined {
    const syntax = this.#syntax;
    const symbol = syntax.hasObjectFlag(type, "Mapped") ? undefined : syntax.program.symbolOf(type);
    const isInstance = syntax.hasObjectFlag(type, "Reference") && syntax.program.targetOf(type) !== type;
    return isInstance ? undefined : symbol;
  }
}
