// `unknown`, as the union of all that a value can turn out to be.
import { hashString } from "../../hash/mix.js";
import { compareReference } from "../../shape/leaves/reference.js";
import type { InstanceShape, OwnInstances, Shape, UnionShape } from "../../shape/shape.js";
import { contentOf } from "../../value/content.js";
import { isObject, isSpreadable, kindOf } from "../../value/kind.js";
import { className } from "../../value/wording.js";

const self: Shape = { kind: "lazy", get: anything };

/** Values that equal only themselves. Their order is that in which they were first compared, so no hash depends on it. */
const identical = (instances: OwnInstances<unknown>): Shape => ({
  kind: "custom",
  inner: { kind: "unknown" },
  instances: { equals: (x, y) => x === y, compare: compareReference, ...instances },
});

const nameOfOpaque = (value: unknown): string =>
  kindOf(value) === "object" ? className(value as object) : kindOf(value);

/** An object that is more than its string keys, and whose content can be seen: a URL, an Error, a Decimal. */
function contentShape(): InstanceShape {
  const fields = [
    { name: "name", shape: { kind: "string" } },
    { name: "type", shape: identical({}) },
    { name: "parts", shape: self },
  ] as const;
  return {
    kind: "instance",
    name: "object",
    test: isObject,
    as: { shape: { kind: "struct", fields }, to: contentOf, from: () => undefined },
  };
}

const typedArrays = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64";

interface Members {
  readonly union: UnionShape;
  /** The position of the member for each `kindOf` that has its own. */
  readonly positions: ReadonlyMap<string, number>;
}

function build(): Members {
  const members = new Map<string, Shape>([
    ["undefined", { kind: "literal", values: [undefined] }],
    ["null", { kind: "literal", values: [null] }],
    ["boolean", { kind: "boolean" }],
    ["number", { kind: "number" }],
    ["bigint", { kind: "bigint" }],
    ["string", { kind: "string" }],
    ["array", { kind: "array", element: self }],
    ["object", { kind: "record", element: self }],
    ["Map", { kind: "map", key: self, value: self }],
    ["Set", { kind: "set", element: self }],
    ["Date", { kind: "date" }],
    ["RegExp", { kind: "regexp" }],
  ]);
  for (const type of typedArrays.split(" ")) members.set(`${type}Array`, { kind: "typedArray", name: `${type}Array` });
  const opaque = identical({ hash: (x) => hashString(nameOfOpaque(x)), show: (x) => `<${nameOfOpaque(x)}>` });
  return {
    union: { kind: "union", members: [...members.values(), contentShape(), opaque] },
    positions: new Map([...members.keys()].map((name, index) => [name, index])),
  };
}

let built: Members | undefined;

/** The union, whose members are in order. */
export function anything(): UnionShape {
  built ??= build();
  return built.union;
}

/** The position of the member of {@link anything} that `value` belongs to. */
export function classify(value: unknown): number {
  built ??= build();
  const { positions } = built;
  const kind = kindOf(value);
  const position = positions.get(kind);
  if (position !== undefined && (kind !== "object" || isSpreadable(value))) return position;
  const content = isObject(value) ? contentOf(value) : "itself";
  if (content === "keys") return positions.get("object") as number;
  return content === "itself" ? positions.size + 1 : positions.size;
}
