// What has to happen before the first paint, and so cannot wait for the islands' wasm.

const root = document.documentElement;

try {
  root.style.colorScheme = localStorage.getItem('hence-theme') ?? '';
} catch {
  // Where storage is blocked, the system's theme stays.
}

function shareTheme() {
  for (const { contentDocument } of document.querySelectorAll('iframe')) {
    contentDocument?.documentElement?.style.setProperty('color-scheme', root.style.colorScheme);
  }
}

/**
 * Fits an example into the gallery's page, which already has its heading.
 *
 * @param {HTMLIFrameElement} frame
 */
function adopt(frame) {
  const page = frame.contentDocument;
  if (!page) return;
  page.querySelector('body > header')?.toggleAttribute('hidden', true);
  page.addEventListener('click', (event) => {
    const link = /** @type {Element} */ (event.target).closest('a');
    if (link?.href && link.origin !== location.origin) link.target = '_top';
  });
  if ('snug' in frame.dataset) page.body.style.cssText = 'max-width: none; padding: 1.25rem';
  // In the next frame, since resizing what is being observed is an error.
  const fit = () => frame.style.setProperty('--content-height', `${page.documentElement.offsetHeight + 1}px`);
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(page.documentElement);
  shareTheme();
  frame.classList.add('ready');
}

new MutationObserver(shareTheme).observe(root, { attributeFilter: ['style'] });
document.addEventListener('load', ({ target }) => target instanceof HTMLIFrameElement && adopt(target), true);
