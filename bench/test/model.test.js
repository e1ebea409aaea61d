import assert from "node:assert/strict";
import { test } from "node:test";
import { Model } from "../src/model.js";

const newRows = (firstId) =>
  Array.from({ length: 1000 }, (_, i) => ({
    id: `${firstId + i}`,
    label: "big red car",
    className: "",
  }));

/** A model that has seen 1,000 rows and then taken `action`, and those rows as a next look finds them. */
function after(action) {
  const model = new Model();
  model.apply("run");
  assert.equal(model.fault(newRows(1)), undefined);
  model.apply(action);
  return [model, newRows(1).map((row) => ({ ...row, formerId: row.id }))];
}

test("a page that ignores an action is wrong", () => {
  for (const action of [
    "run",
    "runlots",
    "add",
    "update",
    "clear",
    "swaprows",
    { select: 1 },
    { remove: 3 },
  ]) {
    const [model, rows] = after(action);
    assert.notEqual(model.fault(rows), undefined, JSON.stringify(action));
  }
});

test("a swap must move the elements, not their text", () => {
  const [model, rows] = after("swaprows");
  assert.equal(model.fault(rows.with(1, rows[998]).with(998, rows[1])), undefined);
  [rows[1].id, rows[998].id] = ["999", "2"];
  assert.match(model.fault(rows), /not keyed: row 2/);
});

test("new rows must not reuse elements", () => {
  const [model] = after("run");
  assert.match(
    model.fault(newRows(1001).map((row, i) => ({ ...row, formerId: `${i + 1}` }))),
    /not keyed: row 1/,
  );
  assert.equal(model.fault(newRows(1001)), undefined);
});

test("labels come from the word lists", () => {
  const [model] = after("run");
  assert.match(model.fault(newRows(1001).map((row) => ({ ...row, label: "x" }))), /word lists/);
});
