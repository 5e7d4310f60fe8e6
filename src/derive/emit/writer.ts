import { type Code, joined, js, literal, mentions, property } from "../../compile/code.js";
import { call } from "../../compile/layout.js";
import type { Operation } from "../operation.js";
import type { Calls, Own, Plan, ProductPlan } from "../plan/plan.js";
import { Planner } from "../plan/planner.js";
import { filled } from "./filled.js";
import { exact, fewEnough, type Operand, type Part, plainPartsOf, runOf } from "./parts.js";
import { Recursion } from "./recursion.js";
import type { Target, Variables } from "./target.js";
import type { TypedParameter, Writers } from "./writers.js";

/** How many emitted functions may be on the call stack: a small part of what any engine allows. */
const maxDepth = 500;

/** Writes the functions of one operation, each when it is first called for. */
export class Writer implements Calls {
  readonly all: Writers;
  readonly target: Target;
  readonly variables: Variables;
  readonly planner: Planner<unknown>;
  /** `x`, or `x` and `y`. */
  readonly operands: readonly Code[];
  readonly #operation: Operation;
  readonly #recursion = new Recursion((plan) => this.#calleesOf(plan));
  readonly #names = new Map<Plan, Code>();
  readonly #tables = new Map<Plan, Code>();
  readonly #parts = new Map<Plan, readonly Part[]>();
  readonly #bases = new Map<Plan, Part>();
  /** The plans whose functions are the exports themselves. */
  readonly #adopted = new Set<Plan>();
  /** The depth that the function being written passes on. */
  #depth: Code = literal(0);

  constructor(all: Writers, operation: Operation) {
    const { target } = all;
    this.all = all;
    this.target = target;
    this.variables = target.variables;
    this.planner = target.representative
      ? new Planner(operation.planner.rules, target.representative)
      : operation.planner;
    this.operands = [target.variables.x, target.variables.y].slice(0, operation.arity);
    this.#operation = operation;
  }

  readonly use = (name: string): Code => this.target.runtime(name);

  runtime(name: string): Code {
    return this.target.runtime(name);
  }

  own(fn: Own): Code {
    return this.target.own(fn);
  }

  /** Whether values of `plan` can be nested too deep for the call stack. */
  isDeep(plan: Plan): boolean {
    return this.#recursion.isDeep(plan);
  }

  /** The operand, with the type of `plan`. */
  typed({ code, loose }: Operand, { subject }: Plan): Code {
    const type =
      (loose || this.target.needsCast?.(subject)) && subject.kind !== "unknown" && this.target.typeOf?.(subject);
    if (!type) return code;
    // A leaf may read a member of its operand.
    return subject.kind === "leaf" && type.text !== subject.shape.kind
      ? js`(${code} as ${type})`
      : js`${code} as ${type}`;
  }

