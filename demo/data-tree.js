import {
  BoolValue,
  ColorValue,
  DateValue,
  EnumValue,
  FloatValue,
  IntValue,
  KeyDataAccessor,
  TreeDataModel,
} from 'enable-elements';
import { connectControls } from './data-view-controls.js';

const part = (name, count, mass, material, finish, due, done, children) => ({
  name,
  count,
  mass,
  material,
  finish,
  due: new Date(due),
  done,
  approved: done === 1,
  children,
});

const data = [
  part('Telescope', 1, 41.2, 'Mixed', 'slategray', '2027-06-30', 0.55, [
    part('Optical tube', 1, 14.8, 'Mixed', 'midnightblue', '2027-03-15', 0.8, [
      part('Primary mirror', 1, 6.35, 'Glass', 'silver', '2027-01-20', 1),
      part('Secondary mirror', 1, 0.21, 'Glass', 'silver', '2027-01-20', 1),
      part('Truss pole', 8, 0.34, 'Carbon', '#222222', '2027-02-10', 0.75),
      part('Focuser', 1, 0.92, 'Aluminium', 'firebrick', '2027-03-01', 0.4),
    ]),
    part('Mount', 1, 19.5, 'Mixed', 'white', '2027-05-01', 0.45, [
      part('Worm gear', 2, 0.6, 'Brass', 'goldenrod', '2027-02-28', 1),
      part('Motor', 2, 0.48, 'Steel', 'dimgray', '2027-04-01', 0.3),
      part('Counterweight', 3, 4, 'Steel', 'dimgray', '2027-04-12', 0),
    ]),
    part('Tripod', 1, 6.9, 'Aluminium', 'lightsteelblue', '2027-06-01', 0.2, [
      part('Leg 1', 1, 2.1, 'Aluminium', 'lightsteelblue', '2027-05-20', 0.6),
      part('Leg 2', 1, 2.1, 'Aluminium', 'lightsteelblue', '2027-05-20', 0),
      part('Leg 3', 1, 2.1, 'Aluminium', 'lightsteelblue', '2027-05-20', 0),
    ]),
  ]),
  part('Camera', 1, 0.7, 'Mixed', 'crimson', '2027-07-15', 0.1, [
    part('Sensor', 1, 0.02, 'Glass', 'teal', '2027-07-01', 0.2),
    part('Cooler', 1, 0.31, 'Aluminium', 'silver', '2027-07-08', 0),
  ]),
];

const column = (key, valueType, title) => new KeyDataAccessor({ key, valueType, title });
const view = connectControls();

view.dataModel = new TreeDataModel({
  data,
  rowHeaderData: column('name', undefined, 'Part'),
  columnData: [
    column('count', new IntValue({ minimum: 1 })),
    column('mass', new FloatValue({ minimum: 0, format: (value) => value.toFixed(2) }), 'Mass, kg'),
    column('material', new EnumValue({ values: ['Aluminium', 'Brass', 'Carbon', 'Glass', 'Mixed', 'Steel'] })),
    column('finish', new ColorValue()),
    column('due', new DateValue()),
    column('done', new FloatValue({ minimum: 0, maximum: 1 })),
    column('approved', new BoolValue()),
  ],
});

view.cellRenderer = ({ model, row, column: [index] }) => {
  if (index !== 5 || row.length === 0) return null;
  return Object.assign(document.createElement('meter'), {
    value: model.getValue(row, [index]) ?? 0,
    ariaLabel: 'Done',
  });
};

view.setColumnWidth([], 210);
for (const index of [0, 1, 6]) view.setColumnWidth([index], 100);
view.expand([0, 0]);
view.expand([0, 1]);
