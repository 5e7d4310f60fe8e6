// For each kind of shape, the statements that parse its valid values. `walk/plan.ts` is the definition that they follow.
import { type Code, js, literal, noCode } from "../../../compile/code.js";
import { call, switchOn } from "../../../compile/layout.js";
import type { Normal, NormalLeaf, NormalUnion } from "../../../shape/normal.js";
import { normalOf } from "../../../shape/normalize.js";
import type { Literal, Shape } from "../../../shape/shape.js";
import { isTransparent } from "../conversion.js";
import { acceptedBy } from "../walk/accepted.js";
import { routesOf } from "../walk/routes.js";
import { innerShapes } from "./fallback.js";
import { newtypeBody } from "./newtype.js";
import { arrayBody, dataBody, structBody, tupleBody } from "./parts.js";
import { rowsBody } from "./rows.js";
import type { ParserWriter } from "./writer.js";

/** The test of an object may throw, on a revoked proxy. */
const leafBody = (writer: ParserWriter, leaf: NormalLeaf): Code => js`
  try {
    return ${writer.sortTest(leaf, js`source`)} ? source : ${writer.walk(leaf.shape)};
  } catch (error) {
    return fallback.threw(error, ${writer.target.shape(leaf.shape)});
  }
`;

/** The statement that leaves `source` to the walk, but not its parts. */
function around(writer: ParserWriter, normal: Normal): Code {
  const parts = innerShapes(normal).map((part) => writer.functionOf(part));
  return js`return ${call(js`fallback.around`, writer.target.shape(normal.shape), js`source`, js`depth`, ...parts)};`;
}

function unionBody(writer: ParserWriter, union: NormalUnion): Code {
  const { accepted, bySort, byTag } = routesOf(union.shape);
  const source = js`source`;
  const enter = (member: Shape): Code => js`return fallback.member(${writer.call(member, source)});`;
  const routes = [
    ...accepted.map((core) => js`if (${writer.sortTest(core, source)}) return source;`),
    ...bySort.map(({ core, member }) => js`if (${writer.sortTest(core, source)}) ${enter(member)}`),
  ];
  if (byTag) {
    const cases = [...byTag.members].map(([tag, member]) => ({ label: literal(tag as Literal), body: enter(member) }));
    routes.push(js`
      if ${writer.structWith(byTag.key)} {
        ${switchOn(js`source[${literal(byTag.key)}]`, cases)}
      }
    `);
  }
  const guarded = js`
    try {
      ${routes}
    } catch (error) {
      return fallback.threw(error, ${writer.target.shape(union.shape)});
    }
  `;
  return js`
    ${routes.length > 0 ? guarded : noCode}
    ${around(writer, union)}
  `;
}

/** The statements of the function that parses `shape`, or `undefined` to leave it to the walk. */
export function bodyOf(writer: ParserWriter, shape: Shape): Code | undefined {
  const source = js`source`;
  const normal = normalOf(shape);
  if (shape.kind === "lazy") {
    const written = writer.functionOf(normal.shape);
    return js`return fallback.recur(${writer.target.shape(normal.shape)}, ${written}, source, depth);`;
  }
  const test = writer.acceptance(shape, source);
  if (test) return js`return ${test} ? source : ${writer.walk(shape)};`;
  switch (normal.kind) {
    case "leaf":
      return leafBody(writer, normal);
    case "struct":
      return structBody(writer, normal);
    case "data":
      return dataBody(writer, normal);
    case "array":
      return rowsBody(writer, normal) ?? arrayBody(writer, normal);
    case "tuple":
      return tupleBody(writer, normal);
    case "set":
    case "map":
    case "record":
      return innerShapes(normal).every(acceptedBy) ? undefined : around(writer, normal);
    case "union":
      return unionBody(writer, normal);
    case "nullish":
      return js`return ${writer.call(shape, source)};`;
    case "default": {
      const { value } = normal.shape;
      const isLiteral = ["string", "number", "boolean"].includes(typeof value);
      const missing = isLiteral ? literal(value as Literal) : writer.walk(shape);
      return js`return source === undefined ? ${missing} : ${writer.call(normal.inner, source)};`;
    }
    case "newtype":
      return newtypeBody(writer, normal.shape);
    case "redact":
      return js`return fallback.redact(${writer.call(normal.inner, source)});`;
    case "ignore":
    case "custom":
      return isTransparent(shape) ? js`return ${writer.call(normal.inner, source)};` : undefined;
    case "literal":
    case "unknown":
    case "never":
    case "instance":
    case "foreign":
      return undefined;
  }
}
