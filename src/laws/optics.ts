import fc from "fast-check";
import { BUILD, GET, ISO, LENS, OPTIONAL, TRAVERSAL } from "../optic/core/abilities.js";
import { Chain } from "../optic/core/chain.js";
import type { Iso, Lens, Optional, Prism, Traversal } from "../optic/types/kinds.js";
import { domainOf, type FullDomain, type Values } from "./domain.js";
import { assertLaws, drawnApart, type Law, type RunOptions, withoutMessage } from "./law.js";

/** The values that an optic's laws are tried on. */
export interface OpticDomains<S, A> {
  /** The values that the optic is applied to. */
  readonly source: Values<S>;
  /** The values that it writes. */
  readonly focus: Values<A>;
}

function reviewOf<S, A>(prism: Prism<S, A>, focus: A, secret: boolean): S {
  try {
    return prism.review(focus);
  } catch (error) {
    throw secret ? new Error(`review threw ${withoutMessage(error)}`) : error;
  }
}

/** What every check does first. It gives the two domains, and a way to assert laws over some variables of each. */
function prepare<S, A>(
  subject: string,
  needed: number,
  optic: Traversal<S, A>,
  domains: OpticDomains<S, A>,
  options: RunOptions,
) {
  Chain.open(optic, `check${subject}`, needed);
  const focus = domainOf(domains.focus, "focus");
  const given = domainOf(domains.source, "source");
  // Random wholes may never be of a prism's case, so half are built from a focus.
  const built = needed & BUILD ? [focus.arbitrary.map((a) => reviewOf(optic as Prism<S, A>, a, focus.secret))] : [];
  const source = { ...given, arbitrary: fc.oneof(given.arbitrary, ...built), secret: given.secret || focus.secret };
  const foci = {
    ...focus,
    arbitrary: fc.array(focus.arbitrary, { minLength: 1 }),
    show: (as: A[]) => `[${as.map((a) => focus.show(a)).join(", ")}]`,
  };
  const variables: Record<string, Omit<FullDomain<never>, "equals" | "arbitrary">> = {
    s: source,
    a: focus,
    b: focus,
    as: foci,
    bs: foci,
  };

  type All = { s: S; a: A; b: A; as: A[]; bs: A[] };
  const law = <Name extends keyof All>(
    names: readonly Name[],
    name: string,
    statement: string,
    holds: Law<Pick<All, Name>>["holds"],
  ) => {
    const cases = drawnApart<Pick<All, Name>>(Object.fromEntries(names.map((key) => [key, variables[key]])) as never);
    assertLaws(subject, cases, [{ name, statement, holds }], options);
  };
  const sameFoci = (xs: readonly A[], ys: readonly A[]) =>
    xs.length === ys.length && xs.every((x, index) => focus.equals(x, ys[index] as A));

  // With no focus every law holds, and the check would have said nothing.
  if (
    !(needed & BUILD) &&
    !fc.check(
      fc.property(source.arbitrary, (s) => !optic.has(s)),
      { ...options, endOnFailure: true },
    ).failed
  ) {
    throw new Error(
      `check${subject} has nothing to check: no source had a focus. Give sources that the optic can enter`,
    );
  }
  law(["s", "a"], "purity", "set(s, a) leaves s as it was", ({ s, a }) => {
    const before = fc.stringify(s);
    optic.set(s, a);
    return fc.stringify(s) === before;
  });
  return { law, sameFoci, same: source.equals, sameFocus: focus.equals };
}

/**
 * An update that changes no focus returns its source without asking the optic, which would hide a broken writer. So
 * the laws that write the old focus back go by way of another.
 */
