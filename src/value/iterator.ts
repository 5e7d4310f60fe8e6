/** A base class with the prototype of the engine's own iterators, and so with `map`, `take` and the rest if it has them. */
export const BuiltInIterator = /* @__PURE__ */ (() => {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
  return Base as unknown as new () => object;
})();
