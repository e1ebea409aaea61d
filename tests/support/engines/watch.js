// The first script of every page. WebKit's driver shows neither the console nor exceptions, so the
// page tells the proxy.

{
  document.currentScript?.remove();

  /** @type {(type: string, text: string) => void} */
  const report = (type, text) => {
    const request = new XMLHttpRequest();
    // Synchronous, so that the test knows before the call that caused this returns.
    request.open('POST', '/__watch', false);
    request.send(JSON.stringify({ type, text }));
  };

  for (const [method, type] of /** @type {const} */ ([['error', 'error'], ['warn', 'warning']])) {
    const original = console[method];
    console[method] = (...parts) => {
      report(type, parts.map(String).join(' '));
      original(...parts);
    };
  }

  /** @param {any} error */
  const thrown = (error) => report('thrown', `${error}\n${error?.stack ?? ''}`);
  addEventListener('error', (event) => event instanceof ErrorEvent && thrown(event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => thrown(event.reason));
  addEventListener('securitypolicyviolation', (event) => report('error', `${event.violatedDirective} refused ${event.blockedURI}`));
  for (const type of ['DOMContentLoaded', 'hashchange']) addEventListener(type, () => report('address', location.href));
}
