import { dirname } from "node:path";
import type TypeScript from "typescript";
import { CommandError, type Problem } from "../problem.js";
import type { Compilation, Compiler } from "./compiler.js";
import { defaultOptions, forcedOptions, harmlessConfigErrors, placeAt, projectOf } from "./compiler.js";
import { isGenerated, withoutCode } from "./generated.js";

/** The name of a built-in type, which the published declarations leave out. */
const intrinsicName = (type: TypeScript.Type): string | undefined => (type as { intrinsicName?: string }).intrinsicName;

/** TypeScript 5 and 6, which run in this process. */
export function classicCompiler(ts: typeof TypeScript): Compiler {
  const problem = ({ file, start, messageText }: TypeScript.Diagnostic): Problem => ({
    place: file && placeAt(file, start ?? 0),
    message: ts.flattenDiagnosticMessageText(messageText, " "),
  });

  function hostFor(options: TypeScript.CompilerOptions): TypeScript.CompilerHost {
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => {
      const text = ts.sys.readFile(file);
      return text && isGenerated(text) ? withoutCode(text) : text;
    };
    // Tags are read from the text, so doc comments need no parsing. Before 5.3 there is no such setting.
    if ("JSDocParsingMode" in ts) host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    return host;
  }

  function compile(files: readonly string[], given: TypeScript.CompilerOptions): Compilation {
    const options = { ...given, ...forcedOptions };
    const program = ts.createProgram(files, options, hostFor(options));
    const { ElementFlags, ObjectFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags } = ts;
    return {
      ...{ ElementFlags, ObjectFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags },
      checker: program.getTypeChecker(),
      files: () => program.getSourceFiles().map((file) => file.fileName),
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
  }

  return {
    project(file) {
      if (file === undefined) {
        const { options } = ts.convertCompilerOptionsFromJson(defaultOptions, ".");
        return projectOf(file, { options, fileNames: [] }, [], (files) => compile(files, options));
      }
      const source = ts.readJsonConfigFile(file, (name) => ts.sys.readFile(name));
      const parsed = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, dirname(file), undefined, file);
      const errors = ts
        .getConfigFileParsingDiagnostics(parsed)
        .filter(({ code }) => !harmlessConfigErrors.includes(code));
      if (errors.length > 0) {
        throw new CommandError(errors.map(problem).map(({ place = { file }, message }) => ({ place, message })));
      }
      return projectOf(file, parsed, source.extendedSourceFiles ?? [], (files) => compile(files, parsed.options));
    },
    close: () => {},
  };
}
