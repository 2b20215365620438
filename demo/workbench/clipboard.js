// Parts travel as the text of a circuit file, so they cross tabs, and the file's reader checks what is pasted.

import { clipboard, error } from 'enable-elements';
import { FORMAT, readCircuit, writeCircuit } from './circuit-file.js';

const reporting = (failure, task) => (editor) =>
  task(editor).catch(({ message }) => error(failure, { informative: message }));

const holdsCircuit = (text) => text.includes(`"${FORMAT}"`);
const write = ({ circuit, selectedItems }) => clipboard.setText(writeCircuit(circuit.withWires(selectedItems)));

export const copy = reporting('The selection could not be copied.', write);

/** Nothing is removed until it is on the clipboard. */
export const cut = reporting('The selection could not be cut.', async (editor) => {
  await write(editor);
  editor.remove('Cut');
});

export const paste = reporting('What is on the clipboard could not be pasted.', async (editor) => {
  const text = await clipboard.getText();
  if (!holdsCircuit(text)) throw new Error('It holds no parts. Select some, and copy them first.');
  const copies = await readCircuit(new Blob([text]));
  if (copies.length > 0) editor.paste(copies);
});

/** A table takes the clipboard's keys for its cells. Parts that are pasted in it still go to the sheet. */
export function pastePartsFrom(table, editor) {
  const onPaste = (event) => {
    if (!table.matches(':focus-within') || !holdsCircuit(event.clipboardData.getData('text/plain'))) return;
    event.preventDefault();
    paste(editor);
  };
  addEventListener('paste', onPaste, { capture: true });
}
