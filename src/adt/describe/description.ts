import type { Shape } from "../../shape/shape.js";
import type { StandardProps } from "./standard-props.js";

/** A run-time description of the type `A`, made with `t`, `data` or `newtype`. Each is a Standard Schema. */
export interface Description<out A> {
  /** The description as data. Its form is the library's own and may change. */
  readonly "~shape": Shape;
  /** What libraries that take a Standard Schema use. */
  readonly "~standard": StandardProps<A>;
}

/**
 * What can describe a part of a type: a {@link Description}, or another library's synchronous Standard Schema. It does
 * not mention the described type, so that two descriptions can refer to each other while both are being inferred.
 */
export interface Describable {
  /** What marks a Standard Schema. */
  readonly "~standard": { readonly version: 1; readonly vendor: string };
}

/** One of the two types that the Standard Schema `D` carries. */
type Carried<D, Side> = D extends { readonly "~standard": { readonly types?: infer T } }
  ? NonNullable<T>[Side & keyof NonNullable<T>]
  : never;

/** `Carried<D, Side>`. A union that comes out of a distribution takes the name of the alias that the user gives it. */
type Aliased<D, Side, Pass> = Pass extends 1 ? Carried<D, Side> : never;

/** The type that a description describes: `type Expr = Infer<typeof Expr>`. */
export type Infer<D> = Aliased<D, "output", D extends unknown ? 1 | 2 : never>;

/**
 * What `parse` accepts: the described type with no brands and nothing `readonly`, in which a field with a default may be
 * missing. It is the description's Standard Schema input type, and so the type of a form's values.
 *
 * @example
 * ```ts
 * import { type Input, newtype, parse, Right, t } from "bifocal";
 *
 * const Email = newtype("Email", t.string, { check: (text) => text.includes("@") });
 * const Invite = t.struct({ to: Email, seats: t.withDefault(t.number, 1) });
 *
 * const draft: Input<typeof Invite> = { to: "" };
 * draft.to = "desk@example.com";
 * parse(Invite, draft); // => Right({ to: Email("desk@example.com"), seats: 1 })
 * ```
 */
export type Input<D> = Aliased<D, "input", D extends unknown ? 1 | 2 : never>;

/** `URL`, spelt so that it compiles in a project that has the types of neither a browser nor Node. */
export type GlobalUrl = typeof globalThis extends { readonly URL: { readonly prototype: infer Url } }
  ? Url
  : { readonly href: string };
