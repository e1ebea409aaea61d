// What Rust imports. `hydrate.js` adds to it.

export { apply, close, crash, currentEvent, elementAt, freeNumber, invoke, open, readNumber, readText, report, setFallback, stash } from "./root.js";
export { afterInput, afterPaint, hasInput, now, wake, wakeAt } from "./schedule.js";
export { listenToWindow } from "./window.js";
