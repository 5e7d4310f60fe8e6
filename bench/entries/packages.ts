const reExport = (name: string, from: string, tag = ""): string =>
  `/** @derive ${tag} */\nexport type { ${name} as Subject } from "${from}";`;

const alias = (name: string, from: string, type: string, tag = ""): string =>
  `import type { ${name} } from "${from}";\n/** @derive ${tag} */\nexport type Subject = ${type};`;

/** For each published package, a source that marks one of its types as `Subject`. The command's tests use them too. */
export const packages: Readonly<Record<string, string>> = {
  "@typescript-eslint/types": alias("TSESTree", "@typescript-eslint/types", "TSESTree.Node", "ignore parent"),
  "@babel/types": reExport("Node", "@babel/types"),
  csstype: alias("Properties", "csstype", "{ style: Properties }"),
  "@slack/types": reExport("AnyBlock", "@slack/types"),
  dayjs: alias("Dayjs", "dayjs", "{ at: Dayjs }"),
  "decimal.js": alias("Decimal", "decimal.js", "{ price: Decimal }"),
  acorn: reExport("AnyNode", "acorn", "ignore start, end"),
  "openapi-types": alias("OpenAPIV3_1", "openapi-types", "OpenAPIV3_1.Document"),
  "temporal-polyfill": alias(
    "Temporal",
    "temporal-polyfill",
    "{ on: Temporal.PlainDate; lasts: Temporal.Duration | Temporal.DurationLike }",
  ),
  "type-fest": reExport("PackageJson", "type-fest"),
  "@types/geojson": alias("GeoJSON", "geojson", "GeoJSON"),
  "@types/json-schema": reExport("JSONSchema7", "json-schema"),
  "@types/mdast": reExport("Root", "mdast"),
  "@types/react": alias("ButtonHTMLAttributes", "react", "ButtonHTMLAttributes<HTMLButtonElement>"),
};
