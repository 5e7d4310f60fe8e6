import { js } from "../../../compile/code.js";
import { LENS } from "../abilities.js";
import type { OneStep } from "../link.js";
import { finish, oneFocus } from "../run/site.js";

/** The focus, or a default in place of `null` or `undefined`. */
export const withDefault: OneStep = {
  name: "withDefault",
  abilities: LENS,
  removes: false,
  get: (source, link) => source ?? link.argument,
  set: (_, value) => value,
  emit: (site) =>
    oneFocus(site, js`const ${site.focus} = ${site.source} ?? ${site.argument};`, finish(site, site.result)),
};
