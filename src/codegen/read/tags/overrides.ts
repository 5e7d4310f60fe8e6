// Tags that speak of a type from outside its declaration, which is how a package's types are tagged.
import { resolve } from "node:path";
import type ts from "typescript";
import { placeOf } from "../../compiler/compiler.js";
import { isGenerated, textOrNothing } from "../../compiler/generated.js";
import { compareText, type Problem } from "../../problem.js";
import { importedBy } from "../source/exports.js";
import type { Syntax } from "../source/syntax.js";
import { Listing } from "./listing.js";
import { type Mark, marksOf } from "./marks.js";
import { changesAnything } from "./tags.js";

/** Whether a file's text could hold such a tag. */
export const mayOverride = (text: string): boolean => /@derive\b.*\b(with|ignore|redact|reference)\b/.test(text);

function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  if (!groups.has(key)) groups.set(key, []);
  groups.get(key)?.push(value);
}

/** The tags from outside that count for one generated file. */
export class Overrides {
  readonly problems: Problem[] = [];
  readonly #syntax: Syntax;
  readonly #reExports = new Map<ts.Symbol, Mark[]>();
  readonly #listings = new Map<string, Listing[]>();

  /**
   * If the source marks a type itself, other files' lists of that type's fields do not count, except those that
   * redact.
   */
  constructor(syntax: Syntax, own: readonly Mark[], others: readonly Mark[], listingsOf: (mark: Mark) => Listing[]) {
    this.#syntax = syntax;
    const typeOf = ({ symbol }: Mark): ts.Type => syntax.program.checker.getDeclaredTypeOfSymbol(symbol);
    const derived = new Map<ts.Type, Mark[]>();
    for (const mark of own) if (mark.tags.derive) addTo(derived, typeOf(mark), mark);
    for (const marks of derived.values()) this.#checkAgreement(marks);

    for (const mark of [...own, ...others]) {
      if (mark.isReExport && changesAnything(mark.tags)) addTo(this.#reExports, mark.symbol, mark);
      for (const listing of listingsOf(mark)) {
        const isOverruled = derived.get(typeOf(mark))?.includes(mark) === false && listing.treatment !== "redact";
        if (!isOverruled) addTo(this.#listings, listing.name, listing);
      }
    }
  }

  /** Whether any of the tags redacts something. */
  get redactsAnything(): boolean {
    const [marks, listings] = [[...this.#reExports.values()].flat(), [...this.#listings.values()].flat()];
    return (
      marks.some(({ tags }) => tags.treatments.has("redact")) ||
      listings.some(({ treatment }) => treatment === "redact")
    );
  }

  /** The tagged re-exports of a type. Those of the source come first. */
  reExportsOf(symbol: ts.Symbol): readonly Mark[] {
    return this.#reExports.get(symbol) ?? [];
  }

  /** The tags that list a field. */
  listingsOf(holder: ts.Type, field: ts.Symbol): Listing[] {
    const listings = this.#listings.get(this.#syntax.keyOf(field)) ?? [];
    return listings.filter((listing) => listing.covers(holder, field));
  }

  /** A type has one meaning in a file, under all its names. */
  #checkAgreement([first, ...rest]: readonly Mark[]): void {
    const fieldsOf = ({ tags }: Mark): string =>
      JSON.stringify(tags.fields.map(({ name, treatment }) => [name, treatment]).sort());
    const rival = first && rest.find((mark) => mark.symbol !== first.symbol && fieldsOf(mark) !== fieldsOf(first));
    if (!first || !rival) return;
    const names = `${rival.node.getText()} and ${first.node.getText()}`;
    const message = `${names} are the same type, but their tags list different fields. Mark them in two files.`;
    this.problems.push({ place: placeOf(rival.node), message });
  }
}

/** Finds the overrides for each source: those in the files of the run, in what the source imports, and in packages. */
export class OverrideFinder {
  readonly #syntax: Syntax;
  readonly #inRun: ReadonlySet<string>;
  /** The marks that override anything, by file. */
  readonly #marks = new Map<ts.SourceFile, Mark[]>();
  readonly #listings = new Map<Mark, Listing[]>();
  readonly #imports = new Map<ts.SourceFile, ts.SourceFile[]>();

  constructor(syntax: Syntax, inRun: readonly string[]) {
    this.#syntax = syntax;
    this.#inRun = new Set(inRun);
    const overrides = ({ tags, isReExport }: Mark): boolean =>
      tags.fields.length > 0 || (isReExport && changesAnything(tags));
    for (const name of syntax.program.files().sort(compareText)) {
      const text = textOrNothing(name);
      const file = mayOverride(text) && !isGenerated(text) ? syntax.program.sourceFile(name) : undefined;
      const marks = file ? marksOf(syntax, file).marks.filter(overrides) : [];
      if (file && marks.length > 0) this.#marks.set(file, marks);
    }
  }

  for(source: ts.SourceFile): Overrides {
    const syntax = this.#syntax;
    const alwaysCounts = (file: ts.SourceFile): boolean =>
      this.#inRun.has(resolve(file.fileName)) || syntax.isForeign(file);
    const files = [...this.#marks.keys()].filter((file) => file !== source);
    const imported = files.every(alwaysCounts) ? undefined : this.#importedFrom(source);
    const others = files.filter((file) => alwaysCounts(file) || imported?.has(file));
    const marks = others.flatMap((file) => this.#marks.get(file) ?? []);
    const own = marksOf(syntax, source).marks;
    const overrides = new Overrides(syntax, own, marks, (mark) => this.#listingsOf(mark));
    // Another file of the run reports its own faults.
    const unreported = marks.filter(({ node }) => !this.#inRun.has(resolve(node.getSourceFile().fileName)));
    for (const { problem } of [...own, ...unreported].flatMap((mark) => this.#listingsOf(mark))) {
      if (problem) overrides.problems.push(problem);
    }
    return overrides;
  }

  #listingsOf(mark: Mark): Listing[] {
    const listings =
      this.#listings.get(mark) ?? mark.tags.fields.map((field) => new Listing(this.#syntax, mark, field));
    this.#listings.set(mark, listings);
    return listings;
  }

  /** The user's files that a source imports, however indirectly. */
  #importedFrom(source: ts.SourceFile): Set<ts.SourceFile> {
    const syntax = this.#syntax;
    const found = new Set([source]);
    for (const file of found) {
      const direct = this.#imports.get(file) ?? importedBy(syntax, file).filter((each) => !syntax.isForeign(each));
      this.#imports.set(file, direct);
      for (const each of direct) found.add(each);
    }
    return found;
  }
}
