import type { Shape } from "../../src/shape/shape.js";

const times = (length: number, make) => Array.from({ length }, (_, index) => make(index));
const number = { kind: "number" };
const optional = (inner) => ({ kind: "optional", inner });
const lazy = (get) => ({ kind: "lazy", get });
const literal = (...values) => ({ kind: "literal", values });
const fields = (shapes) => Object.entries(shapes).map(([name, shape]) => ({ name, shape }));
const struct = (shapes) => ({ kind: "struct", fields: fields(shapes) });

/** A tagged union and ten narrower ones. As when they are read from TypeScript, each has its own copy of a variant. */
function tree(size: number, fieldsOf) {
  const union = (name, count) => ({
    kind: "data",
    name,
    discriminant: "type",
    variants: times(count, (kind) => ({ tag: `Kind${kind}`, fields: fields(fieldsOf(kind, narrow)) })),
  });
  const narrow = (index) => lazy(() => narrower[index % 10]);
  const narrower = times(10, (index) => union(`Some${index}`, 2 + Math.floor((index * size) / 12)));
  return union("Node", size);
}

/** Each makes a type of about that many parts. */
export const families: Record<string, (size: number) => Shape> = {
  "a wide struct": (size) => ({
    kind: "struct",
    fields: times(size, (i) => ({
      name: i % 7 ? `f${i}` : `${size - i}`,
      shape: i % 2 ? optional(literal(`a${i}`, "b")) : number,
    })),
  }),
  "a long tuple": (size) => ({ kind: "tuple", slots: times(size, (i) => (i < size - 3 ? number : optional(number))) }),
  "unions of many literals": (size) => {
    const common = literal("inherit", "initial", "revert", "unset");
    const property = (i) => ({
      kind: "union",
      members: [common, literal(`a${i}`, 0, null), { kind: "string" }, number],
    });
    return struct(Object.fromEntries(times(size, (i) => [`p${i}`, i % 2 ? optional(property(i)) : property(i)])));
  },
  "a union of structs": (size) => ({
    kind: "union",
    members: [{ kind: "date" }, literal(null), ...times(size, (i) => struct({ kind: literal(i), value: number }))],
  }),
  "a ring of structs": (size) => {
    const ring = times(size, (i) =>
      struct({ [`n${i}`]: number, next: { kind: "array", element: lazy(() => ring[(i + 1) % size]) } }),
    );
    return ring[0];
  },
  "a nest of records": (size) => times(size, () => 0).reduce((element) => ({ kind: "record", element }), number),
  "a syntax tree": (size) =>
    tree(size, (kind, narrow) => ({
      start: number,
      end: number,
      notes: { kind: "array", element: { kind: "string" } },
      inner: optional(narrow(kind)),
    })),
  "nodes that all begin with their parent": (size) =>
    tree(size, (_, narrow) => ({
      parent: optional(narrow(9)),
      sibling: optional(narrow(5)),
      start: number,
      end: number,
    })),
};
