// Open, Save and Export. Each says what went wrong in a dialog.

import { error, FileDialog, OK } from 'enable-elements';
import { readCircuit, writeCircuit } from './circuit-file.js';

const WILDCARD = 'Circuits|*.json';

async function attempt(failure, task) {
  try {
    return await task();
  } catch (cause) {
    await error(failure, { informative: cause.message });
    return null;
  }
}

async function askWhere(defaultFilename, wildcard) {
  const dialog = new FileDialog({ action: 'save as', defaultFilename, wildcard });
  return (await dialog.open()) === OK ? dialog : null;
}

/** Gives what a `CircuitEditor` is made from, or `null`. So do the next two. */
export const readFile = (file, target = null) =>
  attempt('The file could not be opened.', async () => ({
    name: file.name,
    components: await readCircuit(file),
    target,
  }));

export const askForFile = () =>
  attempt('The file could not be opened.', async () => {
    const dialog = new FileDialog({ action: 'open', wildcard: WILDCARD });
    return (await dialog.open()) === OK ? readFile(dialog.file, dialog) : null;
  });

export const fetchSample = () =>
  attempt('The sample could not be opened.', async () => {
    const response = await fetch(new URL('sample.json', import.meta.url));
    return readFile(new File([await response.blob()], 'Delay lamp.json'));
  });

export const saveCircuit = (editor, known) =>
  attempt('The circuit could not be saved.', async () => {
    const target = known ?? (await askWhere(editor.name, WILDCARD));
    if (!target) return;
    const text = () => writeCircuit(editor.circuit.components);
    const written = text();
    // A circuit past the format's limits must not be saved as a file that cannot be opened.
    await readCircuit(new Blob([written]));
    await target.write(written);
    // An edit made while the file was being written is still unsaved.
    if (text() === written) editor.dirty = false;
    Object.assign(editor, { target, name: target.filename }).fire('done', `Saved ${target.filename}.`);
  });

/** @param produce Gives the contents of a file that ends in `format`. */
export const exportAs = (editor, format, produce) =>
  attempt('The circuit could not be exported.', async () => {
    const name = editor.name.replace(/(\.json)?$/i, `.${format}`);
    const target = await askWhere(name, `${format.toUpperCase()}|*.${format}`);
    if (!target) return;
    await target.write(await produce());
    editor.fire('done', `Exported ${target.filename}.`);
  });
