// The overlay that a debug build shows when a root fails. Release builds leave this file out.

// Named images hide the document's own properties.
const create = (/** @type {string} */ tag) => Document.prototype.createElement.call(document, tag);

/** @param {string} message */
export function showOverlay(message) {
  const overlay = create("div");
  overlay.role = "alert";
  overlay.dataset.henceOverlay = "";
  overlay.style.cssText = `position: fixed; inset: auto 0 0; z-index: 2147483647; max-height: 60vh;
    overflow: auto; padding: 1rem 1.5rem; border-top: 4px solid #f87171; background: #1c1917;
    color: #fafaf9; font: 14px/1.5 ui-monospace, monospace; white-space: pre-wrap; text-align: left`;
  const dismiss = create("button");
  dismiss.textContent = "Dismiss";
  dismiss.style.cssText = "float: right; margin-left: 1rem";
  dismiss.addEventListener("click", () => overlay.remove());
  overlay.append(dismiss, message);
  Reflect.get(Document.prototype, "documentElement", document).append(overlay);
}
