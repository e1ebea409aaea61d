// One component twice, in React and in Rust, under the same React parent.
import { bridge, preload } from "@hence/react";
import * as pkg from "label-pkg";
import { useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

function ReactLabel({ text, count }) {
  return (
    <p>
      <b>{text}</b>
      <span>{count}</span>
    </p>
  );
}

const query = new URLSearchParams(location.search);
const Label = query.get("in") === "rust" ? bridge(pkg).Label : ReactLabel;

function Parent() {
  const [count, setCount] = useState(0);
  function update() {
    const times = Number(query.get("updates"));
    for (let step = 1; step <= times; step++) flushSync(() => setCount(count + step));
  }
  return (
    <div onClick={update}>
      <Label text="Unread" count={count} />
    </div>
  );
}

await preload(pkg);
createRoot(document.body.appendChild(document.createElement("main"))).render(<Parent />);
