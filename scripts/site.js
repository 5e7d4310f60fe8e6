// A typedoc plugin that names and groups the site's pages as a reader looks for them.
import { Comment, CommentTag, Converter, ReflectionKind } from "typedoc";

/** The headings of the reference, in order, each with the start of the paths in src/ that go under it. */
export const headings = {
  Optics: ["optic/chain", "optic/optic", "optic/copy"],
  "Kinds of optic": ["optic/kinds", "optic/abilities"],
  "Lenses and isos": ["lens/"],
  Prisms: ["prism/"],
  Traversals: ["traversal/"],
  "Other optics": ["optic/"],
  "Reading many foci": ["optic/folding", "optic/paths", "optic/explain"],
  "Updates, effects and patches": ["optic/async", "optic/patch", "optic/updates", "optic/validate"],
  "Data types and newtypes": ["adt/"],
  Recursion: ["adt/recursion/"],
  "Derived instances": ["derive/", "algebra/instances"],
  Hashing: ["hash/"],
  Orders: ["algebra/order", "algebra/sort"],
  "Maybe, Either and Validation": ["algebra/maybe", "algebra/either", "algebra/validation"],
  "Left folds": ["fold/left/"],
  Sequences: ["fold/"],
  Monoids: ["algebra/monoid", "algebra/endo"],
  Profunctors: ["profunctor/"],
  "Functors and other classes": ["algebra/"],
  Settings: ["compile/"],
  Laws: ["laws/"],
  Patterns: ["pattern/"],
  "Supporting types": ["optic/types/", "adt/composite", "adt/self", "adt/standard", "adt/match", "adt/guards"],
};

function headingOf(path) {
  const matches = Object.entries(headings).flatMap(([heading, starts]) =>
    starts.filter((start) => path.startsWith(`src/${start}`)).map((start) => ({ heading, start })),
  );
  return matches.sort((a, b) => b.start.length - a.start.length)[0]?.heading;
}

function group(project, module) {
  for (const member of module.children ?? []) {
    const declared = member.isReference() ? member.getTargetReflectionDeep() : member;
    const heading = headingOf(project.getSymbolIdFromReflection(declared)?.packagePath ?? "");
    if (heading === undefined) continue;
    member.comment ??= new Comment();
    member.comment.blockTags.push(new CommentTag("@category", [{ kind: "text", text: heading }]));
  }
}

/** Typedoc names a guide after its file, but its title says more. */
function title(guide) {
  const text = guide.content.map((part) => part.text).join("");
  guide.name = /^# (.+)/.exec(text)?.[1].replaceAll("`", "") ?? guide.name;
}

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      module.name = module.name === "index" ? "bifocal" : module.name.replace(/^(?!bifocal)/, "bifocal/");
      group(project, module);
    }
    project.documents?.forEach(title);
  });
}
