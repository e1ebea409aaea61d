// The keyed table in React: one reducer and memoised rows.
import { memo, useReducer } from "react";
import { createRoot } from "react-dom/client";
import { makeRows } from "../labels.js";

/**
 * @typedef {{ id: number, label: string }} Item
 * @typedef {{ rows: Item[], selected: number }} State
 * @typedef {{ type: "replace" | "append", rows: Item[] }
 *   | { type: "update" | "swap" }
 *   | { type: "select" | "remove", id: number }} Action
 * @typedef {(action: Action) => void} Dispatch
 */

/** @param {number} count */
const items = (count) => makeRows(count, (id, label) => ({ id, label }));

/**
 * @param {State} state
 * @param {Action} action
 * @returns {State}
 */
function reduce(state, action) {
  const { rows } = state;
  switch (action.type) {
    case "replace":
      return { rows: action.rows, selected: 0 };
    case "append":
      return { ...state, rows: rows.concat(action.rows) };
    case "update":
      return {
        ...state,
        rows: rows.map((row, i) => (i % 10 ? row : { id: row.id, label: `${row.label} !!!` })),
      };
    case "swap":
      return rows.length > 998
        ? { ...state, rows: rows.with(1, rows[998]).with(998, rows[1]) }
        : state;
    case "select":
      return { rows, selected: action.id };
    case "remove":
      return { ...state, rows: rows.filter((row) => row.id !== action.id) };
  }
}

/** @param {{ id: string, text: string, press: () => void }} props */
const Button = ({ id, text, press }) => (
  <div className="col-sm-6 smallpad">
    <button type="button" className="btn btn-primary btn-block" id={id} onClick={press}>
      {text}
    </button>
  </div>
);

const Controls = memo((/** @type {{ dispatch: Dispatch }} */ { dispatch }) => {
  /** @param {number} count */
  const replace = (count) => dispatch({ type: "replace", rows: items(count) });
  return (
    <div className="jumbotron">
      <div className="row">
        <div className="col-md-6">
          <h1>React</h1>
        </div>
        <div className="col-md-6">
          <div className="row">
            <Button id="run" text="Create 1,000 rows" press={() => replace(1_000)} />
            <Button id="runlots" text="Create 10,000 rows" press={() => replace(10_000)} />
            <Button
              id="add"
              text="Append 1,000 rows"
              press={() => dispatch({ type: "append", rows: items(1_000) })}
            />
            <Button
              id="update"
              text="Update every 10th row"
              press={() => dispatch({ type: "update" })}
            />
            <Button id="clear" text="Clear" press={() => replace(0)} />
            <Button id="swaprows" text="Swap Rows" press={() => dispatch({ type: "swap" })} />
          </div>
        </div>
      </div>
    </div>
  );
});

const Row = memo(
  (
    /** @type {{ item: Item, selected: boolean, dispatch: Dispatch }} */ {
      item,
      selected,
      dispatch,
    },
  ) => (
    <tr className={selected ? "danger" : undefined}>
      <td className="col-md-1">{item.id}</td>
      <td className="col-md-4">
        <a onClick={() => dispatch({ type: "select", id: item.id })}>{item.label}</a>
      </td>
      <td className="col-md-1">
        <a onClick={() => dispatch({ type: "remove", id: item.id })}>
          <span className="glyphicon glyphicon-remove" aria-hidden="true" />
        </a>
      </td>
      <td className="col-md-6" />
    </tr>
  ),
);

function App() {
  const [{ rows, selected }, dispatch] = useReducer(reduce, { rows: [], selected: 0 });
  return (
    <div className="container">
      <Controls dispatch={dispatch} />
      <table className="table table-hover table-striped test-data">
        <tbody>
          {rows.map((item) => (
            <Row key={item.id} item={item} selected={item.id === selected} dispatch={dispatch} />
          ))}
        </tbody>
      </table>
      <span className="preloadicon glyphicon glyphicon-remove" aria-hidden="true" />
    </div>
  );
}

createRoot(/** @type {HTMLElement} */ (document.getElementById("main"))).render(<App />);
