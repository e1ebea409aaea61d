// Calls a function in the page. Values cross as JSON text, since drivers differ on anything else.

/** Stands for `undefined`, which JSON lacks. */
const NOTHING = '__undefined__';

/**
 * Runs in the page. It does not touch `document`, whose properties a test may have hidden.
 *
 * @param {() => unknown} call
 * @param {string} nothing
 */
async function answer(call, nothing) {
  try {
    return JSON.stringify({ value: await call() }, (_, value) => (value === undefined ? nothing : value));
  } catch (error) {
    return JSON.stringify({ error: `${error}\n${/** @type {Error} */ (error)?.stack ?? ''}` });
  }
}

/** @type {(value: any) => any} */
function restore(value) {
  if (value === NOTHING) return undefined;
  if (Array.isArray(value)) return value.map(restore);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, restore(item)]));
}

/**
 * @param {import('./index.js').Driver} driver
 * @param {Function | string} script A function, or its source.
 * @param {unknown} [argument]
 */
export async function evaluate(driver, script, argument) {
  const call = `() => (${script})(${JSON.stringify(argument)})`;
  const { value, error } = JSON.parse(await driver.run(`(${answer})(${call}, '${NOTHING}')`));
  if (error) throw new Error(`in the page: ${error}`);
  return restore(value);
}
