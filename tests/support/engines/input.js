// Playwright's keyboard and mouse, on a driver.

/** @typedef {import('./index.js').Driver} Driver */

/** @type {Record<string, string>} */
const ALIASES = { ControlOrMeta: process.platform === 'darwin' ? 'Meta' : 'Control', '\n': 'Enter' };

/** @param {Driver} driver */
export function keyboardOf(driver) {
  /** @param {string} key */
  const down = (key) => driver.key('down', ALIASES[key] ?? key);
  /** @param {string} key */
  const up = (key) => driver.key('up', ALIASES[key] ?? key);

  /** @type {(keys: string[], action?: () => Promise<unknown>) => Promise<void>} */
  async function holding(keys, action) {
    for (const key of keys) await down(key);
    try {
      await action?.();
    } finally {
      for (const key of keys.toReversed()) await up(key);
    }
  }

  return {
    down,
    up,
    holding,
    /** @param {string} keys Such as `a`, `+` or `Shift+Tab`. */
    press: (keys) => holding(keys.split(/(?<=\w)\+/)),
    /** @param {string} text */
    async type(text) {
      for (const letter of text) await holding([letter]);
    },
  };
}

/** @param {Driver} driver */
export function mouseOf(driver) {
  /** @type {(x: number, y: number) => Promise<unknown>} */
  const move = (x, y) => driver.move(Math.round(x), Math.round(y));
  return {
    move,
    down: () => driver.button('down'),
    up: () => driver.button('up'),
    wheel: driver.wheel,
    /** @type {(x: number, y: number) => Promise<void>} */
    async click(x, y) {
      await move(x, y);
      await driver.button('down');
      await driver.button('up');
    },
  };
}
