import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type ts from "typescript";
import type { Place, Problem } from "../problem.js";

/** The methods that the checkers of TypeScript 5, 6 and 7 share. */
export type Checker = Pick<
  ts.TypeChecker,
  | "getAliasedSymbol"
  | "getBaseTypes"
  | "getDeclaredTypeOfSymbol"
  | "getExportsOfModule"
  | "getIndexInfosOfType"
  | "getPropertiesOfType"
  | "getSignaturesOfType"
  | "getSymbolAtLocation"
  | "getTypeArguments"
  | "getTypeAtLocation"
  | "getTypeFromTypeNode"
  | "getTypeOfSymbol"
  | "isTupleType"
  | "isTypeAssignableTo"
  | "resolveName"
>;

/** The numbers behind these names differ from one version to the next. */
export type Enums = Pick<
  typeof ts,
  "ElementFlags" | "ObjectFlags" | "SignatureKind" | "SymbolFlags" | "SyntaxKind" | "TypeFlags"
>;

/** The compiler options that bear on how an import is spelt. */
export interface ImportOptions {
  readonly allowImportingTsExtensions?: unknown;
  readonly rewriteRelativeImportExtensions?: unknown;
  readonly module?: number | undefined;
  readonly configFilePath?: unknown;
}

/**
 * Some source files and all that they import, as one version of TypeScript sees them. Nodes, types and symbols bear
 * the names of the classic API. Of a type or symbol read only `flags`, `objectFlags` and `name`, and ask for the rest here.
 */
export interface Compilation extends Enums {
  readonly checker: Checker;
  /** Every file that was read, configuration included. */
  readonly files: () => string[];
  readonly sourceFile: (file: string) => ts.SourceFile | undefined;
  readonly syntaxErrors: (file: ts.SourceFile) => Problem[];
  /** Whether the file is one of the compiler's own `lib.*.d.ts`. */
  readonly isLibrary: (file: ts.SourceFile) => boolean;
  readonly declarations: (symbol: ts.Symbol) => readonly ts.Declaration[];
  readonly symbolOf: (type: ts.Type) => ts.Symbol | undefined;
  readonly aliasOf: (type: ts.Type) => { symbol: ts.Symbol; typeArguments: readonly ts.Type[] } | undefined;
  /** The members of a union or an intersection, in the checker's own order. */
  readonly constituentsOf: (type: ts.Type) => readonly ts.Type[];
  /** The generic type of which a reference is an instance. */
  readonly targetOf: (type: ts.Type) => ts.Type;
  readonly literalValue: (type: ts.Type) => string | number | bigint | boolean;
  /** Whether the type stands for a name that did not resolve. */
  readonly isError: (type: ts.Type) => boolean;
  readonly options: ImportOptions;
  readonly close: () => void;
}

/** Opens source files under a tsconfig file, or under {@link defaultOptions}. Throws a `CommandError` if that is faulty. */
export type Compiler = (files: readonly string[], tsconfig: string | undefined) => Compilation;

/** For a file with no tsconfig: the settings under which most imports resolve. */
export const defaultOptions = { target: "esnext", module: "esnext", moduleResolution: "bundler", types: [] };

/** Without `strictNullChecks` the checker would hide each `| null` that is written. */
export const forcedOptions = { strictNullChecks: true, noEmit: true };

/** "No inputs were found" and "The 'files' list is empty": the command names its own inputs. */
export const harmlessConfigErrors: readonly number[] = [18002, 18003];

/** A tsconfig file, as either API reads it. */
export interface Config {
  readonly fileNames: readonly string[];
  readonly projectReferences?: readonly { readonly path: string }[] | undefined;
}

/** Reads a tsconfig. If it holds none of the files but refers to one that does, as Vite's does, that one counts. */
export function configFor<C extends Config>(
  tsconfig: string,
  files: readonly string[],
  read: (tsconfig: string) => C,
): C {
  const wanted = new Set(files);
  const holds = ({ fileNames }: C): boolean => fileNames.some((file) => wanted.has(resolve(file)));
  const config = read(tsconfig);
  for (const { path } of holds(config) ? [] : (config.projectReferences ?? [])) {
    const file = path.endsWith(".json") ? path : join(path, "tsconfig.json");
    const other = existsSync(file) ? read(file) : undefined;
    if (other && holds(other)) return other;
  }
  return config;
}

/** The place of an offset in a file. */
export function placeAt(file: ts.SourceFile, offset: number): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(offset);
  return { file: file.fileName, line: line + 1, column: character + 1 };
}

/** The place where a node starts. */
export const placeOf = (node: ts.Node): Place => placeAt(node.getSourceFile(), node.getStart());