function checkSingle<S, A>(
  subject: string,
  needed: number,
  optic: Optional<S, A>,
  domains: OpticDomains<S, A>,
  options: RunOptions,
) {
  const tools = prepare(subject, needed, optic, domains, options);
  const { law, sameFoci, same, sameFocus } = tools;
  if (needed & BUILD) {
    const { review } = optic as Prism<S, A>;
    const read = needed & GET ? "get" : "preview";
    law(
      ["a"],
      `review-${read}`,
      `${read}(review(a)) equals a`,
      ({ a }) => optic.has(review(a)) && sameFocus(optic.preview(review(a)) as A, a),
    );
    law(["s"], `${read}-review`, "review of the focus of s equals s", ({ s }) =>
      optic.toArray(s).every((a) => same(review(a), s)),
    );
    return;
  }
  law(["s", "a"], "set-get", "where s has a focus, that of set(s, a) equals a", ({ s, a }) =>
    sameFoci(optic.toArray(optic.set(s, a)), optic.has(s) ? [a] : []),
  );
  law(["s", "a"], "get-set", "writing the focus of s into s, or into set(s, a), gives s", ({ s, a }) =>
    optic.toArray(s).every((old) => same(optic.set(s, old), s) && same(optic.set(optic.set(s, a), old), s)),
  );
  law(["s", "a", "b"], "set-set", "set(set(s, a), b) equals set(s, b)", ({ s, a, b }) =>
    same(optic.set(optic.set(s, a), b), optic.set(s, b)),
  );
}

/** Checks that `get` and `review` undo each other, and throws a `LawError` if not. */
export function checkIso<S, A>(iso: Iso<S, A>, domains: NoInfer<OpticDomains<S, A>>, options: RunOptions = {}): void {
  checkSingle("Iso", ISO, iso, domains, options);
}

/**
 * Checks that you get what you set, that setting what you got changes nothing, and that a second write replaces the
 * first. Throws a `LawError` that names the broken law, with a shrunk counter-example.
 *
 * @example
 * ```ts
 * import { lens, t } from "bifocal";
 * import { checkLens } from "bifocal/laws";
 *
 * const Box = t.struct({ size: t.number });
 * const size = lens(
 *   (box: { readonly size: number }) => box.size,
 *   (_, size) => ({ size: Math.abs(size) }),
 * );
 * checkLens(size, { source: Box, focus: t.number }); // throws: The Lens law "set-get" is broken
 * ```
 */
export function checkLens<S, A>(
  lens: Lens<S, A>,
  domains: NoInfer<OpticDomains<S, A>>,
  options: RunOptions = {},
): void {
  checkSingle("Lens", LENS, lens, domains, options);
}

/** Checks that `preview` and `review` undo each other, and throws a `LawError` if not. */
export function checkPrism<S, A>(
  prism: Prism<S, A>,
  domains: NoInfer<OpticDomains<S, A>>,
  options: RunOptions = {},
): void {
  checkSingle("Prism", OPTIONAL | BUILD, prism, domains, options);
}

/** Checks the laws of a lens on the sources that have a focus, and throws a `LawError` if they do not hold. */
export function checkOptional<S, A>(
  optional: Optional<S, A>,
  domains: NoInfer<OpticDomains<S, A>>,
  options: RunOptions = {},
): void {
  checkSingle("Optional", OPTIONAL, optional, domains, options);
}

/** Checks the laws of a lens, reading and writing all the foci together. Throws a `LawError` if they do not hold. */
export function checkTraversal<S, A>(
  traversal: Traversal<S, A>,
  domains: NoInfer<OpticDomains<S, A>>,
  options: RunOptions = {},
): void {
  const { law, sameFoci, same } = prepare("Traversal", TRAVERSAL, traversal, domains, options);
  const write = (s: S, values: readonly A[], next = 0) =>
    traversal.modify(s, () => values[next++ % values.length] as A);
  law(["s", "as"], "set-get", "writing as in turn to the foci of s, then reading, gives them in turn", ({ s, as }) =>
    sameFoci(
      traversal.toArray(write(s, as)),
      traversal.toArray(s).map((_, index) => as[index % as.length] as A),
    ),
  );
  law(["s", "as"], "get-set", "writing the foci of s back, after as or at once, gives s", ({ s, as }) =>
    [s, write(s, as)].every((start) => same(write(start, traversal.toArray(s)), s)),
  );
  law(["s", "as", "bs"], "set-set", "writing as and then bs equals writing bs", ({ s, as, bs }) =>
    same(write(write(s, as), bs), write(s, bs)),
  );
}
