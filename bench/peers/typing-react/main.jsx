// tests/apps/typing in React: a deferred query, and a memoised list that the urgent render skips.
import { memo, useDeferredValue, useState } from "react";
import { createRoot } from "react-dom/client";
import { burn, LABELS, setSpins } from "../../../tests/apps/typing/rows.js";

/** @param {{ label: string, query: string }} props */
function Row({ label, query }) {
  burn();
  const at = label.indexOf(query);
  if (at < 0) return null;
  return (
    <li>
      {label.slice(0, at)}
      <mark>{query}</mark>
      {label.slice(at + query.length)}
    </li>
  );
}

const Results = memo((/** @type {{ labels: string[], query: string }} */ { labels, query }) => (
  <ul data-query={query}>
    {labels.map((label, id) => (
      <Row key={id} label={label} query={query} />
    ))}
  </ul>
));

/** @param {{ labels: string[] }} props */
function Search({ labels }) {
  const [query, setQuery] = useState("");
  const deferred = useDeferredValue(query);
  return (
    <>
      <input aria-label="Search" value={query} onChange={(event) => setQuery(event.target.value)} />
      <Results labels={labels} query={deferred} />
    </>
  );
}

setSpins(Number(new URLSearchParams(location.search).get("spins")));
const container = /** @type {HTMLElement} */ (document.getElementById("root"));
createRoot(container).render(<Search labels={LABELS} />);
