import { dirname, join, resolve } from "node:path";
import type ts from "typescript";
import type { SourcePosition, Problem } from "../problem.js";
import { isGenerated, textOrNothing } from "./generated.js";

/** The methods that the checkers of TypeScript 5, 6 and 7 share. */
export type Checker = Pick<
  ts.TypeChecker,
  | "getAliasedSymbol"
  | "getBaseTypes"
  | "getDeclaredTypeOfSymbol"
  | "getExportsOfModule"
  | "getIndexInfosOfType"
  | "getPropertiesOfType"
  | "getReturnTypeOfSignature"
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
 * Some source files and all that they import, as one version of TypeScript sees them. Nodes, types and symbols are
 * typed as in the classic API. Only `flags`, `objectFlags`, `name` and `texts` can be read from a type or symbol
 * directly.
 */
export interface Compilation extends Enums {
  readonly checker: Checker;
  /** Every source file that was read. */
  readonly files: () => string[];
  readonly sourceFile: (file: string) => ts.SourceFile | undefined;
  readonly syntaxErrors: (file: ts.SourceFile) => Problem[];
  /** Whether the file is one of the compiler's own `lib.*.d.ts`. */
  readonly isLibrary: (file: ts.SourceFile) => boolean;
  readonly declarations: (symbol: ts.Symbol) => readonly ts.Declaration[];
  readonly symbolOf: (type: ts.Type) => ts.Symbol | undefined;
  readonly aliasOf: (type: ts.Type) => { symbol: ts.Symbol; typeArguments: readonly ts.Type[] } | undefined;
  /** The members of a union or an intersection, in the checker's own order; the placeholders of a template. */
  readonly constituentsOf: (type: ts.Type) => readonly ts.Type[];
  /** The generic type of which a reference is an instance. */
  readonly targetOf: (type: ts.Type) => ts.Type;
  readonly literalValue: (type: ts.Type) => string | number | bigint | boolean;
  /** Whether the type stands for a name that did not resolve. */
  readonly isError: (type: ts.Type) => boolean;
  readonly options: ImportOptions;
  readonly close: () => void;
}

/** What a tsconfig file says. All paths are absolute. */
export interface Project {
  readonly tsconfig: string | undefined;
  /** The tsconfig, and those that it extends. */
  readonly configFiles: readonly string[];
  readonly sources: ReadonlySet<string>;
  /** The tsconfig files that it refers to. */
  readonly references: readonly string[];
  /** Its `outDir` and `declarationDir`. */
  readonly outputFolders: readonly string[];
  /** Reads its sources, and some more. */
  readonly open: (files: readonly string[]) => Compilation;
}

/** One installed version of TypeScript. */
export interface Compiler {
  /** Reads a tsconfig file, or else takes {@link defaultOptions}. Throws a `CommandError` if the file is faulty. */
  readonly project: (tsconfig: string | undefined) => Project;
  readonly close: () => void;
}

/** For a file with no tsconfig: the settings under which most imports resolve. */
export const defaultOptions = { target: "esnext", module: "esnext", moduleResolution: "bundler", types: [] };

/** Without `strictNullChecks` the checker would hide each `| null` that is written. */
export const forcedOptions = { strictNullChecks: true, noEmit: true };

/** "No inputs were found" and "The 'files' list is empty": the command names its own inputs. */
export const harmlessConfigErrors: readonly number[] = [18002, 18003];

/** A tsconfig file, as either API reads it. */
interface ParsedConfig {
  readonly options: { readonly outDir?: string | undefined; readonly declarationDir?: string | undefined };
  readonly fileNames: readonly string[];
  readonly projectReferences?: readonly { readonly path: string }[] | undefined;
}

/** The project that either API has read. */
export function projectOf(
  tsconfig: string | undefined,
  { options, fileNames, projectReferences = [] }: ParsedConfig,
  bases: readonly string[],
  compile: (files: readonly string[]) => Compilation,
): Project {
  const absolute = (path: string): string => resolve(dirname(tsconfig ?? "."), path);
  const sources = new Set(fileNames.map(absolute));
  return {
    tsconfig,
    configFiles: tsconfig ? [tsconfig, ...bases.map(absolute)] : [],
    sources,
    references: projectReferences.map(({ path }) =>
      absolute(path.endsWith(".json") ? path : join(path, "tsconfig.json")),
    ),
    outputFolders: [options.outDir, options.declarationDir].flatMap((folder) => (folder ? absolute(folder) : [])),
    open(files) {
      // A generated file is read only if a source imports it.
      const written = [...sources].filter((file) => !isGenerated(textOrNothing(file)));
      return compile([...new Set([...written, ...files])]);
    },
  };
}

/** The place of an offset in a file. */
export function placeAt(file: ts.SourceFile, offset: number): SourcePosition {
  const { line, character } = file.getLineAndCharacterOfPosition(offset);
  return { file: file.fileName, line: line + 1, column: character + 1 };
}

/** The place where a node starts. */
export const placeOf = (node: ts.Node): SourcePosition => placeAt(node.getSourceFile(), node.getStart());
