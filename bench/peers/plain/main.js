// The baseline: hand-written DOM calls, a cloned row and one delegated listener.
import { makeRows } from "../labels.js";

/** @typedef {{ label: string, element: HTMLElement, text: Text }} Row */

const body = /** @type {HTMLElement} */ (document.querySelector("tbody"));
const table = /** @type {HTMLElement} */ (body.parentElement);
const template = document.createElement("tr");
template.innerHTML =
  '<td class="col-md-1"> </td><td class="col-md-4"><a> </a></td>' +
  '<td class="col-md-1"><a><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td>' +
  '<td class="col-md-6"></td>';

/** @type {Row[]} */
let rows = [];
/** @type {HTMLElement | null} */
let selected = null;

/**
 * @param {number} id
 * @param {string} label
 * @returns {Row}
 */
function appendRow(id, label) {
  const element = /** @type {HTMLElement} */ (template.cloneNode(true));
  const idCell = /** @type {Node} */ (element.firstChild);
  const text = /** @type {Text} */ (idCell.nextSibling?.firstChild?.firstChild);
  /** @type {Text} */ (idCell.firstChild).data = `${id}`;
  text.data = label;
  body.appendChild(element);
  return { label, element, text };
}

function clear() {
  body.textContent = "";
  rows = [];
  selected = null;
}

/** @param {number} count */
function replace(count) {
  clear();
  // Filling a detached body spares the browser a style invalidation for each row.
  body.remove();
  rows = makeRows(count, appendRow);
  table.appendChild(body);
}

function update() {
  for (let i = 0; i < rows.length; i += 10) {
    rows[i].text.data = rows[i].label += " !!!";
  }
}

function swap() {
  if (rows.length <= 998) return;
  const upper = rows[1];
  const lower = rows[998];
  const afterLower = lower.element.nextSibling;
  body.insertBefore(lower.element, upper.element);
  body.insertBefore(upper.element, afterLower);
  rows[1] = lower;
  rows[998] = upper;
}

const buttons = {
  run: () => replace(1_000),
  runlots: () => replace(10_000),
  add: () => rows.push(...makeRows(1_000, appendRow)),
  update,
  clear,
  swaprows: swap,
};
for (const [id, press] of Object.entries(buttons)) {
  document.getElementById(id)?.addEventListener("click", press);
}

body.addEventListener("click", (event) => {
  const cell = /** @type {Element} */ (event.target).closest("a")?.parentElement;
  const element = cell?.parentElement;
  if (!cell || !element) return;
  if (cell.className === "col-md-4") {
    if (selected) selected.className = "";
    selected = element;
    element.className = "danger";
  } else {
    const index = rows.findIndex((row) => row.element === element);
    rows.splice(index, 1);
    element.remove();
  }
});
