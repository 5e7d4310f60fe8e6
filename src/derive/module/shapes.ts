import { type Code, js, mentions, objectKey } from "../../compile/code.js";
import { normalOf } from "../../shape/normalize.js";
import type { Subject } from "../plan/subject.js";
import type { File } from "./file.js";
import { camelCase } from "./labels.js";
import { deservesName } from "./naming.js";
import type { ModuleRequest, TypeParameter } from "./request.js";
import { spellSubject, type Spelling } from "./spelling.js";

/** Writes the shapes of one file as data. Each constant is lazy, so their order is free and loading them costs little. */
export class Shapes {
  readonly #file: File;
  readonly #request: ModuleRequest;
  readonly #spelling: Spelling;

  constructor(file: File, request: ModuleRequest) {
    this.#file = file;
    this.#request = request;
    this.#spelling = {
      t: file.names.fresh("t"),
      operands: [file.variables.x, file.variables.y],
      shape: (shape) => this.#inside(normalOf(shape)),
      variant: (variant) => this.#inside(variant),
      own: (fn) => file.own(fn),
      baseOf: (subject) => file.baseOf(subject),
    };
  }

  /** The name of the constant for `given`. */
  constantOf(given: Subject): Code {
    const file = this.#file;
    const subject = file.catalog.representative(given);
    const parameter = file.catalog.parameterOf(subject);
    if (parameter && !file.scope.operation) return file.argumentName("shape", parameter);
    const isVariant = subject.kind === "variant";
    const name = file.nameFor("shape", subject, camelCase(file.labelOf(subject)) + (isVariant ? "Case" : "Shape"));
    const write = (): Code => {
      const { t } = this.#spelling;
      const body = parameter
        ? this.#argument(parameter, subject)
        : (this.#elsewhere(subject) ?? spellSubject(this.#spelling, subject));
      const type = file.runtime(isVariant ? "LazyVariant" : "Shape");
      const make = file.runtime(isVariant ? "lazyVariant" : "lazyShape");
      const builder = js`(${mentions(body, t) ? t : []}) => ${body.text.startsWith("{") ? js`(${body})` : body}`;
      return js`const ${name}: ${type} = /* @__PURE__ */ ${make}(${builder});`;
    };
    return file.declare({ subject, name, write, section: "shapes" });
  }

  #elsewhere(subject: Subject): Code | undefined {
    return subject.kind === "variant" ? undefined : this.#request.shapeSourceOf?.(subject.shape);
  }

  #inside(given: Subject): Code {
    const file = this.#file;
    const subject = file.catalog.representative(given);
    // Behind a lazy constant, the user's values are not read while modules load, which may be in a cycle.
    const readsUser = subject.kind === "newtype" || subject.kind === "instance" || this.#elsewhere(subject);
    const isDeclared =
      readsUser || file.catalog.parameterOf(subject) || file.isShared(subject) || deservesName(subject);
    return isDeclared ? this.constantOf(subject) : spellSubject(this.#spelling, subject);
  }

  /** A type parameter, as a walk sees it: its constraint, with the one function that the caller gave. */
  #argument(parameter: TypeParameter, subject: Subject): Code {
    const { operation } = this.#file.scope;
    const constraint = "inner" in subject ? this.#spelling.shape(subject.inner) : js`${this.#spelling.t}.unknown`;
    const given = this.#file.argumentName(operation ?? "shape", parameter);
    return js`{ kind: "custom", inner: ${constraint}, instances: { ${objectKey(operation ?? "")}: ${given} as never } }`;
  }
}
