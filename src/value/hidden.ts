// Whether an instance has state that its own keys do not show.
import { perPrototype, prototypeOf } from "./built-in.js";
import { classesOf } from "./source/class-code.js";
import { privateMembers } from "./source/privates.js";

/** A property's getter. */
export type PropertyGetter = (this: object) => unknown;

const thrown = /* @__PURE__ */ Symbol();

function outcome(getter: PropertyGetter, receiver: object): unknown {
  try {
    return getter.call(receiver);
  } catch {
    return thrown;
  }
}

/** Whether `getter` looks into `this`. It is stopped at its first look, so it changes no instance. */
export function readsThis(getter: PropertyGetter): boolean {
  let reads = false;
  const stop = (): never => {
    reads = true;
    throw new Error();
  };
  const everyTrap = new Proxy({}, { get: () => stop });
  outcome(getter, new Proxy({}, everyTrap));
  return reads;
}

/** The getters that read nothing of `this`. Each is a constant, or looks the instance up somewhere else. */
const outwardGetters = /* @__PURE__ */ perPrototype((prototype) =>
  classesOf(prototype)
    .flatMap((each) => Reflect.ownKeys(each).map((key) => Reflect.getOwnPropertyDescriptor(each, key)?.get))
    .filter((getter): getter is PropertyGetter => getter !== undefined && !readsThis(getter)),
);

/** Whether `getter` knows `instance` from a stranger. A clock, or a new array each time, differs for no such reason. */
function recognises(getter: PropertyGetter, instance: object): boolean {
  const own = outcome(getter, instance);
  if (own === instance) return false;
  const strangers = outcome(getter, {});
  return typeof own !== typeof strangers || (!Object.is(own, strangers) && Object.is(own, outcome(getter, instance)));
}

/** Whether the class of `instance` keeps state for it in private fields, or behind getters that look elsewhere. */
export function hasHiddenState(instance: object): boolean {
  const prototype = prototypeOf(instance);
  if (prototype === Object.prototype || prototype === null) return false;
  return (
    privateMembers(prototype).includes("field") || outwardGetters(prototype).some((get) => recognises(get, instance))
  );
}
