// Drives a keyed-table page and checks it against the model.
import { Model } from "./model.js";

/** @typedef {import("./model.js").Action} Action */

const ROWS = "table.table.table-hover.table-striped.test-data > tbody > tr";
const MARKUP =
  "td.col-md-1() td.col-md-4(a()) td.col-md-1(a(span.glyphicon.glyphicon-remove[aria-hidden=true]())) td.col-md-6()";

/** @param {Action} action */
function selectorFor(action) {
  if (typeof action === "string") return `#${action}`;
  if ("select" in action)
    return `${ROWS}:nth-of-type(${action.select + 1}) > td:nth-of-type(2) > a`;
  return `${ROWS}:nth-of-type(${action.remove + 1}) > td:nth-of-type(3) > a > span`;
}

/**
 * Runs in the page. Returns JSON, which crosses much faster than 10,000 objects.
 * @param {string} selector
 * @param {string} markup
 */
function readRows(selector, markup) {
  /** @type {(parent: Element) => string} */
  const outline = (parent) =>
    Array.from(parent.children, (child) => {
      const hidden = child.ariaHidden ? `[aria-hidden=${child.ariaHidden}]` : "";
      return `${[child.localName, ...child.classList].join(".")}${hidden}(${outline(child)})`;
    }).join(" ");

  const elements = Array.from(document.querySelectorAll(selector));
  for (const row of [...elements.slice(0, 10), ...elements.slice(-10)]) {
    if (outline(row) !== markup)
      throw new Error(`a row's markup is ${outline(row)}, expected ${markup}`);
  }
  const rows = elements.map((/** @type {Element & { seenAs?: string }} */ row) => {
    const formerId = row.seenAs;
    const id = (row.seenAs = row.firstElementChild?.textContent ?? "");
    return { id, label: row.textContent?.slice(id.length), className: row.className, formerId };
  });
  return JSON.stringify(rows);
}

export class Table {
  #model = new Model();

  /** @param {import("./browser.js").Tab} tab */
  constructor(tab) {
    this.tab = tab;
  }

  /**
   * @param {import("./measures/index.js").Context} context
   * @param {string} name
   */
  static async open(context, name) {
    return new Table(await context.open(name, "#run"));
  }

  /**
   * Clicks through the actions, untimed.
   * @param {Action[]} actions
   */
  async perform(actions) {
    for (const action of actions) {
      const click = await this.tab.aim(selectorFor(action));
      await click();
      this.#model.apply(action);
    }
  }

  /**
   * Lets `measure` click for one action, with the table checked before and after.
   * @template T
   * @param {Action} action
   * @param {(selector: string) => Promise<T>} measure
   */
  async checked(action, measure) {
    await this.check(`before ${JSON.stringify(action)}`);
    const result = await measure(selectorFor(action));
    this.#model.apply(action);
    await this.check(`after ${JSON.stringify(action)}`);
    return result;
  }

  /**
   * Times filling an empty table by pressing #add `times` times within one task.
   * `batched` is false if the app rendered between the presses.
   * @param {number} times
   */
  async timeAppends(times) {
    await this.tab.evaluate(
      (selector, times) => {
        const pressAll = () => {
          const button = document.getElementById("add");
          for (let i = 0; i < times; i++) button?.click();
          document.body.dataset.batched = `${!document.querySelector(selector)}`;
        };
        addEventListener("click", pressAll, { once: true });
      },
      ROWS,
      times,
    );
    const timing = await this.tab.timeClick(".jumbotron h1");
    for (let i = 0; i < times; i++) this.#model.apply("add");
    const batched = await this.tab.evaluate(() => document.body.dataset.batched === "true");
    return { ...timing, batched };
  }

  /**
   * Presses buttons from script, a task each, without waiting for paint.
   * @param {import("./model.js").Button[]} buttons
   */
  async pressQuickly(buttons) {
    await this.tab.evaluate(async (ids) => {
      for (const id of ids) {
        document.getElementById(id)?.click();
        await new Promise((resolve) => setTimeout(resolve));
      }
    }, buttons);
    for (const button of buttons) this.#model.apply(button);
  }

  /** Spares the browser the table's layout and paint. */
  hide() {
    return this.tab.evaluate(
      () => void document.querySelector("table")?.style.setProperty("display", "none"),
    );
  }

  /** @param {string} when */
  async check(when) {
    const fault = this.#model.fault(JSON.parse(await this.tab.evaluate(readRows, ROWS, MARKUP)));
    if (fault) throw new Error(`${this.tab.name} is wrong ${when}: ${fault}`);
  }
}
