import { StatusBarManager } from 'enable-elements';

const HINT = 'Drag from one terminal to another to draw a wire.';
const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** A status bar with the latest news or a hint, the size of the circuit in front, and its zoom. */
export function createStatusBar(area) {
  const status = new StatusBarManager({ message: 'Start a circuit, or open one.' });
  let news = null;
  const show = () => {
    const editor = area.activeEditor;
    if (!editor) return (status.messages = ['Start a circuit, or open one.']);
    const { items, wires } = editor.circuit;
    const hint = items.length > 0 ? HINT : 'Drag a part onto the sheet, or press its button.';
    // News, such as that the file is saved, lasts until the next edit.
    const isFresh = news?.editor === editor && news.step === editor.commandStack.sequenceNr;
    status.messages = [
      isFresh ? news.text : hint,
      `${count(items.filter((item) => item.isListed).length, 'part')}, ${count(wires.length, 'wire')}`,
      `${Math.round(editor.canvas.zoom * 100)}%`,
    ];
  };
  area.observe('activeEditor.changed', show);
  area.observe('editors.items.done', ({ object: editor, name, new: text }) => {
    if (name === 'done') news = { editor, text, step: editor.commandStack.sequenceNr };
    show();
  });
  return status;
}
