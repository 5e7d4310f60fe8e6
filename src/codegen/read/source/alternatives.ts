import type ts from "typescript";
import { inDeclaredOrder, literalFields, wordsOfValue } from "./order.js";
import type { Syntax } from "./syntax.js";
import type { WrittenTypes, WrittenType } from "./written.js";

/** One alternative of a union as it is written: a single type, or all the members of a named one. */
export interface WrittenAlternative {
  readonly types: readonly ts.Type[];
  readonly written?: WrittenType;
  /** Set if `written` refers to an alias or an enum. */
  readonly alias?: ts.Symbol;
}

/** Assigns each of the checker's members of a union to the alternative that the source wrote it in, in source order. */
export function alternatives(
  syntax: Syntax,
  writtenTypes: WrittenTypes,
  types: readonly ts.Type[],
  spelling: readonly WrittenType[],
): WrittenAlternative[] {
  const left = new Set(types);
  const queries = new Set<ts.TypeQueryNode>();
  const take = (taken: readonly ts.Type[]): readonly ts.Type[] => (taken.forEach((type) => left.delete(type)), taken);

  function claim(written: WrittenType): WrittenAlternative[] {
    if (left.size === 0) return [];
    const symbol = writtenTypes.referent(written);
    const [declaration] = syntax.named(symbol);
    const isAlias = syntax.is(declaration, "TypeAliasDeclaration") || syntax.is(declaration, "EnumDeclaration");
    const alias = symbol && isAlias && !syntax.inLibrary(symbol) ? symbol : undefined;
    if (alias && declaration && syntax.typeParameters(declaration).length === 0) {
      const members = syntax.members(syntax.typeAt(declaration));
      if (members.length > 0 && members.every((type) => left.has(type)))
        return [{ types: take(members), written, alias }];
    }
    if (written.key === undefined) findQueries(written.node);
    const steps = writtenTypes.expand(written);
    if (!steps) return take(matches(written)).map((type) => ({ types: [type], written }));
    const found = steps.flatMap(claim);
    if (!alias || !declaration || syntax.typeParameters(declaration).length === 0) return found;
    // The syntax may not show what a generic alias computes. The checker does, if no type parameter is in scope.
    const known = written.scope.size === 0 ? syntax.members(syntax.typeAt(written.node)) : [];
    const claimed = [...found.flatMap((member) => member.types), ...take(known.filter((type) => left.has(type)))];
    return claimed.length > 0 ? [{ types: claimed, written, alias }] : [];
  }

  function findQueries(node: ts.Node): void {
    if (syntax.is(node, "TypeQuery")) queries.add(node);
    else if (!syntax.is(node, "TypeLiteral") && !syntax.isNamed(node)) syntax.children(node).forEach(findQueries);
  }

  function matches(leaf: WrittenType): ts.Type[] {
    if (leaf.key !== undefined) return [...left].filter((type) => syntax.literalText(type) === leaf.key);
    if (leaf.factors)
      return fitting(
        leaf,
        [...left].filter((type) => syntax.has(type, "Intersection")),
      );
    const spelt = syntax.typeAt(leaf.node);
    const same = syntax.members(spelt).filter((type) => left.has(type));
    if (same.length > 0 || !syntax.has(spelt, "Object")) return unlisted(same);
    const isArray = (type: ts.Type): boolean => syntax.program.symbolOf(type)?.name.endsWith("Array") ?? false;
    const akin = (type: ts.Type): boolean => family(type) === family(spelt) || (isArray(type) && isArray(spelt));
    return fitting(
      leaf,
      [...left].filter((type) => syntax.has(type, "Object") && akin(type)),
    );
  }

  /** What all instances of a generic type have in common. */
  const family = (type: ts.Type): unknown =>
    syntax.hasObjectFlag(type, "Reference") ? syntax.program.targetOf(type) : syntax.program.symbolOf(type);

  /** Tells instances of one generic type apart by their tags. */
  function fitting(leaf: WrittenType, candidates: readonly ts.Type[]): ts.Type[] {
    if (candidates.length === 1) return [...candidates];
    const expected = new Map<string, string[]>();
    const fits = ([name, text]: [string, string]): boolean => {
      const field = writtenTypes.fields(leaf).get(name);
      const values = expected.get(name) ?? (field ? writtenTypes.values(field) : []);
      expected.set(name, values);
      return values.length === 0 || values.includes(text);
    };
    return unlisted(candidates.filter((type) => literalFields(syntax, type).every(fits)));
  }

  function unlisted(members: readonly ts.Type[]): ts.Type[] {
    const sorted = inDeclaredOrder(syntax, members);
    if (queries.size === 0 || sorted.length < 2) return sorted;
    const texts = (type: ts.Type): string[] =>
      [syntax.literalText(type) ?? literalFields(syntax, type).map(([, text]) => text)].flat();
    const words = [...queries].map((query) => wordsOfValue(syntax, query));
    const lists = [words.flatMap(({ literals }) => literals), words.flatMap(({ keys }) => keys)];
    const list =
      lists.find((each) => sorted.every((type) => texts(type).some((text) => each.includes(text)))) ?? lists.flat();
    const rank = (type: ts.Type): number =>
      Math.min(
        list.length,
        ...texts(type)
          .map((text) => list.indexOf(text))
          .filter((i) => i >= 0),
      );
    return sorted.sort((a, b) => rank(a) - rank(b));
  }

  const listed = spelling.flatMap(claim);
  return [...listed, ...unlisted([...left]).map((type) => ({ types: [type] }))];
}
