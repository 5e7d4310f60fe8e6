import { derive, type Infer, optic, t } from "bifocal";
import { sumMonoid } from "bifocal/fold";
import { arbitrary, checkLens, checkMonoid, checkOrd, checkPrism, checkTraversal } from "bifocal/laws";
import fc from "fast-check";
import { expectTypeOf } from "vitest";
import { Expr } from "../adt/types.js";

const Box = t.struct({ n: t.number });
const n = optic<Infer<typeof Box>>().prop("n");

expectTypeOf(arbitrary(t.array(t.string))).toEqualTypeOf<fc.Arbitrary<readonly string[]>>();
checkLens(n, { source: Box, focus: fc.integer() });
checkTraversal(n, { source: Box, focus: { arbitrary: fc.integer(), equals: (x, y) => x - y === 0 } });
checkPrism(Expr.prisms.Num, { source: Expr, focus: t.number });
checkOrd(derive(Expr), Expr);
checkMonoid(sumMonoid, fc.integer());
// @ts-expect-error the focus is a number
checkLens(n, { source: Box, focus: t.string });
// @ts-expect-error a prism is no lens
checkLens(Expr.prisms.Num, { source: Expr, focus: t.number });
// @ts-expect-error the values are of another type
checkMonoid(sumMonoid, t.string);
