// Reloads the page when its example has been rebuilt, and shows compile errors over it.

const page = new URL(import.meta.url).searchParams;

const overlay = document.createElement('pre');
overlay.id = 'build-error';
overlay.role = 'alert';
overlay.style.cssText = `
  position: fixed; inset: 0; z-index: 2147483647; margin: 0; padding: 1.5rem; overflow: auto;
  border-top: 4px solid #f0635a; background: #1b1917; color: #f3efe9; text-align: left;
  font: 14px/1.5 ui-monospace, monospace;`;

/** @param {MessageEvent<string>} message */
function onBuild(message) {
  /** @type {{ version: number, error: string | null }} */
  const { version, error } = JSON.parse(message.data);
  if (error !== null) {
    overlay.textContent = error;
    document.documentElement.append(overlay);
  } else if (String(version) === page.get('version')) {
    overlay.remove();
  } else {
    events?.close();
    location.reload();
  }
}

/** @type {EventSource | undefined} */
let events;

// A browser opens only six connections to a server, so hidden tabs give theirs back.
function listenWhileVisible() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(`/__live/events/${page.get('name')}`);
  events.addEventListener('message', onBuild);
}

// An example's page in the gallery listens for its frame, and reloads the source with it.
if (!window.frameElement?.closest('.running')) {
  document.addEventListener('visibilitychange', listenWhileVisible);
  listenWhileVisible();
}
