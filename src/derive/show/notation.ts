// What the text of a product looks like.
import { isIdentifierName, literalKey } from "../../compile/quote.js";
import { holdsRedacted } from "../../shape/graph.js";
import type { Place } from "../plan/places.js";
import type { Plan, ProductPlan } from "../plan/plan.js";
import type { Subject, VariantSubject } from "../plan/subject.js";

const reserved =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield|arguments|eval|undefined|NaN|Infinity)$/;

/** Whether a constructor can go by `name` in source text. */
export const isCallable = (name: unknown): name is string =>
  typeof name === "string" && isIdentifierName(name) && !reserved.test(name);

/** How a variant is shown: `Hole`, `Num(1)`, `Add({ … })`, or as its object, tag and all. */
export function styleOf({ tag, fields }: Pick<VariantSubject, "tag" | "fields">): "name" | "bare" | "call" | "object" {
  if (!isCallable(tag)) return "object";
  return !fields[0] ? "name" : fields.length === 1 && fields[0].name === "value" ? "bare" : "call";
}

/** What stands before and after some text. */
export type Brackets = readonly [open: string, close: string];

/** What stands around the parts of a product. */
export function bracketsOf({ form, subject }: ProductPlan<unknown>): Brackets {
  if (form === "run") return ["", ""];
  if (subject.kind !== "variant") return form === "tuple" ? ["[", "]"] : ["{ ", " }"];
  const name = String(subject.tag);
  const styles = {
    name: [name, ""],
    bare: [`${name}(`, ")"],
    call: [`${name}({ `, " })"],
    object: ["{ ", " }"],
  } as const;
  return styles[styleOf(subject)];
}

/** What stands around the value inside a newtype, or around the one that stands for an instance. */
export function wrappingOf(subject: Subject): Brackets {
  const isNamed = subject.kind === "newtype" || (subject.kind === "instance" && subject.shape.as !== undefined);
  return isNamed ? [`${subject.shape.name}(`, ")"] : ["", ""];
}

const isBare = ({ subject }: ProductPlan<unknown>): boolean =>
  subject.kind === "variant" && styleOf(subject) === "bare";

/** What stands before the part at `place`. */
export const labelOf = (product: ProductPlan<unknown>, place: Place): string =>
  place.at === "field" && !isBare(product) ? `${literalKey(place.name)}: ` : "";

const isOptional = ({ subject }: Plan): boolean => subject.kind === "nullish" && subject.absent === undefined;

/** Whether the part at `place`, which follows `plan`, is left out of the text when it is missing. */
export function isOmissible(product: ProductPlan<unknown>, place: Place, plan: Plan): boolean {
  const { subject } = product;
  if (place.at === "field") return isOptional(plan) && !isBare(product);
  return (
    place.at === "slot" && subject.kind === "tuple" && subject.trailing.length === 0 && place.index >= subject.least
  );
}

/** Whether what lies at `place` is a list of parts, which go into the product's own list. */
export const isSpliced = ({ at }: Place): boolean => at === "others" || at === "rest" || at === "whole";

/** Whether the keys of a record must not be shown. */
export const hasSecretKeys = ({ subject }: Plan): boolean =>
  subject.kind === "record" && subject.key !== undefined && holdsRedacted(subject.key);
