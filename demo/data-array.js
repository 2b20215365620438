import { ArrayDataModel, FloatValue } from 'enable-elements';
import { connectControls } from './data-view-controls.js';

const view = connectControls();
const data = Float64Array.from({ length: 1_000_000 }, () => Math.random() * 1_000_000);

view.dataModel = new ArrayDataModel({ data, shape: [10_000, 10, 10], valueType: new FloatValue() });
view.expand([0]);
view.expand([2]);
