import fc from "fast-check";
import {
  adjoin,
  configure,
  findOf,
  fociOf,
  fromProfunctor,
  iso,
  Left,
  lens,
  optic,
  prism,
  Right,
  traversal,
} from "bifocal";
import { arrayMonoid } from "bifocal/fold";
import { forgetProfunctor, functionProfunctor } from "bifocal/profunctor";
import { afterEach, describe, expect, test, vi } from "vitest";
import { mode } from "../../../support/mode.js";
import { coldAndHot, frozen, increment } from "../../../support/optics.js";

class Instance {
  kept = true;
}

const key = fc.constantFrom("a", "b c", "__proto__", "constructor", "toString", '"]', "\u2028", "0", "v", "N");
const leaf = fc.constantFrom(0, -0, NaN, 1, 2.5, "", "x", null, undefined, true);
const holding = (base, entries) =>
  entries.reduce(
    (made, [name, value]) =>
      Object.defineProperty(made, name, { value, enumerable: true, configurable: true, writable: true }),
    base,
  );
const object = (entries) =>
  fc
    .tuple(
      fc.constantFrom(
        () => ({}),
        () => new Instance(),
        () => Object.create(null),
      ),
      entries,
    )
    .map(([base, list]) => holding(base(), list));
const few = (value) => fc.array(value, { maxLength: 3 });

/** Each gives a step, and the wholes that it enters, given the values that its focus may hold. */
const layers = (k) => [
  [
    (o) => o.prop(k),
    (inner) =>
      object(
        inner.map((x) => [
          ["other", 1],
          [k, x],
        ]),
      ),
  ],
  [(o) => o.prop(1), (inner) => fc.tuple(leaf, inner)],
  [(o) => o.at(-2), few],
  [(o) => o.find((x) => x !== null), few],
  [
    (o) => o.key(k),
    (inner) =>
      fc.oneof(
        object(few(fc.tuple(key, inner))),
        inner.map((x) => new Map([[k, x]])),
      ),
  ],
  [(o) => o.entry(k).nonNull(), (inner) => object(few(fc.tuple(key, inner)))],
  [(o) => o.each(), few],
  [
    (o) => o.each(),
    (inner) =>
      fc.oneof(
        few(fc.tuple(key, inner)).map((list) => new Map(list)),
        few(inner).map((list) => new Set(list)),
      ),
  ],
  [
    (o) => o.variant(k, k).prop("is"),
    (inner) =>
      object(
        fc.tuple(fc.constantFrom(k, "no"), inner).map(([tag, x]) => [
          [k, tag],
          ["is", x],
        ]),
      ),
  ],
  [(o) => o.nonNull(), (inner) => fc.option(inner)],
  [(o) => o.when((x) => x !== "skip"), (inner) => fc.oneof(inner, fc.constant("skip"))],
  [
    (o) =>
      o.compose(
        lens(
          (s) => s.x,
          (s, x) => ({ ...s, x }),
        ),
      ),
    (inner) => inner.map((x) => ({ x })),
  ],
  [
    (o) =>
      o.compose(
        iso(
          (s) => s[0],
          (x) => [x],
        ),
      ),
    (inner) => inner.map((x) => [x]),
  ],
  [
    (o) =>
      o.compose(
        prism(
          (s) => (s.length ? Right(s[0]) : Left(s)),
          (x) => [x],
        ),
      ),
    (inner) => fc.array(inner, { maxLength: 1 }),
  ],
  [
    (o) =>
      o.compose(
        traversal(
          (s) => [s.y, s.x],
          (_, [y, x]) => ({ x, y }),
        ),
      ),
    (inner) => fc.tuple(inner, inner).map(([x, y]) => ({ x, y })),
  ],
  [(o) => o.compose(fromProfunctor("Lens", (P) => (p) => P.first(p))), (inner) => fc.tuple(inner, leaf)],
  [(o) => o.compose(adjoin(optic().at(1), optic().at(0))), few],
];

const scenario = fc
  .array(
    key.chain((k) => fc.constantFrom(...layers(k))),
    { maxLength: 5 },
  )
  .chain((chain) =>
    fc.record({
      build: fc.constant(() => chain.reduce((o, [step]) => step(o), optic())),
      source: chain.reduceRight((inner, [, wholes]) => wholes(inner), leaf),
    }),
  );

/** All that can be told of a value: prototypes, key order, and minus zero. */
const portrait = (value) =>
  typeof value !== "object" || value === null
    ? fc.stringify(value)
    : [
        Object.getPrototypeOf(value)?.constructor.name,
        ...(Symbol.iterator in value ? [...value] : Object.entries(value)).map(portrait),
      ];

test("random optics give the results of their definition, cold and hot", () => {
  const rewrite = (x) => (x === 1 ? -0 : typeof x === "string" ? `${x}!` : x);
  fc.assert(
    fc.property(scenario, ({ build, source }) => {
      frozen(source);
      const before = portrait(source);
      const target = build();
      const foci = target.run(forgetProfunctor(arrayMonoid()))((x) => [x])(source);
      const changes = foci.some((x) => !Object.is(x, rewrite(x)));
      const expected = changes ? target.run(functionProfunctor)(rewrite)(source) : source;
      const use = () => [
        target.toArray(source),
        target.preview(source),
        findOf(target, source, Boolean),
        target.modify(source, rewrite),
      ];
      const check = () => {
        const [all, first, found, updated] = use();
        expect([all, first, found]).toEqual([foci, foci[0], foci.find(Boolean)]);
        if (changes) expect(portrait(updated)).toEqual(portrait(expected));
        else expect(updated).toBe(source);
      };
      check();
      coldAndHot(use);
      check();
      expect([...fociOf(target, source)]).toEqual(foci);
      expect(portrait(source)).toEqual(before);
    }),
    { numRuns: 500 },
  );
});

describe("when code is generated", () => {
  afterEach(() => void vi.unstubAllGlobals());

  /** Counts the functions that were made from text. */
  function watch() {
    const made = [];
    const construct = (target, args) => {
      const result = new target(...args);
      made.push(args.at(-1));
      return result;
    };
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    return made;
  }

  test("a hot optic is compiled once, and none of its keys is in the source", () => {
    const made = watch();
    const target = optic().prop("secretName").variant("SecretTag").prop("n");
    for (let n = 0; n < 2000; n++) target.modify({ secretName: { tag: "SecretTag", n } }, increment);
    expect(made).toHaveLength(mode === "compiled" ? 1 : 0);
    expect(made.join()).not.toMatch(/secret/i);
  });

  test("an optic that is used once is not compiled, on however much", () => {
    const made = watch();
    const rows = Array.from({ length: 10_000 }, (_, n) => ({ once: n }));
    optic().each().prop("once").modify(rows, increment);
    expect(made).toEqual([]);
  });

  test("optics built inline from the same steps are compiled once between them", () => {
    const made = watch();
    for (let i = 0; i < 2000; i++)
      optic()
        .key(`k${i}`)
        .prop("inline")
        .modify({ [`k${i}`]: { inline: 1 } }, increment);
    expect(made).toHaveLength(mode === "compiled" ? 1 : 0);
  });

  test("nothing is compiled once it is turned off", () => {
    configure({ compile: false });
    const made = watch();
    const target = optic().each().prop("n");
    coldAndHot(() => expect(target.toArray([{ n: 1 }])).toEqual([1]));
    expect(made).toEqual([]);
  });
});
