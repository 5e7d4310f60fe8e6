// The statements that several operations have in common.
import { type Code, joined, js, literal, property } from "../../compile/code.js";
import { type SwitchCase, switchOn } from "../../compile/layout.js";
import type { NormalData } from "../../shape/normal.js";
import { childAt, type ChoicePlan, type ConvertedPlan, type Plan, type ProductPlan } from "../plan/plan.js";
import { exact, loose, type Operand, read } from "./parts.js";
import { hasTable } from "./target.js";
import type { Writer } from "./writer.js";

/** `x`, or `x` and `y`, as operands. */
export const whole = (w: Writer): Operand[] => w.operands.map(exact);

/** The operation applied to each part of `product`. */
export const termsOf = (w: Writer, product: ProductPlan<unknown>): Code[] =>
  w.partsOf(product).map(({ place, plan }) =>
    w.apply(
      plan,
      w.operands.map((one) => read(w, one, place)),
    ),
  );

/** The operation applied to the elements at `i`. */
export const elementTerm = (w: Writer, element: Plan): Code =>
  w.apply(
    element,
    w.operands.map((array) => loose(js`${array}[${w.variables.i}]`)),
  );

/** What `x`, or `x` and `y`, are to the child of `plan`. */
export function convertedOperands(w: Writer, { to }: ConvertedPlan<unknown>): Operand[] {
  const never = w.target.typeOf ? js` as never` : [];
  return to ? w.operands.map((one) => loose(js`${w.own(to)}(${one}${never})`)) : whole(w);
}

/** The statement that checks `x`, for an operation on one value. */
export function checkOf(w: Writer, plan: Plan): Code[] {
  const form = plan.kind === "product" ? plan.form : plan.kind;
  if (form === "variant" || form === "run") return [];
  return [js`${w.runtime(form === "struct" ? "checkObject" : "checkArray")}(${w.variables.x});`];
}

/** The statement that returns `same` if `x` and `y` are one value, and that checks them otherwise. */
export function shortcutOf(w: Writer, plan: Plan, same: Code): Code[] {
  const { x, y } = w.variables;
  const form = plan.kind === "product" ? plan.form : plan.kind;
  if (form === "variant" || form === "run") return [];
  if (form !== "struct" && form !== "tuple" && form !== "array") return [js`if (${x} === ${y}) return ${same};`];
  return [js`if (${w.runtime(form === "struct" ? "sameObject" : "sameArray")}(${x}, ${y})) return ${same};`];
}

/** The most members of a union that get a case each. More are called through a table, which is far shorter. */
const maxMembers = 8;

/** The switch that applies the operation to the member at `index`. The last member needs no label. */
export function switchOnMember(w: Writer, plan: ChoicePlan<unknown>, index: Code): Code {
  if (plan.children.length > maxMembers) return js`return ${w.callCase(plan, index)};`;
  const cases = plan.children.map((member, position) => ({
    label: position < plan.children.length - 1 ? literal(position) : undefined,
    body: js`return ${w.apply(member, w.operands.map(loose))};`,
  }));
  return cases.length > 0 ? switchOn(index, cases) : w.fail(plan);
}

/** The statements for one variant, whose values are `x`, or `x` and `y`. */
type VariantBody = (variant: ProductPlan<unknown>) => Omit<SwitchCase, "label">;

function variantCases(w: Writer, plan: ChoicePlan<unknown>, bodyOf: VariantBody) {
  return (plan.subject as NormalData).variants.map(({ tag }, index) => {
    const variant = childAt(plan, index);
    const statements = w.isInlined(variant) ? bodyOf(variant) : { body: js`return ${w.apply(variant, whole(w))};` };
    return { label: literal(tag), variant, ...statements };
  });
}

const tagOf = (plan: ChoicePlan<unknown>, variable: Code): Code =>
  property(variable, (plan.subject as NormalData).discriminant);

/** The call, through a table, of the function for the variant that `x` is. */
function callVariant(w: Writer, plan: ChoicePlan<unknown>): Code {
  const wider = w.target.widerOf?.(plan.subject);
  const index = js`${w.target.lookUp(plan.subject, wider)}(${tagOf(plan, w.variables.x)})`;
  return w.callCase(plan, index, wider && w.planner.planOf(wider.shape));
}

/** The statements for a tagged union, in an operation on one value. */
export function switchOnTag(w: Writer, plan: ChoicePlan<unknown>, bodyOf: VariantBody): Code {
  const { x } = w.variables;
  if (hasTable(w.target, plan.subject)) return js`return ${callVariant(w, plan)};`;
  return switchOn(tagOf(plan, x), [...variantCases(w, plan, bodyOf), { body: w.fail(plan) }]);
}

/** The statements for a tagged union, in an operation on two values. `byIndex` answers from their positions alone. */
export function switchOnTags(
  w: Writer,
  plan: ChoicePlan<unknown>,
  bodyOf: VariantBody,
  byIndex: (x: Code, y: Code) => Code,
): Code {
  const { x, y } = w.variables;
  const byTags = js`return ${byIndex(w.indexOf(plan, x), w.indexOf(plan, y))};`;
  if (hasTable(w.target, plan.subject)) {
    return js`
      if (${tagOf(plan, x)} !== ${tagOf(plan, y)}) ${byTags}
      return ${callVariant(w, plan)};
    `;
  }
  const cases = variantCases(w, plan, bodyOf)
    .filter(({ variant }) => variant.kind !== "product" || variant.places.length > 0)
    .map(({ label, body }) => ({ label, body: joined([js`if (${tagOf(plan, y)} !== ${label}) break;`, body], "\n") }));
  return joined([...(cases.length > 0 ? [switchOn(tagOf(plan, x), cases)] : []), byTags], "\n");
}
