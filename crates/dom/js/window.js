// The listeners of `use_window_event`.

import { documentOf, native } from "./native.js";
import { enterRust, roots } from "./root.js";

/**
 * Calls `handler` for each event of this type that reaches the window, or that bubbles to the window
 * of a frame in which the root has content. Aborting the result stops it.
 * @param {number} id
 * @param {string} type
 * @param {(event: Event) => void} handler
 */
export function listenToWindow(id, type, handler) {
  const root = roots[id];
  const controller = new AbortController();
  if (!root) return controller;
  const { signal } = controller;
  /** @type {(event: Event) => void} */
  const hear = (event) => {
    if ((!begun || begun.has(event)) && (event.bubbles || event.currentTarget === window)) enterRust(root, () => handler(event));
  };
  // An event that is already on its way, such as the click that opened a menu, is not for the handler.
  // So until this task is over, only those count that have been seen going down.
  /** @type {WeakSet<Event> | null} */
  let begun = new WeakSet();
  const note = (/** @type {Event} */ event) => begun?.add(event);
  setTimeout(() => {
    begun = null;
  });

  const listenAround = (/** @type {Node} */ tree) => {
    const view = native(documentOf(tree), "defaultView");
    view?.addEventListener(type, note, true);
    view?.addEventListener(type, hear, { signal });
    setTimeout(() => view?.removeEventListener(type, note, true));
  };
  [document, ...root.trees].forEach(listenAround);
  root.treeWatchers.add(listenAround);
  signal.onabort = () => root.treeWatchers.delete(listenAround);
  return controller;
}
