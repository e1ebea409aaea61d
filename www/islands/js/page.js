// The page around the islands: see src/page.rs.

/** @type {(id: string, name: string) => string | undefined} */
export const data = (id, name) => document.getElementById(id)?.dataset[name];

export const fragment = () => location.hash.slice(1);

/** @param {string} id Replaces the address's fragment, without scrolling or adding to the history. */
export const setFragment = (id) => history.replaceState(null, '', `#${id}`);

/** @type {(id: string, isShown: boolean) => void} */
export const setShown = (id, isShown) => document.getElementById(id)?.toggleAttribute('hidden', !isShown);

/** @param {string} id */
export const focus = (id) => document.getElementById(id)?.focus();

export const theme = () => document.documentElement.style.colorScheme;

/** @param {string} scheme `light`, `dark`, or empty for the system's. The next page's `early.js` restores it. */
export function setTheme(scheme) {
  document.documentElement.style.colorScheme = scheme;
  try {
    localStorage.setItem('hence-theme', scheme);
  } catch {
    // Where storage is blocked, the choice lasts for this page.
  }
}
