// What Rust imports. `hydrate.js` adds to it.

export { apply, close, crash, currentEvent, elementAt, freeNumber, invoke, listenToWindow, open, readNumber, readText, report, setFallback, stash } from "./root.js";
export * from "./schedule.js";
