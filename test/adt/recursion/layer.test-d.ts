import { cata, data, t } from "bifocal";
import { Decimal } from "decimal.js";
import { expectTypeOf } from "vitest";

const Bill = data("Bill", (self) => ({
  Item: { price: t.instance(Decimal), link: t.url, count: t.withDefault(t.number, 1) },
  Group: { parts: t.record(t.literal("food", "drink"), self) },
}));

const total: Decimal = cata(Bill, Bill.Group({ parts: {} }), (node) => {
  if (node.tag === "Group") {
    expectTypeOf(node.parts.food).toEqualTypeOf<Decimal | undefined>();
    return node.parts.food ?? new Decimal(0);
  }
  const link: URL = node.link;
  const price: Decimal = node.price;
  return price.times(link.searchParams.get("rate") ?? node.count);
});
expectTypeOf(total).toEqualTypeOf<Decimal>();
