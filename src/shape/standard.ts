/** One complaint of a {@link StandardSchema}. */
export interface StandardIssue {
  /** What is wrong. */
  readonly message: string;
  /** Where. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a {@link StandardSchema} answers: the value, or its issues. */
export type StandardResult<A> =
  { readonly value: A; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** A schema of any library that follows version 1 of Standard Schema, such as Zod, Valibot or ArkType. */
export interface StandardSchema {
  /** The schema's standard face. */
  readonly "~standard": {
    /** The version of the standard. */
    readonly version: 1;
    /** The library's name. */
    readonly vendor: string;
    /** Checks a value. Bifocal cannot use a schema that answers with a promise. */
    readonly validate: (value: unknown) => StandardResult<unknown> | Promise<StandardResult<unknown>>;
  };
}
