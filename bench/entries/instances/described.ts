import { data, derive, t } from "bifocal";

/** The type in model.ts, as a description. */
export const Expr = data("Expr", (self) => ({
  Num: { value: t.number },
  Var: { name: t.string },
  Add: { left: self, right: self },
  Mul: { left: self, right: self },
}));

/** The instances of the nth other type. */
export function deriveOther(n: number) {
  const inner = data(`Switch${n}`, { On: { [`at${n}`]: t.number }, Off: {} });
  return derive(t.struct({ [`id${n}`]: t.number, [`names${n}`]: t.array(t.string), [`inner${n}`]: inner }));
}
