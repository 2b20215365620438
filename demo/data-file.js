import { FileDropHandler, RowExporter } from 'enable-elements';
import { connectControls } from './data-view-controls.js';

const MESSY = `Harbour survey, spring;;;;
;;;;
Site;Depth;Cost;Tag;Sampled
Kelp Bay;12,5;1.250,00;007;14.03.2024
"Héron; north";8,25;980,40;012;02.04.2024

Reef 10;n/a;12.400,00;104;30.04.2024
Reef 2;31;75,90;031;01.05.2024
`;

const view = connectControls();
const picker = document.getElementById('file');

view.dropHandlers = [new FileDropHandler({ openFile: (file) => view.load(file) })];
view.exporters = [new RowExporter({ columnHeaders: true, fullText: true })];
// The edits of the previous file can no longer be seen.
view.addEventListener('load', () => view.commandStack.clear());

document.getElementById('open').addEventListener('click', () => picker.click());
document.getElementById('sample').addEventListener('click', () => view.load(MESSY));
picker.addEventListener('change', () => {
  const [file] = picker.files;
  picker.value = '';
  if (file) view.load(file);
});
