// What Rust imports. `hydrate.js` adds to it.

export { afterPaint, apply, close, crash, currentEvent, elementAt, freeNumber, invoke, listenToWindow, now, open, readNumber, readText, report, setFallback, stash, wake, wakeAt } from "./root.js";
