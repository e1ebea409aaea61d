// What happened to the server's elements before the app was there to hear of it. No record of those
// events exists, so they are read from the state that they left, and sent again.

import { documentOf, native, treeOf } from "./native.js";

/** @import { Root } from "./types.js" */
/** @typedef {(element: any) => unknown} Test Gives, or promises, whether the event has happened. */

const MEDIA = "audio,video";
const HAVE_METADATA = 1;
const HAVE_CURRENT_DATA = 2;
const HAVE_FUTURE_DATA = 3;
const HAVE_ENOUGH_DATA = 4;
const NETWORK_NO_SOURCE = 3;
const TRACK_LOADED = 2;
const TRACK_ERROR = 3;

/**
 * The `details` and `dialog` elements that were rendered open, and that the user has closed.
 * @type {WeakSet<Element>}
 */
export const closedByUser = new WeakSet();

/** @type {Test} */
const hasFinished = (image) => image.complete && (image.currentSrc || image.src);

/**
 * An SVG with no size of its own has no width either.
 * @type {(image: HTMLImageElement) => Promise<boolean>}
 */
const isShown = async (image) => image.naturalWidth > 0 || image.decode().then(() => true, () => false);

/** @type {Test} */
function hasFrameLoaded({ contentDocument: page, src, srcdoc }) {
  if (!page) return performance.getEntriesByName(src).length;
  // A frame has a blank document until its own arrives.
  return page.readyState === "complete" && (page.URL !== "about:blank" || !(src || srcdoc));
}

/** @type {Test} */
const isOpen = (element) => element.open || (element.popover && element.matches(":popover-open"));

/** @type {Test} */
const hasFocus = (element) => native(treeOf(element), "activeElement") === element;

/**
 * Where the user is. These are sent at once, before the user's edits.
 * @type {[type: string, selector: string, test: Test, kind: string][]}
 */
const PRESENCE = [
  ["focus", ":focus-within", hasFocus, "FocusEvent"],
  ["focusin", ":focus-within", hasFocus, "FocusEvent"],
  ["pointerenter", ":hover", () => true, "PointerEvent"],
  ["mouseenter", ":hover", () => true, "MouseEvent"],
];

/**
 * The browser changes the state first and sends these in a later task, so they wait for that.
 * @type {[type: string, selector: string, test: Test][]}
 */
const HISTORY = [
  ["load", "img", (image) => hasFinished(image) && isShown(image)],
  ["load", "iframe", hasFrameLoaded],
  ["load", "link", (link) => link.sheet],
  ["load", "track", (track) => track.readyState === TRACK_LOADED],
  ["error", "img", (image) => hasFinished(image) && isShown(image).then((shown) => !shown)],
  ["error", MEDIA, (media) => media.error],
  ["error", "source", (source) => source.parentNode.networkState === NETWORK_NO_SOURCE && !source.parentNode.src],
  ["error", "track", (track) => track.readyState === TRACK_ERROR],
  ["durationchange", MEDIA, (media) => media.readyState >= HAVE_METADATA],
  ["loadedmetadata", MEDIA, (media) => media.readyState >= HAVE_METADATA],
  ["loadeddata", MEDIA, (media) => media.readyState >= HAVE_CURRENT_DATA],
  ["canplay", MEDIA, (media) => media.readyState >= HAVE_FUTURE_DATA],
  ["canplaythrough", MEDIA, (media) => media.readyState >= HAVE_ENOUGH_DATA],
  ["play", MEDIA, (media) => !media.paused || media.played.length],
  ["playing", MEDIA, (media) => media.played.length],
  ["timeupdate", MEDIA, (media) => media.currentTime],
  ["pause", MEDIA, (media) => media.paused && media.played.length],
  ["ended", MEDIA, (media) => media.ended],
  ["volumechange", MEDIA, (media) => media.volume !== 1 || media.muted !== media.defaultMuted],
  ["ratechange", MEDIA, (media) => media.playbackRate !== 1],
  ["toggle", "details,dialog,[popover]", (element) => isOpen(element) || closedByUser.has(element)],
  ["close", "dialog", (dialog) => !dialog.open && closedByUser.has(dialog)],
  ["scroll", "*", (element) => native(element, "scrollTop") || native(element, "scrollLeft")],
];

/**
 * @param {Element} element
 * @param {string} type
 */
function send(element, type, kind = type === "toggle" ? "ToggleEvent" : "Event") {
  const view = native(documentOf(element), "defaultView");
  const [oldState, newState] = type === "toggle" && isOpen(element) ? ["closed", "open"] : ["open", "closed"];
  const options = { bubbles: type === "focusin", oldState, newState };
  if (view && native(element, "isConnected")) native(element, "dispatchEvent", new (view[kind] ?? view.Event)(type, options));
}

/**
 * Finds the events that the root's handlers have missed. Returns a function that sends them, but
 * for those that have come by themselves in the meantime.
 * @param {Root} root
 */
export function findMissedEvents(root) {
  const controller = new AbortController();
  /** @type {(rules: [string, string, Test, string?][]) => (() => void)[]} */
  const find = (rules) =>
    rules.filter(([type]) => root.events.has(type)).flatMap(([type, selector, test, kind]) =>
      [...native(root.blocks[0].nodes[0], "querySelectorAll", selector)].filter(test).map((element) => {
        let isHeard = false;
        const hear = () => {
          isHeard = true;
        };
        native(element, "addEventListener", type, hear, { signal: controller.signal });
        return () => {
          const sendIf = (/** @type {unknown} */ hasHappened) => {
            if (hasHappened && !isHeard) send(element, type, kind);
          };
          const answer = test(element);
          return answer instanceof Promise ? answer.then(sendIf) : sendIf(answer);
        };
      }));
  const presence = find(PRESENCE);
  const history = find(HISTORY);
  return () => {
    for (const sendOne of presence) sendOne();
    setTimeout(() => Promise.all(history.map((sendOne) => sendOne())).then(() => controller.abort()));
  };
}
