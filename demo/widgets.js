import {
  chooseOne,
  clipboard,
  confirm,
  DirectoryDialog,
  error,
  FileDialog,
  getColor,
  getFont,
  information,
  OK,
  ProgressDialog,
  warning,
  YES,
} from 'enable-elements';
import './widgets-generator.js';

const result = document.querySelector('#result');

async function showProgress() {
  const progress = new ProgressDialog({ title: 'Fitting', message: 'Fitting 120 runs…', maximum: 120 });
  return progress.run(async (signal) => {
    while (progress.value < 120 && !signal.aborted) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      progress.value++;
    }
    return 'finished';
  });
}

async function openFiles() {
  const dialog = new FileDialog({ action: 'open files', wildcard: 'Tables|*.csv;*.tsv|All files|*' });
  return (await dialog.open()) === OK ? dialog.files.map((file) => file.name).join(', ') : dialog.returnCode;
}

async function openFolder() {
  const dialog = new DirectoryDialog();
  return (await dialog.open()) === OK ? dialog.name : dialog.returnCode;
}

const dialogs = {
  Information: () => information('The calibration is complete.'),
  Warning: () => warning('The probe is near its limit.', { informative: 'Readings above 240 °C may drift.' }),
  Error: () => error('The fit did not converge.', { detail: 'iteration 200: residual 3.2e+4\nstep size below 1e-12' }),
  Confirm: () =>
    confirm('Save changes before closing?', { cancel: true, default: YES, yesLabel: 'Save', noLabel: 'Discard' }),
  Choose: () => chooseOne('Which detector?', ['Photodiode', 'Bolometer', 'Photomultiplier']),
  Colour: () => getColor('teal', { showAlpha: true }),
  Font: () => getFont('italic 18px serif'),
  Progress: showProgress,
  'Open files': openFiles,
  'Open a folder': openFolder,
  'Copy the result': () => clipboard.setText(result.value).then(() => 'copied'),
};

for (const [label, show] of Object.entries(dialogs)) {
  const button = Object.assign(document.createElement('button'), { textContent: label });
  button.addEventListener('click', async () => (result.value = String(await show().catch((reason) => reason))));
  document.querySelector('#dialogs').append(button);
}

document.querySelector('#rename').addEventListener('closed', ({ detail }) => (result.value = detail.returnCode));

document.querySelector('#tags').addEventListener('perform', ({ detail: { action } }) => {
  document.querySelector('#tags pyface-status-bar').message = `Performed ${action.label}`;
});

document.querySelector('#fields').addEventListener('submit', (event) => {
  event.preventDefault();
  document.querySelector('#submitted').value = JSON.stringify(Object.fromEntries(new FormData(event.target)));
});

const [width, height] = [120, 30];
const data = Array.from({ length: width * height }, (_, at) => {
  const level = Math.cos(Math.hypot((at % width) - 60, Math.floor(at / width) - 15) / 4) ** 2;
  return [30 + 40 * level, 60 + 150 * level, 140 + 110 * level, 255];
}).flat();
document.querySelector('#heat').image = { width, height, data };