  /** The expression that applies the operation. */
  apply(plan: Plan, operands: readonly Operand[], ...further: Code[]): Code {
    if (this.target.lacks?.(this.#operation.name, plan.subject)) return literal(0);
    if (plan.kind === "direct" && plan.constant !== undefined) return plan.write(this, literal(0), literal(0));
    const [first, second = first] = operands.map(({ code }) => code) as [Code, Code?];
    const inline = this.#operation.emitter.inline?.(this, plan, first, second);
    if (inline) return inline;
    const typed = operands.map((operand) => this.typed(operand, plan));
    const [x, y = x] = typed as [Code, Code?];
    if (plan.kind === "direct") return plan.write(this, x, y);
    return js`${this.#helper(plan)}(${joined([...typed, ...further, ...this.#depthFor(plan)], ", ")})`;
  }

  /** The operation as a function. */
  callback(plan: Plan): Code {
    const parameters = [this.variables.a, this.variables.b].slice(0, this.#operation.arity);
    const body = this.apply(plan, parameters.map(exact));
    const name = this.#names.get(plan);
    if (name && !this.isDeep(plan) && !this.target.needsCast?.(plan.subject)) return name;
    const used = parameters.filter((one) => mentions(body, one));
    return js`(${joined(used, ", ")}) => ${body}`;
  }

  /** The operation as a function that starts at no depth, for another operation to call. */
  outerCallback(plan: Plan): Code {
    this.#depth = literal(0);
    return this.callback(plan);
  }

  /** The parts that the function for `product` goes through. */
  partsOf(product: ProductPlan<unknown>): readonly Part[] {
    const parts = this.#parts.get(product) ?? fewEnough(product, this.#withBase(product));
    this.#parts.set(product, parts);
    return parts;
  }

  /** The position of the value of `variable` among the cases of `plan`. */
  indexOf({ subject }: Plan, variable: Code): Code {
    const operand = subject.kind === "data" ? property(variable, subject.discriminant) : variable;
    return js`${this.all.indexer(subject)}(${operand})`;
  }

  /** Whether a variant is written out in the switch of its union, as against in a function of its own. */
  isInlined(variant: Plan): variant is ProductPlan<unknown> {
    return variant.kind === "product" && (variant.places.length < 2 || !this.target.isShared?.(variant.subject));
  }

  /** The call, through the table of `owner`, of the function for the case of `plan` that lies there at `index`. */
  callCase(plan: Plan, index: Code, owner: Plan = plan): Code {
    const table = this.#table(owner);
    const callee = this.target.typeOf ? js`${this.runtime("caseAt")}(${table}, ${index})` : js`${table}[${index}]`;
    const depth = this.isDeep(plan) ? [this.#depth] : this.#depthFor(owner).map(() => literal(0));
    return js`${callee}(${joined([...this.operands, ...depth], ", ")})`;
  }

  /** The call of the walk. */
  walk({ subject }: Plan): Code {
    return call(this.runtime(`${this.#operation.name}Deep`), this.target.shape(subject), ...this.operands);
  }

  /** The statement for a value that is none of the cases of `plan`. */
  fail(plan: Plan): Code {
    return js`throw ${this.runtime("mismatch")}(${literal(this.target.nameOf(plan.subject))});`;
  }

  /** The type of the operation's answers. */
  resultType(): Code {
    return this.#operation.emitter.resultType(this);
  }

  /** Lets the export `name` serve as the function for `plan` too, if it can. */
  adopt(plan: Plan, name: Code): void {
    if (!["product", "data"].includes(plan.kind) || this.isDeep(plan) || this.#names.has(plan)) return;
    this.#names.set(plan, name);
    this.#adopted.add(plan);
  }

  /** The statements of the function `name`, which users call. `shape` and `typeName` are for its errors. */
  entryBody(plan: Plan, name: Code, shape: Code, typeName: string): Code {
    const { error } = this.variables;
    this.#depth = literal(0);
    const isAdopted = this.#adopted.has(plan) && this.#names.get(plan)?.text === name.text;
    const body = isAdopted ? this.#body(plan) : this.#returnApplied(plan);
    const explained = call(
      this.runtime(`${this.#operation.name}Error`),
      error,
      shape,
      literal(typeName),
      ...this.operands,
    );
    return js`
      try {
        ${body}
      } catch (${error}) {
        throw ${explained};
      }
    `;
  }

  #depthFor(plan: Plan): Code[] {
    return this.isDeep(plan) ? [this.#depth] : [];
  }

  #table(plan: Plan): Code {
    const { target } = this;
    const name =
      this.#tables.get(plan) ?? target.names.fresh(`${this.#operation.name}${target.labelOf(plan.subject)}Cases`);
    this.#tables.set(plan, name);
    const write = (): Code => {
      const type = target.typeOf ? js`: ${this.runtime("Cases")}<${this.resultType()}>` : [];
      return js`const ${name}${type} = ${filled(plan.children.map((variant) => this.#helper(variant)))};`;
    };
    return target.declare({ subject: plan.subject, name, write });
  }

  #calleesOf(plan: Plan): readonly Plan[] {
    if (plan.kind === "direct") return [];
    return plan.kind === "product" ? this.partsOf(plan).map((part) => part.plan) : plan.children;
  }

  #withBase(product: ProductPlan<unknown>): Part[] {
    const parts = plainPartsOf(product);
    const shape = product.form === "run" ? undefined : this.target.baseOf?.(product.subject);
    const base = shape && (this.planner.planOf(shape) as ProductPlan<unknown>);
    // An operation may put a place of its own before the fields.
    if (!base || base.places.length < 2 || !startsWith(product, base)) return parts;
    const run = this.#bases.get(base) ?? runOf(base, plainPartsOf(base));
    this.#bases.set(base, run);
    return [run, ...parts.slice(base.places.length)];
  }

  #body(plan: Plan): Code {
    return plan.kind === "direct" ? this.#returnApplied(plan) : this.#operation.emitter.body(this, plan);
  }

  #returnApplied(plan: Plan): Code {
    return js`return ${this.apply(plan, this.operands.map(exact))};`;
  }

  #helper(plan: Plan): Code {
    const name = this.#names.get(plan) ?? this.#nameFor(plan);
    this.#names.set(plan, name);
    if (this.#adopted.has(plan)) return name;
    return this.target.declare({ subject: plan.subject, name, write: () => this.#function(name, plan) });
  }

  #nameFor(plan: Plan): Code {
    const { names } = this.target;
    const base = this.#operation.name + this.target.labelOf(plan.subject);
    return names.fresh(names.isFree(base) ? base : base + (this.isDeep(plan) ? "At" : "Parts"));
  }

  #function(name: Code, plan: Plan): Code {
    const { depth } = this.variables;
    this.#depth = js`${depth} + 1`;
    // Only a table calls the function for a variant with instances of its own.
    const isOwnVariant = plan.kind === "direct" && plan.subject.kind === "variant";
    const type = (): Code => (isOwnVariant ? js`never` : (this.target.typeOf?.(plan.subject) as Code));
    const number = (): Code => js`number`;
    const parameters: TypedParameter[] = [
      ...this.operands.map((one): TypedParameter => [one, type]),
      ...(this.#operation.emitter.furtherParameters?.(this, plan) ?? []),
      ...this.#depthFor(plan).map((): TypedParameter => [depth, number]),
    ];
    const guard = this.#recursion.isGuarded(plan) ? [js`if (${depth} > ${maxDepth}) return ${this.walk(plan)};`] : [];
    return this.all.function(name, parameters, () => this.resultType(), joined([...guard, this.#body(plan)], "\n"));
  }
}

function startsWith(product: ProductPlan<unknown>, base: ProductPlan<unknown>): boolean {
  const [first, baseFirst] = [product.places[0], base.places[0]];
  return first?.at === "field" && baseFirst?.at === "field" && first.name === baseFirst.name;
}
