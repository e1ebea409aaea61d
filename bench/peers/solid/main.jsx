// The keyed table in Solid: a signal per label and a selector.
import { batch, createSelector, createSignal, For } from "solid-js";
import { render } from "solid-js/web";
import { makeRows } from "../labels.js";

/** @param {number} count */
const items = (count) =>
  makeRows(count, (id, text) => {
    const [label, setLabel] = createSignal(text);
    return { id, label, setLabel };
  });

/** @param {{ id: string, text: string, press: () => void }} props */
const Button = (props) => (
  <div class="col-sm-6 smallpad">
    <button type="button" class="btn btn-primary btn-block" id={props.id} onClick={props.press}>
      {props.text}
    </button>
  </div>
);

function App() {
  const [rows, setRows] = createSignal(items(0));
  const [selected, setSelected] = createSignal(0);
  const isSelected = createSelector(selected);

  const update = () =>
    batch(() => {
      const all = rows();
      for (let i = 0; i < all.length; i += 10) all[i].setLabel((label) => `${label} !!!`);
    });
  const swap = () => {
    const next = rows().slice();
    if (next.length <= 998) return;
    [next[1], next[998]] = [next[998], next[1]];
    setRows(next);
  };
  /** @param {number} id */
  const remove = (id) => setRows((all) => all.filter((row) => row.id !== id));

  return (
    <div class="container">
      <div class="jumbotron">
        <div class="row">
          <div class="col-md-6">
            <h1>Solid</h1>
          </div>
          <div class="col-md-6">
            <div class="row">
              <Button id="run" text="Create 1,000 rows" press={() => setRows(items(1_000))} />
              <Button id="runlots" text="Create 10,000 rows" press={() => setRows(items(10_000))} />
              <Button
                id="add"
                text="Append 1,000 rows"
                press={() => setRows((all) => all.concat(items(1_000)))}
              />
              <Button id="update" text="Update every 10th row" press={update} />
              <Button id="clear" text="Clear" press={() => setRows([])} />
              <Button id="swaprows" text="Swap Rows" press={swap} />
            </div>
          </div>
        </div>
      </div>
      <table class="table table-hover table-striped test-data">
        <tbody>
          <For each={rows()}>
            {({ id, label }) => (
              <tr class={isSelected(id) ? "danger" : undefined}>
                <td class="col-md-1" textContent={id} />
                <td class="col-md-4">
                  <a onClick={[setSelected, id]} textContent={label()} />
                </td>
                <td class="col-md-1">
                  <a onClick={[remove, id]}>
                    <span class="glyphicon glyphicon-remove" aria-hidden="true" />
                  </a>
                </td>
                <td class="col-md-6" />
              </tr>
            )}
          </For>
        </tbody>
      </table>
      <span class="preloadicon glyphicon glyphicon-remove" aria-hidden="true" />
    </div>
  );
}

render(App, /** @type {HTMLElement} */ (document.getElementById("main")));
