// The window's history, and where the page is scrolled on each of its entries.
//
// The browser's own restoration runs before the old page is rendered again, so it is turned off
// while a router is mounted.

import { announceFragment, findTarget, isMarking, markTarget } from "./fragment.js";

/** Routers in other modules on the page hear this too. */
const NAVIGATED = "hence:navigate";
/** The item in `sessionStorage`, and the property of `history.state` that may name an entry. */
const NAME = "hence:scroll";
const ENTRIES_KEPT = 100;
const PATIENCE_MS = 10_000;

/** @typedef {[left: number, top: number]} Position */

/** @type {Record<string, Position>} */
let positions = {};
let entry = "";
/** The window's URL, and the address without its fragment, when a page was last rendered. */
let shownUrl = "";
let shownPage = "";
/**
 * Where the page has yet to get to: a position, or `true` for the fragment or else the top.
 * @type {Position | boolean}
 */
let goal = false;
/**
 * The next attempt, once the page has been found too short. From then on, the user may take over.
 * @type {number | undefined}
 */
let frame;
let routers = 0;
let listeners = 0;
/** @type {AbortController} */
let listening;

/** @param {boolean} inHash */
export function address(inHash) {
  const { hash, href, pathname } = location;
  // `search` and `hash` would leave out a `?` or a `#` with nothing after it.
  return inHash ? hash.slice(1) : pathname + href.slice(href.search(/[?#]|$/));
}

/**
 * What comes before an address. `location.origin` would not do, as it is "null" for some schemes.
 * @param {string} url
 * @param {boolean} inHash
 */
function rootOf(url, inHash) {
  return inHash ? url.split("#")[0] : url.split("/", 3).join("/");
}

/**
 * The short `href` for an address, unless a `<base>` would have that lead elsewhere.
 * @param {boolean} inHash
 * @param {string} to
 */
export function href(inHash, to) {
  const root = rootOf(location.href, inHash);
  return (rootOf(document.baseURI, inHash) === root ? "" : root) + (inHash ? "#" : "") + to;
}

/**
 * @param {boolean} inHash
 * @param {string} to
 * @param {boolean} replaces
 * @param {boolean} scrolls
 */
export function navigate(inHash, to, replaces, scrolls) {
  const oldURL = location.href;
  const url = rootOf(oldURL, inHash) + (inHash ? "#" : "") + to;
  remember();
  if (scrolls || !replaces) aim(scrolls);
  try {
    if (replaces) history.replaceState(history.state, "", url);
    else history.pushState(null, "", url);
    entry = nameOfEntry();
    announceFragment(oldURL);
  } catch {
    // Safari throws when a page changes its history too often.
    if (replaces) location.replace(url);
    else location.assign(url);
  }
  remember();
  dispatchEvent(new Event(NAVIGATED));
}

/** @param {number} steps */
export function go(steps) {
  history.go(steps);
}

/**
 * @param {() => void} listener
 * @param {boolean} isOn
 */
export function listen(listener, isOn) {
  listeners += isOn ? 1 : -1;
  // Ahead of every listener, since the new page renders as soon as one of those returns.
  if (listeners) addEventListener("popstate", traverse);
  else removeEventListener("popstate", traverse);
  for (const type of ["popstate", NAVIGATED]) {
    if (isOn) addEventListener(type, listener);
    else removeEventListener(type, listener);
  }
}

/** @param {boolean} isOn Whether a router is mounting, or unmounting. */
export function manageScroll(isOn) {
  if (!isOn) {
    routers--;
    if (routers > 0) return;
    leave();
    aim(false);
    return listening.abort();
  }
  routers++;
  if (routers > 1) return;
  listening = new AbortController();
  /** @type {(type: string, listener: () => void) => void} */
  const on = (type, listener) =>
    addEventListener(type, listener, { signal: listening.signal, passive: true, capture: true });
  on("scroll", remember);
  on("pagehide", leave);
  on("pageshow", () => {
    history.scrollRestoration = "manual";
  });
  for (const type of ["wheel", "touchmove", "pointerdown", "keydown"]) {
    on(type, () => {
      if (frame) aim(false);
    });
  }
  try {
    positions = { ...JSON.parse(sessionStorage[NAME]), ...positions };
  } catch {
    // Nothing is stored, or storage is blocked.
  }
  // The user may have scrolled a page from the server before the router started.
  arrive(!scrollY);
}

/**
 * Scrolls to the goal now that the page is rendered, and goes on trying while content arrives.
 * @param {boolean} inHash
 */
export function settle(inHash) {
  const [page, ...rest] = address(inHash).split("#");
  const fragment = rest.join("#");
  const isTop = /^(top)?$/i.test(fragment);
  // A link within the page leaves it where it is, unless the fragment names a place.
  const startsAtTop = page !== shownPage || isTop;
  shownPage = page;
  shownUrl = location.href;
  const deadline = performance.now() + PATIENCE_MS;
  let lastSize = "";
  /** @type {Element | null | undefined} */
  let lastTarget;
  const attempt = () => {
    if (!goal) return;
    const target = findTarget(fragment);
    if (target !== lastTarget && ((goal === true && target) || target !== document.querySelector(":target"))) {
      markTarget(target && fragment);
      lastSize = "";
    }
    lastTarget = target;
    const [left, top] = goal === true ? [0, 0] : goal;
    const { scrollWidth, scrollHeight } = document.documentElement;
    const size = scrollWidth + " " + scrollHeight;
    if (size !== lastSize && (goal !== true || (!target && startsAtTop))) {
      scrollTo({ left, top, behavior: "instant" });
    }
    lastSize = size;
    const isThere = goal === true ? target || isTop : Math.hypot(scrollX - left, scrollY - top) < 2;
    if (isThere || performance.now() > deadline) goal = false;
    else frame = requestAnimationFrame(attempt);
  };
  if (frame) cancelAnimationFrame(frame);
  // After `popstate` the browser looks for the whole hash, finds nothing, and clears the target.
  if (inHash && fragment) frame = requestAnimationFrame(attempt);
  else attempt();
}

/** @param {Position | boolean} next */
function aim(next) {
  if (frame) cancelAnimationFrame(frame);
  frame = undefined;
  goal = next;
}

/** @param {Event} event */
function traverse(event) {
  if (isMarking()) return event.stopImmediatePropagation();
  if (!routers) return;
  const next = nameOfEntry();
  // A plain `#` link or `location.replace` may stay on the entry.
  if (next === entry) return aim(location.href !== shownUrl);
  // An unknown entry is a new one from a plain `#` link, and the page may have moved already.
  if (positions[next]) remember();
  arrive(true);
}

/** @param {boolean} scrollsIfNew */
function arrive(scrollsIfNew) {
  history.scrollRestoration = "manual";
  entry = nameOfEntry();
  aim(positions[entry] ?? scrollsIfNew);
}

/** A page that is too short for its goal so far must not lose that goal. */
function remember() {
  if (!goal) positions[entry] = [scrollX, scrollY];
}

function leave() {
  remember();
  history.scrollRestoration = "auto";
  try {
    sessionStorage[NAME] = JSON.stringify(Object.fromEntries(Object.entries(positions).slice(-ENTRIES_KEPT)));
  } catch {
    // Storage is blocked or full, so positions last only as long as the page.
  }
}

/**
 * `history.state` is any script's to use, so a name goes there only in a browser that gives entries
 * no keys, and only where it takes nothing away.
 * @returns {string}
 */
function nameOfEntry() {
  const key = Reflect.get(window, "navigation")?.currentEntry?.key;
  if (key) return key;
  const state = history.state ?? {};
  if (state.constructor !== Object) return location.href;
  if (!state[NAME]) history.replaceState({ ...state, [NAME]: String(Math.random()) }, "");
  return history.state[NAME];
}
