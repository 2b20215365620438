import { BoolValue, ColumnTableDataModel, EnumValue, FloatValue, IntValue } from 'enable-elements';
import { connectControls } from './data-view-controls.js';

const ROWS = 10_000_000;
const STATIONS = ['Alder Bank', 'Blue Hole', 'Cape Flat', 'Deep End', 'East Reef', 'Fog Point'];

function fill(Type, valueAt) {
  const values = new Type(ROWS);
  for (let row = 0; row < ROWS; row++) values[row] = valueAt(row);
  return values;
}

const view = connectControls();
const depth = fill(Uint16Array, () => Math.random() * 4000);
const fixed = (digits) => new FloatValue({ format: (value) => value.toFixed(digits) });

view.dataModel = new ColumnTableDataModel({
  columns: [
    {
      title: 'Station',
      values: fill(Uint8Array, () => Math.random() * STATIONS.length),
      valueType: new EnumValue({ values: [...STATIONS.keys()], format: (index) => STATIONS[index] }),
    },
    { title: 'Depth, m', values: depth, valueType: new IntValue({ minimum: 0, maximum: 11_000 }) },
    {
      title: 'Temp., °C',
      values: fill(Float32Array, (row) => 2 + 9000 / (500 + depth[row]) + Math.random()),
      valueType: fixed(2),
    },
    { title: 'Salinity', values: fill(Float32Array, () => 34 + Math.random() * 2), valueType: fixed(3) },
    { title: 'Oxygen', values: fill(Float32Array, () => 150 + Math.random() * 150), valueType: fixed(1) },
    { title: 'Checked', values: fill(Uint8Array, () => Math.random() < 0.7), valueType: new BoolValue() },
  ],
});

document.getElementById('row').addEventListener('input', ({ target }) => {
  if (!target.value || !target.validity.valid) return;
  const row = [target.valueAsNumber - 1];
  view.selection = [[row, [0]]];
  view.scrollToItem(row);
});
