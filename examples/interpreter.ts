// A small language of arithmetic: evaluated, printed, differentiated and simplified.
import { cata, data, derive, descendants, type Infer, rewrite, t, transform } from "bifocal";
import { patterns } from "bifocal/pattern";
import { match, P } from "ts-pattern";

const Expr = data("Expr", (self) => ({
  Num: { value: t.number },
  Var: { value: t.string },
  Add: { left: self, right: self },
  Mul: { left: self, right: self },
}));
type Expr = Infer<typeof Expr>;

const { Num, Var } = Expr;
const add = (left: Expr, right: Expr) => Expr.Add({ left, right });
const mul = (left: Expr, right: Expr) => Expr.Mul({ left, right });
const { equals, show } = derive(Expr);

// In a fold, each child has already become its result.
const print = (expr: Expr): string =>
  cata(Expr, expr, (node) =>
    "value" in node ? String(node.value) : `(${node.left} ${node.tag === "Add" ? "+" : "*"} ${node.right})`,
  );

const evaluate = (expr: Expr, scope: ReadonlyMap<string, number>): number =>
  cata(Expr, expr, (node) => {
    if (node.tag === "Num") return node.value;
    if (node.tag !== "Var") return node.tag === "Add" ? node.left + node.right : node.left * node.right;
    const value = scope.get(node.value);
    if (value === undefined) throw new ReferenceError(`${node.value} has no value`);
    return value;
  });

const variables = descendants(Expr).compose(Expr.prisms.Var);

const substitute = (expr: Expr, name: string, by: Expr): Expr =>
  transform(Expr, expr, (node) => (equals(node, Var(name)) ? by : node));

const slope = (expr: Expr, name: string): Expr =>
  Expr.match(expr, {
    Num: () => Num(0),
    Var: ({ value }) => Num(value === name ? 1 : 0),
    Add: ({ left, right }) => add(slope(left, name), slope(right, name)),
    Mul: ({ left, right }) => add(mul(slope(left, name), right), mul(left, slope(right, name))),
  });

// Each rule looks at one node. `rewrite` applies them everywhere, until none is left to apply.
const p = patterns(Expr);
const rule = (node: Expr): Expr | undefined =>
  match(node)
    .with(p.Add({ left: p.Num(), right: p.Num() }), ({ left, right }) => Num(left.value + right.value))
    .with(p.Mul({ left: p.Num(), right: p.Num() }), ({ left, right }) => Num(left.value * right.value))
    .with(p.Add({ right: p.Num() }), ({ left, right }) => add(right, left))
    .with(p.Mul({ right: p.Num() }), ({ left, right }) => mul(right, left))
    .with(p.Add({ left: p.Num(0), right: P.select() }), (rest) => rest)
    .with(p.Mul({ left: p.Num(1), right: P.select() }), (rest) => rest)
    .with(p.Mul({ left: p.Num(0) }), () => Num(0))
    .with(p.Add(), ({ left, right }) => (equals(left, right) ? mul(Num(2), left) : undefined))
    .otherwise(() => undefined);
const simplify = (expr: Expr): Expr => rewrite(Expr, expr, rule);

const f = add(mul(Var("x"), Var("x")), mul(Var("y"), Var("x")));
const raw = slope(f, "x");
const scope = new Map(Object.entries({ x: 3, y: 4 }));

console.log(`f            ${print(f)}`);
console.log(`variables    ${[...new Set(variables.toArray(f))].join(", ")}`);
console.log(`f at 3, 4    ${evaluate(f, scope)}`);
console.log(`df/dx        ${print(raw)}`);
console.log(`simplified   ${print(simplify(raw))}`);
console.log(`where y = 0  ${show(simplify(substitute(raw, "y", Num(0))))}`);
