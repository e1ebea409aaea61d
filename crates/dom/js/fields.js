// Controlled fields: a field shows the value that was rendered, whatever the user did to it.

import { documentOf, guarded, native, treeOf } from "./native.js";

/** @import { Value } from "./types.js" */
/** @typedef {{ value?: Value, checked?: Value, indeterminate?: Value }} Rendered */

/** The events that a root with a controlled field must hear. */
export const FIELD_EVENTS = ["input", "change", "compositionstart", "compositionend", "focusout", "click"];

/** @type {WeakMap<Element, Rendered>} */
export const controlled = new WeakMap();

/**
 * Fields are written last in an update, once their `max` or their options are there.
 * @type {Set<any>}
 */
export const unsettled = new Set();

/**
 * The field in which an input method is composing text. Writing would end that.
 * @type {any}
 */
let composing;

/**
 * The field that the user has edited, and whose `change` is still to come.
 * @type {any}
 */
let drafting;

/**
 * The field that the user has just edited. A new value for it is the app's answer to that edit.
 * @type {any}
 */
let edited;

let isResetting = false;

/** @type {(field: any) => boolean} */
const isFocused = (field) => native(treeOf(field), "activeElement") === field;

/**
 * These have a default only during a reset: selectors could read a password's, and a textarea's
 * would count as text of the page.
 * @type {(field: any) => boolean}
 */
const isPrivate = (field) => /^(password|textarea)$/.test(field.type);

/** @type {(type: string, target: any) => boolean} */
export const isFieldEvent = (type, target) => (type === "click" ? /^(checkbox|radio)$/.test(target.type) : FIELD_EVENTS.includes(type));

/**
 * @param {any} field
 * @param {string} name
 * @param {Value} value
 */
export function control(field, name, value) {
  controlled.set(field, { ...controlled.get(field), [name]: value });
  unsettled.add(field);
  // The app has a reason of its own for this value, as when it has sent a message and clears it.
  const isOwnReason = field !== edited;
  if (field === composing && isOwnReason && `${value}` !== field.value) composing = null;
  if (value !== undefined) return;
  // An edit that gives `None`, such as half a number, stays.
  if (isOwnReason) show(field, { [name]: "" });
  field.removeAttribute(name);
}

export function settleFields() {
  for (const field of unsettled) guarded(() => restore(field));
  unsettled.clear();
}

/** @param {any} field */
function restore(field) {
  if (controlled.has(field)) show(field, controlled.get(field));
}

/** @type {(object: any, name: string, value: unknown) => void} */
function update(object, name, value) {
  if (object[name] !== value) object[name] = value;
}

/**
 * Sets the field's default too, since a reset returns to that, and tells nobody when it has.
 * @param {any} field
 * @param {Rendered} [rendered]
 */
function show(field, { value, checked, indeterminate = field.indeterminate } = {}) {
  const isUsers = field === composing || (field === drafting && isFocused(field));
  if (checked !== undefined) {
    if (!isUsers) {
      field.checked = checked;
      field.indeterminate = indeterminate;
    }
    update(field, "defaultChecked", !!checked);
  }
  if (value === undefined) return;
  const text = `${value}`;
  if (field.options) {
    if (isUsers) return;
    const choices = text.split("\0");
    if (field.multiple && !choices.at(-1)) choices.pop();
    const chosen = new Set(choices);
    for (const option of field.options) {
      update(option, "selected", chosen.has(option.value));
      update(option, "defaultSelected", chosen.has(option.value));
    }
    return;
  }
  const shown = field.value;
  // "1.0" is on its way to "1.05", so it must not become "1".
  const areNumbers = field.type === "number" && shown && text;
  const differs = areNumbers ? Number(shown) !== Number(text) : shown !== text;
  if (!isUsers && differs) {
    const caret = field.selectionEnd;
    field.value = text;
    // Keep the caret's distance from the end, so that a rejected letter does not send it there.
    if (caret !== null && isFocused(field)) {
      const place = Math.max(0, caret + text.length - shown.length);
      field.setSelectionRange(place, place);
    }
  }
  // A number's steps count from its default, which so must not follow the typing.
  if (isResetting || !(isPrivate(field) || isFocused(field))) field.defaultValue = text;
  else native(field.form ?? documentOf(field), "addEventListener", "reset", beforeReset);
}

/** @param {Event} event */
function beforeReset(event) {
  const fields = [...(native(event.target, "elements") ?? [])];
  isResetting = true;
  fields.forEach(restore);
  setTimeout(() => {
    isResetting = false;
    for (const field of fields) {
      if (isPrivate(field) && controlled.get(field)?.value !== undefined) field.defaultValue = "";
      restore(field);
    }
  });
}

/**
 * Notes what the user is doing, before the handlers' updates are rendered.
 * @param {string} type Any event that the handlers have had.
 * @param {any} target
 * @param {boolean} awaitsChange Whether the nearest handler of the field's edits is for `change`.
 */
export function beforeRender(type, target, awaitsChange) {
  edited = /^(input|change|composition)/.test(type) ? target : null;
  // The answer may come through another root, or through React, but it comes in this task.
  if (edited) {
    setTimeout(() => {
      edited = null;
    });
  }
  if (type === "compositionstart") composing = target;
  // Checkboxes, radio buttons and selects send `change` right after `input`.
  else if (type === "input") drafting = awaitsChange || /^(checkbox|radio|select)/.test(target.type) ? target : null;
  else if (type === "change") drafting = null;
}

/**
 * Undoes an edit that the handlers did not accept.
 * @param {string} type
 * @param {any} target
 * @param {boolean} awaitsChange
 */
export function afterFieldEvent(type, target, awaitsChange) {
  const restoreGroup = () => {
    if (target.type === "radio") native(treeOf(target), "querySelectorAll", "[type=radio]").forEach(restore);
    else restore(target);
  };
  if (type === "compositionend") composing = null;
  // Some browsers send the last `input` after `compositionend`, and all undo a prevented click later.
  if (type === "click" || (type === "compositionend" && !awaitsChange)) setTimeout(restoreGroup);
  else if (type === "change" || (type === "input" && target !== drafting)) restoreGroup();
  // No `change` comes for text that is back to what it was, but the value may have changed.
  else if (type === "focusout" && target === drafting && !isFocused(target)) {
    drafting = null;
    restore(target);
  }
}
