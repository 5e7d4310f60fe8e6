import { expectTypeOf } from "vitest";
import { data, derive, type Derived, HashMap, HashSet, type Infer, type Ordering, t } from "bifocal";

const Tree = data("Tree", (self) => ({ Leaf: { value: t.number }, Node: { left: self, right: self } }));
type Tree = Infer<typeof Tree>;
const tree = derive(Tree);

expectTypeOf(tree).toEqualTypeOf<Derived<Tree>>();
expectTypeOf(tree.compare).returns.toEqualTypeOf<Ordering>();
expectTypeOf(new HashSet(tree, [Tree.Leaf(1)])).toEqualTypeOf<HashSet<Tree>>();
expectTypeOf(new HashMap(tree, [[Tree.Leaf(1), "one"]])).toEqualTypeOf<HashMap<Tree, string>>();

// @ts-expect-error a value of another type
tree.show({ tag: "Twig" });
// @ts-expect-error fields are not a description
derive({ x: t.number });
