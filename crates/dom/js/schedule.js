// When Rust is called back: soon, after the paint, after input, or at a time.

import { FLUSH, PAINTED, RESUME } from "./codes.js";
import { roots } from "./root.js";

/**
 * By number, whether a root has a flush on its way.
 * @type {boolean[]}
 */
const woken = [];

/** How much work has been asked for since the browser last had a turn, and when the first was. */
let requests = 0;
let firstRequest = 0;

/**
 * Calls `work` in a microtask, so that the next frame shows its result. The browser can neither
 * paint nor take input until microtasks run out, so a chain of them goes on in a task after 8 ms.
 * The first three are exempt: one slow render is no chain, and its sequel belongs in its frame.
 * @param {() => void} work
 */
export function soon(work) {
  if (requests === 0) {
    firstRequest = now();
    setTimeout(() => {
      requests = 0;
    });
  }
  requests++;
  if (requests > 3 && now() - firstRequest > 8) setTimeout(work);
  else queueMicrotask(work);
}

/** @param {number} id */
export function wake(id) {
  if (woken[id]) return;
  woken[id] = true;
  soon(() => {
    woken[id] = false;
    roots[id]?.callRust(FLUSH);
  });
}

/** @param {number} id */
export function afterPaint(id) {
  let root = roots[id];
  const run = () => {
    const waiting = root;
    root = undefined;
    waiting?.callRust(PAINTED);
  };
  requestAnimationFrame(() => setTimeout(run));
  // A hidden tab has no frames.
  setTimeout(run, 100);
}

/**
 * A message is the one task that comes at once: nested timers wait for 4 ms each.
 * @param {number} id
 */
export function afterInput(id) {
  const root = roots[id];
  if (!root || root.port) return;
  const { port1, port2 } = new MessageChannel();
  // The root holds it, or it could be collected before the message arrives.
  root.port = port1;
  port1.onmessage = () => {
    port1.close();
    root.port = undefined;
    root.callRust(RESUME);
  };
  port2.postMessage(id);
}

/** Only Chromium can tell. */
export function hasInput() {
  return /** @type {any} */ (navigator).scheduling?.isInputPending();
}

export function now() {
  return performance.now();
}

/**
 * @param {number} id
 * @param {number} time Negative for never.
 */
export function wakeAt(id, time) {
  const root = roots[id];
  if (!root) return;
  clearTimeout(root.timer);
  // A longer delay overflows, and fires at once.
  if (time >= 0) root.timer = setTimeout(wake, Math.min(Math.ceil(time - now()), 2 ** 31 - 1), id);
}
