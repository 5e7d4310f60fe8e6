// A typedoc plugin that names and groups the site's pages as a reader looks for them.
import { Comment, CommentTag, Converter, ReflectionKind } from "typedoc";

/** What a newcomer needs, at the top of the main entry point. */
export const firstNames = "optic Lens data t Infer newtype parse derive matchOn Maybe Either withPatches HashMap".split(
  " ",
);

/** The types that users write in their own code. Every other type serves a signature, and is listed last. */
const everydayTypes = new Set(
  `Optic Iso Prism Optional Traversal Getter Fold Setter Review Grate Description Input Issue Newtype Brand Derived Eq Ord
  Show Hash Ordering Monoid Semigroup Validation Just Nothing Left Right Path PatchOperation Patched Settings`.split(
    /\s+/,
  ),
);

/** The headings in between, in order, each with the start of the paths in src/ that go under it. */
const topics = {
  "Kinds of optic": ["optic/types/"],
  "Lenses and isos": ["lens/"],
  Prisms: ["prism/"],
  Traversals: ["traversal/"],
  "Other optics": ["optic/core/"],
  "Paths, folds and effects": ["optic/verbs/"],
  Patches: ["optic/verbs/patches/"],
  "Data types and parsing": ["adt/", "shape/"],
  Recursion: ["adt/recursion/"],
  "Derived instances": ["derive/", "algebra/classes/instances"],
  Hashing: ["hash/"],
  JSON: ["json/"],
  Orders: ["algebra/orders/"],
  "Maybe, Either and Validation": ["algebra/sums/"],
  "Left folds": ["fold/left/"],
  Sequences: ["fold/"],
  Monoids: ["algebra/monoids/"],
  Settings: ["compile/", "value/"],
  Laws: ["laws/"],
  Patterns: ["pattern/"],
  Profunctors: ["profunctor/"],
  "Functors and other classes": ["algebra/"],
  "For generated files": ["runtime/"],
};

const first = "Start here";
const last = "Type machinery";

/** The headings of the reference, in order. */
export const headings = [first, ...Object.keys(topics), last];

function topicOf(path) {
  const matches = Object.entries(topics).flatMap(([heading, starts]) =>
    starts.filter((start) => path.startsWith(`src/${start}`)).map((start) => ({ heading, start })),
  );
  return matches.sort((a, b) => b.start.length - a.start.length)[0]?.heading;
}

function headingOf(project, module, member) {
  const declared = member.isReference() ? member.getTargetReflectionDeep() : member;
  const isType = declared.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
  if (module.name === "bifocal") {
    // A name that is both a value and a type is listed first once, as the value, whose page has the examples.
    const hasValue = module.children.some((other) => other !== member && other.name === member.name);
    if (firstNames.includes(member.name) && !(isType && hasValue)) return first;
    if (isType && !hasValue && !everydayTypes.has(member.name)) return last;
  }
  return topicOf(project.getSymbolIdFromReflection(declared)?.packagePath ?? "") ?? last;
}

function group(project, module) {
  for (const member of module.children ?? []) {
    const heading = headingOf(project, module, member);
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
