// The window's history, and where the page is scrolled on each of its entries.
//
// The browser's own restoration runs before the old page is rendered again, so it is turned off
// while a router is mounted.

/** Routers in other modules on the page hear this too. */
const NAVIGATED = "hence:navigate";
/** The property of `history.state` that names an entry, and the item in `sessionStorage`. */
const NAME = "hence:scroll";
const ENTRIES_KEPT = 100;
const PATIENCE_MS = 10_000;

/** @typedef {[left: number, top: number]} Position */

/** @type {Record<string, Position>} */
let positions = {};
let entry = "";
/**
 * Where the page has yet to get to: a position, or `true` for the fragment or else the top.
 * @type {Position | boolean}
 */
let goal = false;
/** Not 0 once the page has been found too short. From then on, the user may take over. */
let frame = 0;
let routers = 0;
let listeners = 0;
/** @type {AbortController} */
let listening;

/** @param {boolean} inHash */
export function address(inHash) {
  return inHash ? location.hash.slice(1) : location.pathname + location.search + location.hash;
}

/**
 * @param {boolean} inHash
 * @param {string} to
 * @param {boolean} replaces
 * @param {boolean} scrolls
 */
export function navigate(inHash, to, replaces, scrolls) {
  const url = (inHash ? location.href.split("#")[0] + "#" : location.origin) + to;
  remember();
  if (scrolls || !replaces) {
    entry = newEntry();
    aim(scrolls);
  }
  try {
    history[replaces ? "replaceState" : "pushState"]({ [NAME]: entry }, "", url);
  } catch {
    // Safari throws when a page changes its history too often.
    location[replaces ? "replace" : "assign"](url);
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
  (listeners ? addEventListener : removeEventListener)("popstate", traverse);
  for (const type of ["popstate", NAVIGATED]) (isOn ? addEventListener : removeEventListener)(type, listener);
}

/** @param {boolean} isOn Whether a router is mounting, or unmounting. */
export function manageScroll(isOn) {
  if (!isOn) {
    if (--routers) return;
    leave();
    aim(false);
    return listening.abort();
  }
  if (routers++) return;
  listening = new AbortController();
  /** @type {(type: string, listener: () => void) => void} */
  const on = (type, listener) =>
    addEventListener(type, listener, { signal: listening.signal, passive: true, capture: true });
  on("scroll", remember);
  on("pagehide", leave);
  on("pageshow", () => (history.scrollRestoration = "manual"));
  for (const type of ["wheel", "touchmove", "pointerdown", "keydown"]) on(type, () => frame && aim(false));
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
 * @param {string} fragment
 */
export function settle(fragment) {
  const deadline = performance.now() + PATIENCE_MS;
  let lastSize = "";
  const attempt = () => {
    if (!goal) return;
    const target = goal === true && fragment && document.getElementById(fragment);
    const [left, top] = goal === true ? [0, 0] : goal;
    const { scrollWidth, scrollHeight } = document.documentElement;
    const size = scrollWidth + " " + scrollHeight;
    if (target) {
      target.scrollIntoView();
      target.focus({ preventScroll: true });
    } else if (size !== lastSize) {
      scrollTo({ left, top, behavior: "instant" });
    }
    lastSize = size;
    const isThere = goal === true ? target || !fragment : Math.hypot(scrollX - left, scrollY - top) < 2;
    if (isThere || performance.now() > deadline) goal = false;
    else frame = requestAnimationFrame(attempt);
  };
  cancelAnimationFrame(frame);
  attempt();
}

/** @param {Position | boolean} next */
function aim(next) {
  cancelAnimationFrame(frame);
  frame = 0;
  goal = next;
}

function traverse() {
  if (!routers) return;
  // An entry with no name is a new one from a plain `#` link, and the page may have moved already.
  if (history.state?.[NAME]) remember();
  arrive(true);
}

/** @param {boolean} scrollsIfNew */
function arrive(scrollsIfNew) {
  history.scrollRestoration = "manual";
  entry = history.state?.[NAME];
  if (!entry) history.replaceState({ ...history.state, [NAME]: (entry = newEntry()) }, "");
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

function newEntry() {
  return String(Math.random());
}
