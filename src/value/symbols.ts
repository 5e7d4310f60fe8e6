// Registered symbols, so that two copies of the package agree, and nothing need import HashMap to recognise one.

/**
 * The key of a method by which a class supplies its own shallow copy. Updates call it, then assign the changed field
 * on the result. A class with `#private` fields needs one, as nothing else can copy them.
 *
 * @example
 * ```ts
 * import { copy, optic } from "bifocal";
 *
 * class Account {
 *   #pin: number;
 *   owner: string;
 *   constructor(owner: string, pin: number) {
 *     this.owner = owner;
 *     this.#pin = pin;
 *   }
 *   opensWith(pin: number): boolean {
 *     return pin === this.#pin;
 *   }
 *   [copy](): Account {
 *     return new Account(this.owner, this.#pin);
 *   }
 * }
 *
 * optic<Account>().prop("owner").set(new Account("shop", 1234), "café").opensWith(1234); // => true
 * ```
 */
export const copy: unique symbol = /* @__PURE__ */ Symbol.for("bifocal.copy");

/** Whether `key` is the one under which Immer or MobX tracks an object. It is no part of the object's state. */
export const isTracking = (key: PropertyKey): boolean =>
  typeof key === "symbol" && ["Symbol(immer-state)", "Symbol(mobx administration)"].includes(String(key));

/** `true` on a HashMap. */
export const mapMark: unique symbol = /* @__PURE__ */ Symbol.for("bifocal.map");

/** `true` on a HashSet. */
export const setMark: unique symbol = /* @__PURE__ */ Symbol.for("bifocal.set");
