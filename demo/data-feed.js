import { ColumnTableDataModel, IntValue, readTable } from 'enable-elements';
import { connectControls } from './data-view-controls.js';

const [ROWS_A_SECOND, MOST_ROWS] = [1000, 200_000];

const view = connectControls();
const { columns } = await readTable(await fetch('data/seattle-weather.csv'));
const days = Array.from(columns[0].values, (_, day) => columns.map(({ values }) => values[day]));
const table = new ColumnTableDataModel({
  columns: [
    { title: 'reading', values: new Uint32Array(), valueType: new IntValue({ isEditable: false }) },
    ...columns.map(({ title, values, valueType }) => ({ title, values: values.slice(0, 0), valueType })),
  ],
});
Object.assign(view, { dataModel: table, sortKeys: [{ column: [1], direction: 'ascending' }] });

let [sent, last] = [0, performance.now()];

function send(length) {
  const batch = Array.from({ length }, () => [sent + 1, ...days[sent++ % days.length]]);
  table.insertRows(table.getRowCount([]), batch);
  table.removeRows(0, Math.max(0, table.getRowCount([]) - MOST_ROWS));
  document.getElementById('count').textContent = `${table.getRowCount([]).toLocaleString()} rows`;
}

send(days.length);
setInterval(() => {
  const due = Math.floor(((performance.now() - last) * ROWS_A_SECOND) / 1000);
  last += (due * 1000) / ROWS_A_SECOND;
  if (document.getElementById('running').checked) send(Math.min(due, 10 * ROWS_A_SECOND));
}, 100);
