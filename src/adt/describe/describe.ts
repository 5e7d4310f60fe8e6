import type { Describable, Description } from "./description.js";
import { Failure, issuesOf } from "../parse/failure.js";
import { isStruct } from "../../value/kind.js";
import { attempterOf } from "../parse/parser.js";
import type { Field, Shape } from "../../shape/shape.js";
import type { StandardSchema } from "../../shape/standard.js";
import { sortOf } from "../../value/wording.js";

/** The description with this shape, which the caller says is that of `A`. */
export function describe<A>(shape: Shape): Description<A> {
  const attempt = attempterOf(shape);
  const validate = (input: unknown) => {
    const result = attempt(input);
    return Failure.is(result) ? { issues: issuesOf(result) } : { value: result as A };
  };
  return { "~shape": shape, "~standard": { version: 1, vendor: "bifocal", validate } };
}

/** One shape for each schema, so that a schema can be found again among a type's parts. */
const adopted = /* @__PURE__ */ new WeakMap<StandardSchema, Shape>();

/** Whether `value` is a description, or another library's schema. Either may be a function. */
export const isSchema = (value: unknown): boolean =>
  typeof (Object(value) as Partial<StandardSchema>)["~standard"]?.validate === "function";

/** The shape of what `place` was given as a description. */
export function shapeOf(description: Describable, place: string): Shape {
  // From JavaScript, or from a module that has not been evaluated yet, it may be anything.
  const own = (Object(description) as Partial<Description<unknown>>)["~shape"];
  if (own) return own;
  if (!isSchema(description)) {
    const hint = typeof description === "function" ? ". Call it, or wrap a forward reference in t.lazy" : "";
    throw new TypeError(`${place} must be a description or a Standard Schema, not ${sortOf(description)}${hint}`);
  }
  const schema = description as StandardSchema;
  const shape = adopted.get(schema) ?? { kind: "custom", inner: { kind: "unknown" }, instances: {}, schema };
  adopted.set(schema, shape);
  return shape;
}

/** The fields of `place`, from an object of descriptions. */
export function declaredFields(fields: unknown, place: string): readonly Field[] {
  if (!isStruct(fields) || isSchema(fields)) {
    const advice = isStruct(fields) && "fields" in fields ? ". To reuse a struct, give its .fields" : "";
    const got = isSchema(fields) ? `one description${advice}` : sortOf(fields);
    throw new TypeError(`${place} takes an object of fields, such as { value: t.number }, not ${got}`);
  }
  return Object.entries(fields).map(([name, field]) => ({
    name,
    shape: shapeOf(field as Describable, `The field ${JSON.stringify(name)} of ${place}`),
  }));
}

/** Refuses a misspelt or ill-typed option, which would otherwise be ignored. `types` has each one's `typeof`, or "any". */
export function checkOptions(options: unknown, types: Readonly<Record<string, string>>, place: string): void {
  if (!isStruct(options)) throw new TypeError(`${place} takes an object, not ${sortOf(options)}`);
  for (const [name, option] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      throw new TypeError(`${place} has no ${JSON.stringify(name)}: it takes ${Object.keys(types).join(", ")}`);
    }
    if (option !== undefined && types[name] !== "any" && typeof option !== types[name]) {
      throw new TypeError(`${name} in ${place} must be of type ${String(types[name])}, not ${sortOf(option)}`);
    }
  }
}

/** The options that are hand-written instances. */
export const instanceTypes = { equals: "function", compare: "function", show: "function", hash: "function" } as const;
