import type ts from "typescript";
import type { Shape } from "../../../shape/shape.js";
import { type SourcePosition, suggestion } from "../../problem.js";
import type { Reader } from "../reader.js";
import type { Tags } from "./tags.js";

const members = ["equals", "compare", "show", "hash"] as const;

/** What `@derive with name` names: an object of functions, or a description such as a `t.instance`. */
export interface Instances {
  readonly name: string;
  readonly place: SourcePosition;
  /** What bears the tag. */
  readonly node: ts.Node;
  readonly symbol: ts.Symbol | undefined;
  /** Gives a shape these instances. */
  readonly around: (inner: Shape) => Shape;
}

/**
 * Finds what a tag names. If that is of no use, the fault is reported, and the rest is read as though it were whole.
 */
export function readInstances(
  { syntax, model }: Reader,
  node: ts.Node,
  { name, place }: NonNullable<Tags["own"]>,
): Instances {
  const { checker, SymbolFlags } = syntax.program;
  const file = node.getSourceFile();
  const module = checker.getSymbolAtLocation(file);
  const exported = module ? checker.getExportsOfModule(module) : [];
  const local =
    exported.find((each) => each.name === name) ??
    checker.resolveName(name, node, SymbolFlags.Value | SymbolFlags.Alias, true);
  const symbol = local && syntax.target(local);
  const names = symbol ? checker.getPropertiesOfType(checker.getTypeOfSymbol(symbol)).map((field) => field.name) : [];
  const isDescription = names.includes("~shape");
  const given = isDescription ? [] : members.filter((member) => names.includes(member));
  model.files.add(file);

  if (!symbol) {
    const values = exported.filter((each) => syntax.means(each, "Value")).map((each) => each.name);
    const advice = suggestion(name, values) || " Export it from here, or import it.";
    model.problems.push({ place, message: `There is no instance named ${name} in this file.${advice}` });
  } else if (given.length === 0 && !isDescription) {
    const message = `${name} is no instance. Make it a t.instance, or an object with some of ${members.join(", ")}.`;
    model.problems.push({ place, message });
  }

  const value = symbol && { symbol, place };
  const kind = isDescription ? "described" : "own";
  const standInFor = (member: (typeof members)[number]) => model.standIn(value && { kind, value, member });
  const instances = Object.fromEntries(
    (given.length > 0 ? given : members).map((member) => [member, standInFor(member)]),
  );
  const around = (inner: Shape): Shape => {
    if (!value || !isDescription) return model.record({ kind: "custom", inner, instances }, { node });
    // What the description holds is known only at run time, so here it is a class that the description tests for.
    const test = model.standIn({ kind: "described", value, member: "test" });
    const instance: Shape = { kind: "instance", name: model.facts(inner).name ?? name, test };
    return model.record({ kind: "custom", inner: instance, instances }, { node, description: value });
  };
  return { name, place, node, symbol, around };
}
