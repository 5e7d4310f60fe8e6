import { dataPrism } from "../../prism/cases.js";
import { callableDescription } from "./callable.js";
import { takesOf } from "./cases.js";
import { tieredConstructor } from "./compile-constructor.js";
import type { DataOptions, DataType, Variants } from "./data-type.js";
import { checkOptions, declaredFields, describe, isSchema, instanceTypes } from "./describe.js";
import { guards } from "../match/guards.js";
import { compiling } from "../match/compile.js";
import { matcher } from "../match/matcher.js";
import { parserOf } from "../parse/parser.js";
import { put, readField } from "../../value/fields.js";
import { type Properties, isStruct } from "../../value/kind.js";
import type { SelfDescription } from "./self.js";
import type { DataShape, OwnInstances, Variant } from "../../shape/shape.js";
import { spell } from "../../shape/wording.js";
import { sortOf } from "../../value/wording.js";

/** The names that a variant may not have. */
const reservedTags = ["match", "is", "prisms", "tags", "parse", "_", "~shape", "~standard"] as const;

/** Makes a variant with a reserved name a compile error that says why. */
export type NoReservedTag = {
  readonly [T in "match" | "is" | "prisms" | "tags" | "parse" | "_"]?: `a variant cannot be named ${T}`;
};

function variantsOf(name: string, declared: unknown, discriminant: string, instances: Properties): readonly Variant[] {
  if (isSchema(declared)) throw new TypeError(`${name} takes an object of variants, not one description`);
  if (!isStruct(declared)) throw new TypeError(`${name} takes an object of variants, not ${sortOf(declared)}`);
  checkOptions(
    instances,
    Object.fromEntries(Object.keys(declared).map((tag) => [tag, "object"])),
    `${name}'s instances`,
  );
  return Object.entries(declared).map(([tag, descriptions]) => {
    if ((reservedTags as readonly string[]).includes(tag)) {
      throw new TypeError(`${name} cannot have a variant named ${spell(tag)}: ${reservedTags.join(", ")} are taken`);
    }
    const fields = declaredFields(descriptions, `${name}.${tag}`);
    if (fields.some((field) => field.name === discriminant)) {
      throw new TypeError(
        `${name}.${tag} cannot have a field named ${spell(discriminant)}, which holds the tag: rename it, or give another discriminant`,
      );
    }
    const own = readField(instances, tag);
    if (own === undefined) return { tag, fields };
    checkOptions(own, instanceTypes, `${name}.${tag}'s instances`);
    return { tag, fields, instances: { ...(own as OwnInstances<unknown>) } };
  });
}

/**
 * Declares a tagged union, and gives its constructors, `match`, `is`, `prisms`, `tags`, `parse` and `assert`. Its
 * values are plain objects. For a recursive type, give a function of the type itself in place of the variants.
 *
 * @example
 * ```ts
 * import { data, type Infer, t } from "bifocal";
 *
 * const Expr = data("Expr", (self) => ({
 *   Num: { value: t.number },
 *   Add: { left: self, right: self },
 *   Hole: {},
 * }));
 * type Expr = Infer<typeof Expr>;
 *
 * const sum: Expr = Expr.Add({ left: Expr.Num(1), right: Expr.Hole });
 * sum; // => { tag: "Add", left: { tag: "Num", value: 1 }, right: { tag: "Hole" } }
 * Expr.match(sum, { Num: ({ value }) => value, _: () => 0 }); // => 0
 * ```
 */
export function data<Name extends string, V extends Variants & NoReservedTag, Key extends string = "tag">(
  name: Name,
  variants: V | ((self: SelfDescription<Name>) => V),
  options: DataOptions<Name, NoInfer<V>, Key> = {},
): DataType<Name, V, Key> {
  if (typeof name !== "string") throw new TypeError(`data takes the type's name first, not ${sortOf(name)}`);
  checkOptions(options, { discriminant: "string", instances: "object" }, `${name}'s options`);
  const { discriminant = "tag", instances = {} } = options;

  const self = describe({ kind: "lazy", get: () => shape }) as SelfDescription<Name>;
  const declared = typeof variants === "function" && !isSchema(variants) ? variants(self) : variants;
  const shape: DataShape = {
    kind: "data",
    name,
    discriminant,
    variants: variantsOf(name, declared, discriminant, instances),
    nominal: true,
  };

  const type: Properties = {};
  const prisms: Properties = {};
  for (const variant of shape.variants) {
    const takes = takesOf(variant);
    const build = tieredConstructor(shape, variant.tag, takes);
    put(type, String(variant.tag), takes === "nothing" ? build(undefined) : build);
    put(prisms, String(variant.tag), dataPrism(discriminant, variant.tag, takes, build));
  }
  const tags = Object.freeze(Object.keys(declared));
  // The members are made from the very variants that the type is computed from.
  return callableDescription(name, shape, {
    ...type,
    match: matcher(name, discriminant, tags, compiling(discriminant, tags)),
    is: guards(discriminant, tags),
    prisms: Object.freeze(prisms),
    tags,
    parse: parserOf(shape),
  }) as DataType<Name, V, Key>;
}
