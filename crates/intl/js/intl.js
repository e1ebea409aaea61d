// The browser's side of hence-intl: its `Intl`, the document's language, and fetched catalogues.
// The browser's own decoders read those, at a tenth of the bytes that hence-intl-syntax's would add.

import { canonical, direction, fallbacks } from "./locale.js";

// The values of `Service` in src/service.rs.
const PLURAL = 2;
const RELATIVE_TIME = 3;
const LIST = 4;
const DIGITS = 5;
const LOCALE = 6;
const FALLBACKS = 7;
const DIRECTION = 8;

/** By service, for those that `Intl` has a class for. */
const CLASSES = ["NumberFormat", "DateTimeFormat", "PluralRules", "RelativeTimeFormat", "ListFormat"];

/**
 * Making a formatter costs far more than using one.
 * @type {Map<string, any>}
 */
const formatters = new Map();

/**
 * By URL: the translations, why there are none, or `undefined` while they are on their way.
 * @type {Map<string, Map<string, string> | string | undefined>}
 */
const files = new Map();

/**
 * Gives nothing if `Intl` refuses the locale, an option or the value.
 * @type {(service: number, locale: string, options: string, number: number, text: string) => string | undefined}
 */
export function format(service, locale, options, number, text) {
  try {
    if (service === DIGITS) return `${number}`;
    if (service === LOCALE) return canonical(text);
    if (service === FALLBACKS) return fallbacks(canonical(text), locale);
    if (service === DIRECTION) return direction(canonical(text));
    const key = `${service} ${locale} ${options}`;
    let formatter = formatters.get(key);
    if (!formatter) {
      const pairs = options.split(" ").map((pair) => pair.split("="));
      const settings = Object.fromEntries(pairs.map(([name, value]) => [name, value !== "false" && value]));
      if (formatters.size > 999) formatters.clear();
      // A language with no plural rules would get the user's own, which a server cannot know.
      const locales = service === PLURAL ? [locale, "en"] : locale;
      const Formatter = /** @type {any} */ (Intl)[CLASSES[service]];
      formatter = new Formatter(locales, settings);
      formatters.set(key, formatter);
    }
    // 0.29 times 100 is 28.999999999999996.
    if (options.includes("scale=")) number = Number(number.toPrecision(15));
    if (service === PLURAL) return formatter.select(number);
    if (service === RELATIVE_TIME) return formatter.format(number, text);
    return formatter.format(service === LIST ? text.split("\0") : text || number);
  } catch {}
}

/** @type {[string, string] | undefined} */
let original;

/**
 * The provider that spoke last. One that it replaces unmounts after it has rendered.
 * @type {number | undefined}
 */
let owner;

/**
 * Sets `lang` and `dir` on `<html>`, or with no `lang` puts back what the page had.
 * @type {(provider: number, lang: string) => void}
 */
export function setLanguage(provider, lang) {
  const html = document.documentElement;
  if (!lang && provider !== owner) return;
  original ??= [html.lang, html.dir];
  [html.lang, html.dir] = lang ? [lang, direction(lang)] : original;
  owner = lang ? provider : undefined;
}

/** @type {(url: string, id: string) => string | undefined} */
export const translation = (url, id) => /** @type {any} */ (files.get(url))?.get?.(id) || undefined;

/**
 * Gives "" if the file is here, its failure, or nothing until it has called the function at `wake`.
 * @type {(url: string, retries: boolean, limit: number, timeout: number, table: WebAssembly.Table, wake: number) => string | undefined}
 */
export function poll(url, retries, limit, timeout, table, wake) {
  const file = files.get(url);
  if (file instanceof Map) return "";
  const shouldDownload = file ? retries : !files.has(url);
  if (!shouldDownload) return file;
  files.set(url, undefined);
  download(url, limit, timeout).catch((error) => {
    const failure = `the catalogue at ${url}: ${error.message}`;
    files.set(url, failure);
    console.error(`Hence: ${failure}`);
  }).then(table.get(wake));
}

/**
 * Goes by a byte-order mark, or else by the zeros of JSON's first character, which is ASCII.
 * @param {Uint8Array} bytes
 */
function encodingOf(bytes) {
  if (bytes[0] === 0xfe || !bytes[0]) return "utf-16be";
  if (bytes[0] === 0xff || !bytes[1]) return "utf-16le";
  return "utf-8";
}

/** @type {(url: string, limit: number, timeout: number) => Promise<void>} */
async function download(url, limit, timeout) {
  const response = await fetch(url, { signal: AbortSignal.timeout(timeout) });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const chunks = [];
  const reader = response.body?.getReader();
  let size = 0;
  while (reader) {
    const { value } = await reader.read();
    if (!value) break;
    size += value.length;
    if (size > limit) {
      await reader.cancel();
      throw new Error("the file is over the limit of 16 MiB");
    }
    chunks.push(value);
  }
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  const encoding = encodingOf(bytes);
  let json;
  try {
    json = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`this is not ${encoding}`);
  }
  keep(url, json);
}

/**
 * Reads a catalogue in any of its shapes.
 * @type {(url: string, json: string) => void}
 */
export function keep(url, json) {
  // Trimming takes a second byte-order mark too.
  const entries = JSON.parse(json.trim());
  const file = new Map();
  if (!(entries instanceof Object)) throw new Error("expected a JSON object or array");
  for (const [key, entry] of Object.entries(entries)) {
    const id = Array.isArray(entries) ? entry?.id : key;
    let text = entry;
    if (entry instanceof Object) text = "message" in entry ? entry.message : entry.defaultMessage;
    if (!id || (text !== null && typeof text !== "string")) throw new Error(`the entry ${key} has no id or no text`);
    file.set(id, text);
  }
  files.set(url, file);
}
