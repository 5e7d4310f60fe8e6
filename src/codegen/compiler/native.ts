import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type ts from "typescript";
import type * as Sync from "typescript7/sync";
import { CommandError, type Problem } from "../problem.js";
import type { Checker, Compiler, Enums, Compilation } from "./compiler.js";
import { defaultOptions, forcedOptions, harmlessConfigErrors, projectOf } from "./compiler.js";

// The two APIs give the same objects different declarations. Casting is all that is needed between them.
const nativeType = <T = Sync.Type>(type: ts.Type): T => type as T;
const classic = <T>(value: unknown): T => value as T;

const problem = ({ fileName, startPosition: at, text }: Sync.Diagnostic, otherwise: string): Problem => ({
  place: fileName && at ? { file: fileName, line: at.line + 1, column: at.character + 1 } : { file: otherwise },
  message: text,
});

/** Memoizes a call, since each one is a round trip to the compiler's process. */
function remembered<A, B>(ask: (a: A) => B): (a: A) => B {
  const answers = new Map<A, B>();
  return (a) => {
    if (!answers.has(a)) answers.set(a, ask(a));
    return answers.get(a) as B;
  };
}

/** TypeScript 7.1 and later, which run as a process of their own. */
export function nativeCompiler(sync: typeof Sync, SyntaxKind: unknown, cwd: string): Compiler {
  const api = new sync.API({ cwd });

  function compile(files: readonly string[], given: Sync.ParsedCommandLine["options"]): Compilation {
    const options = { ...given, ...forcedOptions };
    const program = api.createProgram(files, options);
    const checker = classic<Checker>(program.getProject().checker);
    const signaturesOfKind = remembered((kind: ts.SignatureKind) =>
      remembered((type: ts.Type) => checker.getSignaturesOfType(type, kind)),
    );
    return {
      ...classic<Enums>({ ...sync, SyntaxKind }),
      checker: {
        getAliasedSymbol: remembered(checker.getAliasedSymbol),
        getBaseTypes: remembered(checker.getBaseTypes),
        getDeclaredTypeOfSymbol: remembered(checker.getDeclaredTypeOfSymbol),
        getExportsOfModule: remembered(checker.getExportsOfModule),
        getIndexInfosOfType: remembered(checker.getIndexInfosOfType),
        getPropertiesOfType: remembered(checker.getPropertiesOfType),
        getReturnTypeOfSignature: remembered(checker.getReturnTypeOfSignature),
        getSignaturesOfType: (type, kind) => signaturesOfKind(kind)(type),
        getSymbolAtLocation: remembered(checker.getSymbolAtLocation),
        getTypeArguments: remembered(checker.getTypeArguments),
        getTypeAtLocation: remembered(checker.getTypeAtLocation),
        getTypeFromTypeNode: remembered(checker.getTypeFromTypeNode),
        getTypeOfSymbol: remembered(checker.getTypeOfSymbol),
        isTupleType: remembered(checker.isTupleType),
        isTypeAssignableTo: checker.isTypeAssignableTo,
        resolveName: (name, location, meaning, excludeGlobals) =>
          classic(program.getProject().checker.resolveName(name, classic(meaning), classic(location), excludeGlobals)),
      },
      files: () => [...program.getSourceFileNames()],
      sourceFile: (file) => classic(program.getSourceFile(file)),
      syntaxErrors: ({ fileName }) =>
        program.getSyntacticDiagnostics(fileName).map((error) => problem(error, fileName)),
      isLibrary: remembered((file) => program.isSourceFileDefaultLibrary(classic(file))),
      declarations: remembered((symbol) =>
        classic(classic<Sync.Symbol>(symbol).declarations.map((node) => node.resolve())),
      ),
      symbolOf: (type) => classic(nativeType(type).getSymbol()),
      aliasOf(type) {
        const symbol = nativeType(type).getAliasSymbol();
        return classic(symbol && { symbol, typeArguments: nativeType(type).getAliasTypeArguments() });
      },
      constituentsOf: remembered((type) => classic(nativeType<Sync.UnionType>(type).getTypes())),
      targetOf: (type) => classic(nativeType<Sync.TypeReference>(type).getTarget()),
      literalValue: (type) => nativeType<Sync.LiteralType>(type).value,
      isError: (type) => nativeType(type).isErrorType(),
      options,
      close: () => program.dispose(),
    };
  }

  /** This API does not say which files were extended, so those that are named by a path are taken from the text. */
  function basesOf(tsconfig: string): string[] {
    const found = new Set([tsconfig]);
    for (const file of found) {
      const { extends: bases = [] } = (api.readConfigFile(file).config ?? {}) as { extends?: string | string[] };
      const paths = [bases].flat().map((base) => resolve(dirname(file), base.replace(/(\.json)?$/, ".json")));
      for (const path of paths) if (existsSync(path)) found.add(path);
    }
    return [...found].slice(1);
  }

  return {
    project(file) {
      if (file === undefined) {
        const parsed = api.parseJsonConfigFileContent(
          { compilerOptions: defaultOptions, files: [] },
          { configDirectory: cwd },
        );
        return projectOf(file, parsed, [], (files) => compile(files, parsed.options));
      }
      const parsed = api.parseConfigFile(file);
      const errors = [api.readConfigFile(file).error ?? [], parsed.errors]
        .flat()
        .filter(({ code }) => !harmlessConfigErrors.includes(code));
      if (errors.length > 0) throw new CommandError(errors.map((error) => problem(error, file)));
      return projectOf(file, parsed, basesOf(file), (files) => compile(files, parsed.options));
    },
    close: () => api.close(),
  };
}
