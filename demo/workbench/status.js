import { StatusBarManager } from 'enable-elements';

const HINT = 'Drag from one terminal to another to draw a wire.';
const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** A status bar with the latest news or a hint, the size of the circuit, and the zoom. */
export function createStatusBar(app, { canvas, circuit }, files) {
  const status = new StatusBarManager({ messages: ['', '', ''] });
  const showCounts = () => {
    const { items, wires } = circuit;
    const parts = items.filter((item) => item.isListed);
    status.message = items.length > 0 ? HINT : 'Drag a part onto the sheet, or press its button.';
    status.messages[1] = `${count(parts.length, 'part')}, ${count(wires.length, 'wire')}`;
  };
  const showZoom = () => (status.messages[2] = `${Math.round(canvas.zoom * 100)}%`);
  circuit.observe('components', showCounts);
  // News, such as that the file is saved, lasts until the next edit.
  app.addEventListener('stack-change', () => app.commandStack.clean || showCounts());
  canvas.addEventListener('view-change', showZoom);
  files.observe('done', (change) => (status.message = change.new));
  showCounts();
  showZoom();
  return status;
}
