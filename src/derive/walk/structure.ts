// The nodes that equals, compare and hash have in common.
import type { MapShape, Shape } from "../../shape/shape.js";
import { otherFields } from "../collections.js";
import { elementOf, labelOf, type Part, partsOf, type Product } from "../parts.js";
import type { Forced, Instance } from "../rules.js";
import { fieldReader, type Link, linkTo, listNode, type Node } from "./plan.js";

function readerOf(part: Part): (x: never) => unknown {
  switch (part.at) {
    case "field":
      return fieldReader(part.name);
    case "others":
      return (x) => otherFields(x, part.declared);
    case "slot":
      return (x) => x[part.index];
    case "rest":
      return (x: unknown[]) => x.slice(part.start, x.length - part.trailing);
    case "end":
      return (x: unknown[]) => x[x.length - part.back];
  }
}

/** The node for a struct, variant or tuple. */
export function productNode<R>(
  shape: Shape,
  product: Product,
  instance: Instance,
  link: (shape: Shape) => Link<R>,
): Node<R> {
  const parts = partsOf(product, instance);
  const readers = parts.map(readerOf);
  const links = parts.map((part) => link(part.shape));
  return {
    kind: "node",
    shape,
    values: (x) => readers.map((read) => read(x)),
    readers,
    link: (index) => links[index] as Link<R>,
    label: (index) => labelOf(parts[index] as Part),
  };
}

/** The node for one `[key, value]` of a Map. */
export function entryNode<R>(shape: MapShape, link: (shape: Shape) => Link<R>): Node<R> {
  const [key, value] = [link(shape.key), link(shape.value)];
  return { ...listNode(shape, key), link: (index) => (index ? value : key), label: () => "" };
}

/** Each key of a record and then its value, in order of key. */
function keysAndValues(record: Record<string, unknown>): unknown[] {
  const flat: unknown[] = [];
  for (const key of Object.keys(record).sort()) flat.push(key, record[key]);
  return flat;
}

/** The node for any shape with parts. A Map is a collection of `[key, value]` tuples. */
export function structureNode<R>(shape: Forced, instance: Instance, link: (shape: Shape) => Link<R>): Node<R> {
  switch (shape.kind) {
    case "struct":
    case "tuple":
      return productNode(shape, shape, instance, link);
    case "array":
      return listNode(shape, link(shape.element));
    case "typedArray":
      return listNode(shape, link(elementOf(shape)));
    case "set":
      return { ...listNode(shape, link(shape.element), (x: Set<unknown>) => [...x]), unordered: shape.element };
    case "map": {
      const entry = entryNode(shape, link);
      return { ...listNode(shape, linkTo(entry), (x: Map<unknown, unknown>) => [...x]), unordered: shape.key };
    }
    case "record": {
      const [key, value] = [link({ kind: "string" }), link(shape.element)];
      return {
        ...listNode(shape, key, keysAndValues),
        link: (index) => (index % 2 ? value : key),
      };
    }
    default:
      throw new TypeError(`This version of Bifocal cannot derive ${instance} for a "${shape.kind}"`);
  }
}
