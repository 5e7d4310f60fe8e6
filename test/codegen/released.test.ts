import { readdirSync } from "node:fs";
import { derive, Just, maybeInstances, t } from "bifocal";
import { beforeAll, describe, expect, test } from "vitest";
import { agree, instancesOf } from "./agree.js";
import { compilers, fixtures, project } from "./support.js";

describe.each(readdirSync(new URL("fixtures/released", import.meta.url)))("a file that %s generated", (version) => {
  let user, old;
  beforeAll(async () => {
    user = project(fixtures(`released/${version}/model.ts`, `released/${version}/model.derived.ts`)).install("bifocal");
    old = await user.load(`released/${version}/model.derived.ts`);
  });

  test.each(compilers)("compiles with %s", (compiler) => expect(user.compile(compiler)).toBe(""));

  test("agrees with derive", () => {
    agree(instancesOf(old, "Expr"), old.Expr);
    agree(instancesOf(old, "Remote", t.string, t.number), old.Remote(t.string, t.number));
    agree(instancesOf(old, "Sample"), old.Sample);
  });

  test("agrees with derive on a value so deep that it hands over to the walk", () => {
    const deep = Array.from({ length: 20_000 }).reduce((inner) => old.Expr.Neg({ inner }), old.Expr.Num(1));
    expect(old.hashExpr(deep)).toBe(derive(old.Expr).hash(deep));
    expect(old.showExpr(deep)).toBe(derive(old.Expr).show(deep));
    expect([old.equalsExpr(deep, deep.inner), old.compareExpr(deep, deep.inner)]).toEqual([false, 1]);
  });

  test("has working constructors, optics and functors", () => {
    const { Expr, Remote } = old;
    expect(Expr.prisms.Num.modify(Expr.Num(1), (n) => n + 1)).toEqual({ tag: "Num", value: 2 });
    expect(Expr.match(Expr.Hole, { Hole: () => "hole", _: () => "other" })).toBe("hole");
    expect(old.Sample.lenses.pin.set({ pin: 1 }, 2)).toEqual({ pin: 2 });
    expect(old.bimapRemote(Remote.Failed({ error: 1 }), String, Number)).toEqual({ tag: "Failed", error: "1" });
    expect(old.foldMapRemote({ empty: "", concat: (x, y) => x + y }, Remote.Done(1), String)).toBe("1");
    expect(old.traverseRemote(maybeInstances, Remote.Done(1), Just)).toEqual(Just(Remote.Done(1)));
  });

  test("is known as generated, and so can be written again", () => {
    expect(user.run("derive", `released/${version}/model.ts`)).toMatchObject({ code: 0, err: "" });
  });
});
