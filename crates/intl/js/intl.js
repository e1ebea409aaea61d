// The browser's side of hence-intl: its `Intl`, the document's language, and downloads.

/** In the order of `Service` in src/service.rs. */
const SERVICES = ["NumberFormat", "DateTimeFormat", "PluralRules", "RelativeTimeFormat", "ListFormat"];

/**
 * Making a formatter costs far more than using one.
 * @type {Map<string, any>}
 */
const formatters = new Map();

/**
 * Gives nothing if `Intl` refuses the locale, an option or the value.
 * @type {(service: number, locale: string, options: string, number: number, text: string) => string | undefined}
 */
export function format(service, locale, options, number, text) {
  try {
    if (!SERVICES[service]) return `${number}`;
    const key = `${service} ${locale} ${options}`;
    let formatter = formatters.get(key);
    if (!formatter) {
      const pairs = options.split(" ").map((pair) => pair.split("="));
      const settings = Object.fromEntries(pairs.map(([name, value]) => [name, value !== "false" && value]));
      if (formatters.size > 999) formatters.clear();
      formatters.set(key, (formatter = new /** @type {any} */ (Intl)[SERVICES[service]](locale, settings)));
    }
    if (service === 2) return formatter.select(number);
    if (service === 3) return formatter.format(number, text);
    return formatter.format(service === 4 ? text.split("\0") : text || number);
  } catch {}
}

/**
 * Sets an attribute of `<html>`, or with no value removes it. Returns what it was.
 * @type {(name: string, value: string) => string}
 */
export function swap(name, value) {
  const html = document.documentElement;
  const before = html.getAttribute(name) ?? "";
  if (value) html.setAttribute(name, value);
  else html.removeAttribute(name);
  return before;
}

/**
 * Calls `done` once, with the body or with why there is none. It stops reading past `limit` bytes.
 * @type {(url: string, limit: number, timeout: number, done: (body: Uint8Array, failure: string) => void) => Promise<void>}
 */
export async function download(url, limit, timeout, done) {
  let body = new Uint8Array();
  let failure = "";
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(timeout) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const reader = response.body?.getReader();
    const chunks = [];
    for (let size = 0, chunk; size <= limit && (chunk = (await reader?.read())?.value); size += chunk.length) chunks.push(chunk);
    await reader?.cancel();
    body = new Uint8Array(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    failure = /** @type {Error} */ (error).message || "the request failed";
  }
  done(body, failure);
}
