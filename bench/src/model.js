// What the table must hold after each action, and the comparison with what it does hold.
import { ADJECTIVES, COLOURS, NOUNS } from "../peers/labels.js";

/**
 * A button's id, or a click on a link in the row at an index.
 * @typedef {"run" | "runlots" | "add" | "update" | "clear" | "swaprows"} Button
 * @typedef {Button | { select: number } | { remove: number }} Action
 *
 * @typedef {object} SeenRow
 * @property {string} id
 * @property {string} label
 * @property {string} className
 * @property {string} [formerId] the id this same element showed at the last look
 */

const WORDS = new RegExp(
  `^${[ADJECTIVES, COLOURS, NOUNS].map((list) => `(?:${list.join("|")})`).join(" ")}`,
);

export class Model {
  /** A row's words are random, so they are learnt when it is first seen. */
  #rows = /** @type {{ id: number, updates: number, words?: string }[]} */ ([]);
  #lastId = 0;
  #selected = 0;

  /** @param {Action} action */
  apply(action) {
    const rows = this.#rows;
    if (typeof action === "object") {
      if ("select" in action) this.#selected = rows[action.select].id;
      else rows.splice(action.remove, 1);
    } else if (action === "update") {
      for (let i = 0; i < rows.length; i += 10) rows[i].updates++;
    } else if (action === "swaprows") {
      if (rows.length > 998) [rows[1], rows[998]] = [rows[998], rows[1]];
    } else {
      if (action !== "add") rows.length = 0;
      const count = { run: 1_000, runlots: 10_000, add: 1_000, clear: 0 }[action];
      for (let i = 0; i < count; i++) rows.push({ id: ++this.#lastId, updates: 0 });
    }
  }

  /**
   * Returns the first way in which the page is wrong, if any.
   * @param {SeenRow[]} seen
   * @returns {string | undefined}
   */
  fault(seen) {
    if (seen.length !== this.#rows.length)
      return `${seen.length} rows, expected ${this.#rows.length}`;
    for (const [index, row] of this.#rows.entries()) {
      const { id, label, className, formerId } = seen[index];
      const where = `row ${index + 1}`;
      if (id !== `${row.id}`) return `${where} has id "${id}", expected ${row.id}`;

      const isNew = row.words === undefined;
      if (isNew && formerId !== undefined)
        return `not keyed: ${where} reuses the element of id ${formerId}`;
      if (!isNew && formerId !== id)
        return `not keyed: ${where} (id ${id}) did not keep its element`;

      row.words ??= WORDS.exec(label)?.[0];
      if (!row.words) return `${where} has label "${label}", which is not from the word lists`;
      const expected = row.words + " !!!".repeat(row.updates);
      if (label !== expected) return `${where} has label "${label}", expected "${expected}"`;

      const expectedClass = row.id === this.#selected ? "danger" : "";
      if (className !== expectedClass)
        return `${where} has class "${className}", expected "${expectedClass}"`;
    }
    return undefined;
  }
}
