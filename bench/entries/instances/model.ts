/** @derive */
export type Expr =
  | { tag: "Num"; value: number }
  | { tag: "Var"; name: string }
  | { tag: "Add"; left: Expr; right: Expr }
  | { tag: "Mul"; left: Expr; right: Expr };
