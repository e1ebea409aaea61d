// Controlled fields: a field shows the value that was rendered, whatever the user did to it.

import { native } from "./native.js";
import { guarded } from "./template.js";

/** @import { Value } from "./types.js" */

/** The events that a root with a controlled field must hear. */
export const FIELD_EVENTS = ["input", "change", "compositionstart", "compositionend", "reset"];

/** @type {WeakMap<Element, { value?: Value, checked?: boolean }>} */
export const controlled = new WeakMap();

/**
 * Fields are written last in an update, once their `max` or their options are there.
 * @type {Set<any>}
 */
export const unsettled = new Set();

/** @type {EventTarget | null} */
let composing = null;

/**
 * @param {Element} field
 * @param {string} name
 * @param {Value} value
 */
export function control(field, name, value) {
  controlled.set(field, { ...controlled.get(field), [name]: value });
  unsettled.add(field);
}

export function settleFields() {
  for (const field of unsettled) guarded(() => restore(field));
  unsettled.clear();
}

/** @param {any} field */
function restore(field) {
  const { value, checked } = controlled.get(field) ?? {};
  if (checked !== undefined && field.checked !== checked) field.checked = checked;
  // Writing would end an input method's composition.
  if (value === undefined || field === composing) return;
  const text = `${value}`;
  const shown = field.value;
  if (field.options) {
    const choices = text.split("\0");
    if (field.multiple && !choices.at(-1)) choices.pop();
    for (const option of field.options) option.selected = choices.includes(option.value);
    // "1.0" is on its way to "1.05", so it must not become "1".
  } else if (field.type === "number" && shown && text ? +shown !== +text : shown !== text) {
    const caret = field.selectionEnd;
    field.value = text;
    // Keep the caret's distance from the end, so that a rejected letter does not send it there.
    if (caret !== null && field.matches(":focus")) {
      const place = Math.max(0, caret + text.length - shown.length);
      field.setSelectionRange(place, place);
    }
  }
}

/**
 * Undoes an edit that the handlers did not accept.
 * @param {string} type The event that the handlers have had.
 * @param {any} target
 * @param {boolean} awaitsChange Whether the nearest handler of the field's edits is for `change`.
 */
export function afterEdit(type, target, awaitsChange) {
  if (type === "compositionstart") composing = target;
  else if (type === "reset") {
    // The form is reset after the event.
    setTimeout(() => {
      for (const field of native(target, "elements") ?? []) restore(field);
    });
  } else if (type === "compositionend") {
    composing = null;
    // Some browsers send the last `input` after this.
    if (!awaitsChange) setTimeout(() => restore(target));
  } else if (type === "change" || (type === "input" && !awaitsChange && !/^(ch|rad|sel)/.test(target.type))) {
    // Checkboxes, radio buttons and selects send `change` right after `input`, and wait for it.
    const group = target.type === "radio" ? native(target.getRootNode(), "querySelectorAll", "[type=radio]") : [target];
    for (const field of group) restore(field);
  }
}
