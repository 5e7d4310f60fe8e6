import { type Code, js, mentions, verbatim } from "../../compile/code.js";
import { bracketed } from "../../compile/layout.js";
import type { Operation } from "../operation.js";
import type { Subject } from "../plan/subject.js";
import { hasManyCases, indexerBody } from "./indexer.js";
import { hasTable, type Target } from "./target.js";
import { Writer } from "./writer.js";

/** A parameter and its type, which is asked for only where types are written. */
export type TypedParameter = readonly [name: Code, type: () => Code];

/** What all the operations in one piece of output share. */
export class Writers {
  readonly target: Target;
  readonly #writers = new Map<Operation, Writer>();
  readonly #indexers = new Map<Subject, Code>();

  constructor(target: Target) {
    this.target = target;
  }

  of(operation: Operation): Writer {
    const writer = this.#writers.get(operation) ?? new Writer(this, operation);
    this.#writers.set(operation, writer);
    return writer;
  }

  /** The function that gives the position of a union's member, of a literal, or of a tag. */
  indexer(subject: Subject): Code {
    const { target } = this;
    if (hasTable(target, subject) || hasManyCases(subject)) return target.lookUp(subject);
    const name = this.#indexers.get(subject) ?? this.#writeIndexer(subject);
    this.#indexers.set(subject, name);
    return name;
  }

  /** `function name(…) { … }`. TypeScript can be set to refuse a parameter that is not used, so such a one gets a `_`. */
  function(name: Code, parameters: readonly TypedParameter[], result: () => Code, body: Code): Code {
    const isTyped = this.target.typeOf !== undefined;
    const declared = parameters.map(([parameter, type]) =>
      isTyped ? js`${verbatim(mentions(body, parameter) ? "" : "_")}${parameter}: ${type()}` : parameter,
    );
    return js`
      function ${name}${bracketed("()", declared)}${isTyped ? js`: ${result()}` : []} {
        ${body}
      }
    `;
  }

  #writeIndexer(subject: Subject): Code {
    const { target } = this;
    const name = target.names.fresh(`indexOf${target.labelOf(subject)}`);
    const parameter: TypedParameter = [target.variables.x, () => js`unknown`];
    const write = () => this.function(name, [parameter], () => js`number`, indexerBody(target, subject));
    return target.declare({ name, write });
  }
}
