// React's entry of the server measure. It answers the same lines as `src/lib.rs`.
import { createInterface } from "node:readline";
import { renderToString } from "react-dom/server";

/** @typedef {{ id: number, label: string }} Row */

/** @param {{ row: Row, selected: boolean }} props */
function TableRow({ row, selected }) {
  return (
    <tr className={selected ? "danger" : undefined}>
      <td className="col-md-1">{row.id}</td>
      <td className="col-md-4">
        <a>{row.label}</a>
      </td>
      <td className="col-md-1">
        <a>
          <span className="glyphicon glyphicon-remove" aria-hidden="true" />
        </a>
      </td>
      <td className="col-md-6" />
    </tr>
  );
}

/** @param {Row[]} rows */
const render = (rows) =>
  renderToString(
    <table className="table">
      <tbody>
        {rows.map((row) => (
          <TableRow key={row.id} row={row} selected={row.id === 2} />
        ))}
      </tbody>
    </table>,
  );

createInterface({ input: process.stdin }).on("line", (line) => {
  const [count, renders] = line.split(" ").map(Number);
  const ids = Array.from({ length: count }, (_, index) => index + 1);
  const rows = ids.map((id) => ({ id, label: `pretty ${id % 10 ? "red" : "<&>"} table ${id}` }));
  if (!renders) return console.log(render(rows));
  const start = performance.now();
  for (let done = 0; done < renders; done++) render(rows);
  console.log(`${(performance.now() - start) / renders}`);
});
