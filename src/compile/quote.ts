/** Whether `name` can follow a dot, or stand bare as a key. Reserved words can. */
export const isIdentifierName = (name: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

/** Line separators, and lone surrogates, which Hermes leaves unescaped in JSON. A pair is matched only to be passed over. */
const unprintable = /[\ud800-\udbff][\udc00-\udfff]|[\u2028\u2029\ud800-\udfff]/g;

/** `text` as a string literal that stays on one line. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(unprintable, (found) =>
    found.length > 1 ? found : `\\u${found.charCodeAt(0).toString(16)}`,
  );

/** The source that reads the property `name`, to follow an expression: `.name` or `["a name"]`. */
export const member = (name: string): string => (isIdentifierName(name) ? `.${name}` : `[${quote(name)}]`);

/** `name` as a key in an object literal. Only in brackets does `__proto__` make a property there. */
export const literalKey = (name: string): string =>
  name === "__proto__" ? '["__proto__"]' : isIdentifierName(name) ? name : quote(name);
