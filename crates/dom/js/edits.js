// What the user did to the server's fields before the app was there to hear of it.

import { HTML } from "./attributes.js";
import { native } from "./native.js";

/** @typedef {{ field: any, value: string, checked: boolean, chosen: HTMLOptionElement[] }} Edit */

/** @param {any} field */
function isEdited(field) {
  if (field.options) {
    /** @type {HTMLOptionElement[]} */
    const options = [...field.options];
    if (field.multiple) return options.some((option) => option.selected !== option.defaultSelected);
    const first = field.size > 1 ? undefined : options.find((option) => !option.disabled);
    return options[field.selectedIndex] !== (options.findLast((option) => option.defaultSelected) ?? first);
  }
  const { type, value, defaultValue } = field;
  if (type === "checkbox") return field.checked !== field.defaultChecked;
  if (type === "radio") return field.checked && !field.defaultChecked;
  if (type === "file") return field.files.length > 0;
  if (value === defaultValue || /^(hidden|submit|reset|button|image)$/.test(type)) return false;
  if (/^(text|search|tel|password)$/.test(type)) return value !== defaultValue.replace(/[\r\n]/g, "");
  if (type === "textarea") return value !== defaultValue.replace(/\r\n?/g, "\n");
  if (type === "email" || type === "url") return value !== defaultValue.trim();
  // The others tidy their default, as a slider clamps it, so see what it comes to.
  field.value = defaultValue || (type === "color" ? "#000000" : "");
  const untouched = field.value;
  field.value = value;
  return value !== untouched;
}

/**
 * @param {Element} container
 * @returns {Edit[]}
 */
export function findEdits(container) {
  const fields = [...native(container, "querySelectorAll", "input,textarea,select")].filter((field) => field.namespaceURI === HTML);
  return fields.filter(isEdited).map((/** @type {any} */ field) => ({ field, value: field.value, checked: field.checked, chosen: [...(field.selectedOptions ?? [])] }));
}

/**
 * Makes the edit again, if hydration has undone it, and sends its events.
 * @param {Edit} edit
 */
export function repeatEdit({ field, value, checked, chosen }) {
  if (!field.isConnected) return;
  const isChoice = /^(checkbox|radio|select|file)/.test(field.type);
  if (field.options) {
    for (const option of field.options) option.selected = chosen.includes(option);
  } else if (isChoice) field.checked = checked;
  else if (field.value !== value) field.value = value;
  field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  // Text that is still being typed gets its `change` from the browser.
  if (isChoice || field.type === "range" || !field.matches(":focus")) field.dispatchEvent(new Event("change", { bubbles: true }));
}
