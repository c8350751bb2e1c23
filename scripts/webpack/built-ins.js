// What Safari 15.0 lacks and the pane, the functions or their libraries call. It runs first in each page and Worker.
(() => {
  function provide(owner, name, value) {
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  }
  function at(index) {
    const i = Math.trunc(index) || 0;
    return this[i < 0 ? this.length + i : i];
  }
  function findLastIndex(test, self) {
    let i = this.length - 1;
    while (i >= 0 && !test.call(self, this[i], i, this)) i--;
    return i;
  }
  function findLast(test, self) {
    return this[findLastIndex.call(this, test, self)];
  }
  for (const list of [Array.prototype, Object.getPrototypeOf(Int8Array.prototype)]) {
    for (const [name, method] of Object.entries({ at, findLast, findLastIndex })) provide(list, name, method);
  }
  provide(String.prototype, "at", at);
  provide(Object, "hasOwn", (object, key) => Object.prototype.hasOwnProperty.call(object, key));
  provide(globalThis.AbortSignal?.prototype ?? {}, "throwIfAborted", function () {
    if (this.aborted) throw this.reason ?? new DOMException("The work was canceled.", "AbortError");
  });
})();
