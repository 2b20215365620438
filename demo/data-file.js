import { FileDropHandler, FloatValue, IntValue, RowExporter } from 'enable-elements';
import { connectControls } from './data-view-controls.js';

const MESSY = `Harbour survey, spring;;;;;
;;;;;
Site;Depth;Cover;Cost;Tag;Sampled
Kelp Bay;12,5;9 %;1.250,00 €;007;14.03.2024 9:15
"Héron; north";8,25;12,5 %;980,40 €;012;02.04.2024 14:00

Reef 10;n/a;100 %;12.400,00 €;104;30.04.2024 7:45
Reef 2;31;40 %;75,90 €;031;01.05.2024 11:30
`;

const view = connectControls();
const [picker, sheets] = ['file', 'sheet'].map((id) => document.getElementById(id));

let layoutName = 'Layout of penguins';

function restoreLayout(fallback = null) {
  try {
    view.viewState = localStorage.getItem(layoutName) ?? fallback;
  } catch (error) {
    document.getElementById('status').value = error.message;
  }
  document.getElementById('filter').value = view.filter ?? '';
}

/** Of a table that the page knows nothing about, every column of numbers gets a total. */
function totalledColumns({ columns }) {
  const isNumber = ({ valueType }) => valueType instanceof FloatValue || valueType instanceof IntValue;
  return columns.filter(isNumber).map(({ title }) => ({ key: title, aggregate: 'sum' }));
}

/** Until a file has been read, the view keeps the last one, and the list its sheets. */
async function open(file, sheet) {
  let options = [];
  const onSheets = (names, read) => (options = names.map((name) => new Option(name, name, false, name === read)));
  view.readOptions = { sheet, onSheets, convert: true };
  if (!(await view.load(file))) return;
  view.replaceChildren();
  view.columns = totalledColumns(view.dataModel);
  layoutName = `Layout of ${file.name ?? 'the sample'} ${sheet ?? ''}`;
  restoreLayout();
  sheets.replaceChildren(...options);
  sheets.hidden = options.length < 2;
  sheets.onchange = () => open(file, sheets.value);
  // The edits of the previous table can no longer be seen.
  view.commandStack.clear();
}

restoreLayout({ version: 1, groupBy: ['Species', 'Island'] });
view.addEventListener('view-state-change', ({ detail }) =>
  localStorage.setItem(layoutName, JSON.stringify(detail.viewState)),
);
view.addEventListener('load', () => view.whenSettled().then(() => view.expandGroups(1)));
document.getElementById('reset').addEventListener('click', () => {
  localStorage.removeItem(layoutName);
  restoreLayout();
});

view.dropHandlers = [new FileDropHandler({ openFile: open })];
view.exporters = [new RowExporter({ columnHeaders: true, fullText: true })];

document.getElementById('open').addEventListener('click', () => picker.click());
document.getElementById('sample').addEventListener('click', () => open(MESSY));
picker.addEventListener('change', () => {
  const [file] = picker.files;
  picker.value = '';
  if (file) open(file);
});
