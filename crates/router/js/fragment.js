// What a plain link to a fragment does, and `pushState` does not.

/** A fragment that names no element, and unlike the empty one does not scroll. */
const NOWHERE = "hence:nowhere";
const MARKING = Symbol.for("hence:marking");

/**
 * The element that a fragment names, by the rules of HTML.
 * @param {string} fragment as it is in the address
 * @returns {Element | null}
 */
export function findTarget(fragment) {
  if (!fragment) return null;
  // Unlike `decodeURIComponent`, this takes a stray `%`.
  const decoded = new URLSearchParams("=" + fragment.replace(/[+&]/g, encodeURIComponent)).get("") ?? "";
  /** @param {string} name */
  const named = (name) =>
    document.getElementById(name) ?? [...document.getElementsByName(name)].find((it) => it.localName === "a");
  return named(fragment) ?? named(decoded) ?? null;
}

/**
 * Has the browser go to a fragment, with no trace in its history. It reveals the element, scrolls to
 * it, has it match `:target`, and has the Tab key go on from there. Script has no other way to do
 * the last two.
 * @param {string | null} fragment `null` only ends the last element's time as the target
 */
export function markTarget(fragment) {
  const { state } = history;
  const here = location.href;
  const url = here.split("#")[0] + "#" + (fragment ?? NOWHERE);
  Reflect.set(window, MARKING, true);
  try {
    // From the same URL, there is no `hashchange`.
    if (url !== here) history.replaceState(state, "", url);
    location.replace(url);
    history.replaceState(state, "", here);
  } catch {
    // Safari throws when a page changes its history too often.
    findTarget(fragment ?? "")?.scrollIntoView();
  }
  Reflect.deleteProperty(window, MARKING);
}

/** Whether a `popstate` comes from `markTarget`, in this module or another, and so is no move. */
export function isMarking() {
  return MARKING in window;
}

/**
 * Sends `hashchange` if the URL has only gained a fragment, or changed it.
 * @param {string} oldURL
 */
export function announceFragment(oldURL) {
  const newURL = location.href;
  if (newURL !== oldURL && newURL.startsWith(oldURL.split("#")[0] + "#")) {
    setTimeout(() => dispatchEvent(new HashChangeEvent("hashchange", { oldURL, newURL })));
  }
}
