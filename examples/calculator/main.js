import init from "./pkg/calculator.js";

await init();

// The calculator hears keys only while it has the focus, so that it can share a page. This page
// is all its own, so it also gets the keys that are typed when nothing has the focus.
document.addEventListener("keydown", (event) => {
  if (event.target !== document.body) return;
  const copy = new KeyboardEvent("keydown", event);
  document.querySelector(".calculator")?.dispatchEvent(copy);
  if (copy.defaultPrevented) event.preventDefault();
});
