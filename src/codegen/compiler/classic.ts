import { dirname } from "node:path";
import type TypeScript from "typescript";
import { CommandError, type Problem } from "../problem.js";
import { type Compiler, configFor, defaultOptions, forcedOptions, harmlessConfigErrors, placeAt } from "./compiler.js";

/** The name of a built-in type, which the published declarations leave out. */
const intrinsicName = (type: TypeScript.Type): string | undefined => (type as { intrinsicName?: string }).intrinsicName;

/** TypeScript 5 and 6, which run in this process. */
export function classicCompiler(ts: typeof TypeScript): Compiler {
  const problem = ({ file, start, messageText }: TypeScript.Diagnostic): Problem => ({
    place: file && placeAt(file, start ?? 0),
    message: ts.flattenDiagnosticMessageText(messageText, " "),
  });

  return (files, tsconfig) => {
    const configFiles: string[] = [];
    const read = (file: string): TypeScript.ParsedCommandLine => {
      const source = ts.readJsonConfigFile(file, (name) => ts.sys.readFile(name));
      const parsed = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, dirname(file), undefined, file);
      const errors = ts
        .getConfigFileParsingDiagnostics(parsed)
        .filter(({ code }) => !harmlessConfigErrors.includes(code));
      if (errors.length > 0)
        throw new CommandError(errors.map(problem).map(({ place = { file }, message }) => ({ place, message })));
      configFiles.push(file, ...(source.extendedSourceFiles ?? []));
      return parsed;
    };
    const { options, fileNames } = tsconfig
      ? configFor(tsconfig, files, read)
      : { ...ts.convertCompilerOptionsFromJson(defaultOptions, "."), fileNames: [] };
    const program = ts.createProgram([...new Set([...fileNames, ...files])], { ...options, ...forcedOptions });
    const { ElementFlags, ObjectFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags } = ts;
    return {
      ...{ ElementFlags, ObjectFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags },
      checker: program.getTypeChecker(),
      files: () => [...configFiles, ...program.getSourceFiles().map((file) => file.fileName)],
      sourceFile: (file) => program.getSourceFile(file),
      syntaxErrors: (file) => program.getSyntacticDiagnostics(file).map(problem),
      isLibrary: (file) => program.isSourceFileDefaultLibrary(file),
      declarations: (symbol) => symbol.declarations ?? [],
      symbolOf: (type) => type.getSymbol(),
      aliasOf: (type) => type.aliasSymbol && { symbol: type.aliasSymbol, typeArguments: type.aliasTypeArguments ?? [] },
      constituentsOf: (type) => (type as TypeScript.UnionType).types,
      targetOf: (type) => (type as TypeScript.TypeReference).target,
      literalValue(type) {
        if (type.flags & TypeFlags.BooleanLiteral) return intrinsicName(type) === "true";
        const { value } = type as TypeScript.LiteralType;
        return typeof value === "object" ? BigInt(`${value.negative ? "-" : ""}${value.base10Value}`) : value;
      },
      isError: (type) => intrinsicName(type) === "error" || intrinsicName(type) === "unresolved",
      options,
      close: () => {},
    };
  };
}
