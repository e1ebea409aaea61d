// Playwright's `Locator`, for CSS selectors. They may end in `:text("...")` or `:has-text("...")`,
// and their last space may lead into an open shadow tree.

import assert from 'node:assert/strict';
import { eventually } from '../expect.js';
import { evaluate } from './evaluate.js';

/**
 * @typedef {object} Input
 * @property {import('./index.js').Driver} driver
 * @property {ReturnType<typeof import('./input.js').keyboardOf>} keyboard
 * @property {ReturnType<typeof import('./input.js').mouseOf>} mouse
 */

/**
 * Runs in the page.
 *
 * @param {string} selector
 */
function find(selector) {
  const [, start = selector, kind, text = ''] = /^(.*):(text|has-text)\("(.*)"\)$/.exec(selector) ?? [];
  const css = start.replace(/(^| )$/, '$1*');
  let found = [...document.querySelectorAll(css)];
  const [, outer, inner] = /^([^,([]*[^\s>+~,]) ([\w#.-]+)$/.exec(css) ?? [];
  if (outer) found.push(...[...document.querySelectorAll(outer)].flatMap((host) => [...(host.shadowRoot?.querySelectorAll(inner) ?? [])]));
  /** @param {Element} node */
  const hasText = (node) => node.textContent?.toLowerCase().includes(text.toLowerCase());
  if (kind) found = found.filter((node) => hasText(node) && (kind === 'has-text' || ![...node.children].some(hasText)));
  return found;
}

/**
 * Runs in the page. Gives a point at which the mouse would hit the element.
 *
 * @param {Element} node
 */
function aim(node) {
  if (node.matches(':disabled')) throw new Error('it is disabled');
  node.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const box = node.getClientRects()[0] ?? node.getBoundingClientRect();
  const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2;
  const y = (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2;
  const hit = /** @type {Document} */ (node.getRootNode()).elementFromPoint(x, y);
  if (!(node.closest('select') ?? node).contains(hit)) throw new Error(`it is hidden, or under ${hit?.localName}`);
  return { x, y };
}

export class Locator {
  #input;
  #selector;
  #index;

  /**
   * @param {Input} input
   * @param {string} selector
   * @param {number} [index] Without one, a second match is an error.
   */
  constructor(input, selector, index) {
    this.#input = input;
    this.#selector = selector;
    this.#index = index;
  }

  /** @param {number} index */
  nth(index) {
    return new Locator(this.#input, this.#selector, index);
  }

  first() {
    return this.nth(0);
  }

  /** The source of an expression that gives the matches. */
  get #matches() {
    const all = `(${find})(${JSON.stringify(this.#selector)})`;
    return this.#index === undefined ? all : `${all}.slice(${this.#index}).slice(0, 1)`;
  }

  /** @type {(script: Function, argument?: unknown) => Promise<any>} */
  evaluateAll(script, argument) {
    return evaluate(this.#input.driver, `(argument) => (${script})(${this.#matches}, argument)`, argument);
  }

  /**
   * Waits for the element.
   *
   * @type {(script: Function, argument?: unknown) => Promise<any>}
   */
  async evaluate(script, argument) {
    const ifFound = `async (nodes, argument) => nodes.length === 1 ? [1, await (${script})(nodes[0], argument)] : [nodes.length]`;
    /** @type {unknown} */
    let failure;
    const value = await eventually(async () => {
      const source = `(argument) => (${ifFound})(${this.#matches}, argument)`;
      // A script that has thrown is not run again.
      const [count, value] = await evaluate(this.#input.driver, source, argument).catch((error) => ((failure = error), [1]));
      assert.equal(count, 1, `\`${this.#selector}\` matches ${count} elements`);
      return value;
    });
    if (failure) throw failure;
    return value;
  }

  /** @type {(script: (node: any, argument: any) => unknown, argument?: unknown) => Promise<any>} */
  #read(script, argument) {
    return this.evaluate(script, argument);
  }

  count() {
    return this.evaluateAll((/** @type {Element[]} */ nodes) => nodes.length);
  }

  isVisible() {
    return this.evaluateAll((/** @type {Element[]} */ [node]) => node?.checkVisibility() ?? false);
  }

  waitFor() {
    return eventually(async () => assert(await this.isVisible(), `\`${this.#selector}\` is not visible`));
  }

  textContent() {
    return this.#read((node) => node.textContent);
  }

  innerHTML() {
    return this.#read((node) => node.innerHTML);
  }

  inputValue() {
    return this.#read((node) => node.value);
  }

  isChecked() {
    return this.#read((node) => node.checked);
  }

  /** @param {string} name */
  getAttribute(name) {
    return this.#read((node, name) => node.getAttribute(name), name);
  }

  focus() {
    return this.#read((node) => node.focus());
  }

  async hover() {
    const { x, y } = await eventually(() => this.evaluate(aim));
    await this.#input.mouse.move(x, y);
  }

  /** @param {{ modifiers?: string[] }} [options] */
  async click({ modifiers = [], ...others } = {}) {
    assert.deepEqual(others, {}, `only Chromium takes these options: ${Object.keys(others)}`);
    const { x, y } = await eventually(() => this.evaluate(aim));
    await this.#input.keyboard.holding(modifiers, () => this.#input.mouse.click(x, y));
  }

  /** @param {string} keys */
  async press(keys) {
    await this.focus();
    await this.#input.keyboard.press(keys);
  }

  /**
   * Types over the field's text, key by key.
   *
   * @param {string} text
   */
  async fill(text) {
    await this.press('ControlOrMeta+a');
    await (text ? this.#input.keyboard.type(text) : this.#input.keyboard.press('Delete'));
  }
}
