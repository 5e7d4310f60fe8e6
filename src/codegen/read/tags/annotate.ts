import type ts from "typescript";
import type { Shape } from "../../../shape/shape.js";
import { suggestion } from "../../problem.js";
import type { Reader } from "../reader.js";
import { type Tags, tagsOf } from "./tags.js";

const members = ["equals", "compare", "show", "hash"] as const;

/** Applies the doc tags on a type's declarations to its shape. */
export function annotateType(reader: Reader, shape: Shape, nodes: readonly ts.Node[]): Shape {
  return nodes.reduce((inner, node) => apply(reader, inner, node, tagsOf(node), false), shape);
}

/** Applies the doc tags on a field to its shape. One that no other file can read can only be ignored. */
export function annotateField(reader: Reader, shape: Shape, nodes: readonly ts.Node[], isUnreadable: boolean): Shape {
  return nodes.reduce((inner, node) => {
    const tags = tagsOf(node);
    if (tags.derive) {
      const message = 'On a field, @derive takes ignore, redact, or "with" and the name of your own instance.';
      tags.problems.push({ place: tags.derive.place, message });
    }
    return apply(
      reader,
      inner,
      node,
      isUnreadable ? { problems: tags.problems, ...(tags.ignore && { ignore: true }) } : tags,
      true,
    );
  }, shape);
}

function apply(reader: Reader, shape: Shape, node: ts.Node, tags: Tags, isField: boolean): Shape {
  reader.model.problems.push(...tags.problems);
  const instances = tags.own && readInstances(reader, node, tags.own);
  // On a field, an instance is for the values that are there.
  const withOwn = (inner: Shape): Shape => {
    if (!instances) return inner;
    if (isField && (inner.kind === "optional" || inner.kind === "nullable"))
      return { kind: inner.kind, inner: withOwn(inner.inner) };
    return reader.model.note({ kind: "custom", inner, instances }, { node });
  };
  const shown: Shape = tags.redact ? { kind: "redact", inner: withOwn(shape) } : withOwn(shape);
  return tags.ignore ? { kind: "ignore", inner: shown } : shown;
}

function readInstances(
  { syntax, model }: Reader,
  node: ts.Node,
  { name, place }: NonNullable<Tags["own"]>,
): Record<string, () => never> | undefined {
  const { checker, SymbolFlags } = syntax.program;
  const found = checker.resolveName(name, node, SymbolFlags.Value | SymbolFlags.Alias, true);
  const module = checker.getSymbolAtLocation(node.getSourceFile());
  const exported = module ? checker.getExportsOfModule(module) : [];
  const local = exported.find((symbol) => symbol.name === name) ?? found;
  const symbol = local && syntax.target(local);
  if (!symbol) {
    const guess = suggestion(
      name,
      exported.filter((each) => syntax.means(each, "Value")).map((each) => each.name),
    );
    model.problems.push({
      place,
      message: `There is no instance named ${name} in this file.${guess || " Export it from here, or import it."}`,
    });
    return Object.fromEntries(members.map((member) => [member, model.standIn({ newtype: name })]));
  }
  const names = checker.getPropertiesOfType(checker.getTypeOfSymbol(symbol)).map((field) => field.name);
  const given = members.filter((member) => names.includes(member));
  if (given.length === 0) {
    model.problems.push({
      place,
      message: `${name} is no instance. Make it an object with some of ${members.join(", ")}.`,
    });
  }
  return Object.fromEntries(
    (given.length > 0 ? given : members).map((member) => [member, model.standIn({ symbol, member, place })]),
  );
}
