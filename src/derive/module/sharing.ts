// Types refer to each other in long chains and in cycles, so nothing here recurses.
import { type Code, verbatim } from "../../compile/code.js";
import { edgesOf } from "../../shape/graph.js";
import { normalOf } from "../../shape/normalize.js";
import { type Subject, subjectOfVariant } from "../plan/subject.js";
import { type Spelling, spellSubject } from "./spelling.js";

/** A subject directly inside another, with the name of its field if it has one. */
export interface InnerSubject {
  readonly subject: Subject;
  readonly field?: string | undefined;
}

/** The subjects directly inside `subject`. */
export function insideOf(subject: Subject): InnerSubject[] {
  if (subject.kind === "data") return subject.variants.map((variant) => ({ subject: subjectOfVariant(variant) }));
  if (subject.kind === "variant") {
    return subject.fields.map(({ name, shape }) => ({ subject: normalOf(shape), field: name }));
  }
  return edgesOf(subject.shape).map(({ shape, field }) => ({ subject: normalOf(shape), field: field?.name }));
}

/** Finds the subjects that are structurally the same: those that would be spelled alike. */
export class Sharing {
  /** Each subject that has been met, with the one that stands for it. Inner ones come first. */
  readonly representatives: Map<Subject, Subject> = new Map();
  /** Where each subject was first met. */
  readonly origins: Map<Subject, InnerSubject> = new Map();
  /** Subjects through which a cycle closes. */
  readonly #heads = new Set<Subject>();
  readonly #bySpelling = new Map<string, Subject>();
  readonly #ids = new Map<unknown, Code>();
  readonly #markOf: (subject: Subject) => unknown;
  readonly #spelling: Spelling = {
    t: verbatim(""),
    operands: [verbatim("x"), verbatim("y")],
    shape: (shape) => this.#idOfSubject(normalOf(shape)),
    variant: (variant) => this.#idOfSubject(variant),
    own: (fn) => this.#idOf(fn),
    baseOf: () => undefined,
  };

  /** Subjects stay apart unless `markOf` gives the same for them. */
  constructor(markOf: (subject: Subject) => unknown) {
    this.#markOf = markOf;
  }

  /** The one subject that stands for all those with the structure of `subject`. */
  of(subject: Subject): Subject {
    if (!this.representatives.has(subject)) this.#explore(subject);
    return this.representatives.get(subject) as Subject;
  }

  #idOf(thing: unknown): Code {
    const id = this.#ids.get(thing) ?? verbatim(`#${this.#ids.size}`);
    this.#ids.set(thing, id);
    return id;
  }

  #idOfSubject(subject: Subject): Code {
    return this.#idOf(this.representatives.get(subject) ?? subject);
  }

  #explore(root: Subject): void {
    const open = new Set([root]);
    const stack = [{ subject: root, left: insideOf(root).reverse() }];
    for (let top = stack[0]; top; top = stack[stack.length - 1]) {
      const next = top.left.pop();
      if (!next) {
        this.#finish(top.subject);
        open.delete(top.subject);
        stack.pop();
      } else if (open.has(next.subject)) this.#heads.add(next.subject);
      else if (!this.representatives.has(next.subject)) {
        open.add(next.subject);
        this.origins.set(next.subject, { subject: top.subject, field: next.field });
        stack.push({ subject: next.subject, left: insideOf(next.subject).reverse() });
      }
    }
  }

  #finish(subject: Subject): void {
    const discriminant = subject.kind === "variant" ? subject.tagField.name : "";
    const key = [
      this.#idOf(this.#markOf(subject)).text,
      spellSubject(this.#spelling, subject).text,
      discriminant,
    ].join();
    const twin = this.#bySpelling.get(key);
    if (!twin) this.#bySpelling.set(key, subject);
    // What is inside a head has been spelled with the head's own id.
    this.representatives.set(subject, twin && !this.#heads.has(subject) ? twin : subject);
  }
}
