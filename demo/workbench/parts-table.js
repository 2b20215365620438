import { AbstractDataAccessor, AttributeDataAccessor, canvasActions, RowTableDataModel } from 'enable-elements';
import { KINDS } from './kinds.js';

/** A column that is worked out from the part, and so cannot be edited. */
class KindAccessor extends AbstractDataAccessor {
  getValue(part) {
    return KINDS[part.kind].title;
  }
}

/** Lists the circuit's parts in a `<data-view>`. The records are the parts themselves, so a cell edit changes one. */
export function showParts(table, editor) {
  const { circuit, canvas } = editor;
  const model = new RowTableDataModel({
    rowHeaderData: new AttributeDataAccessor({ attr: 'name', title: 'Reference' }),
    columnData: [new KindAccessor({ title: 'Part' }), new AttributeDataAccessor({ attr: 'value' })],
  });
  table.dataModel = model;

  circuit.observe('components', () => model.updateData(circuit.items.filter((item) => item.isListed)));
  for (const name of ['name', 'value']) {
    circuit.observe(`components.items.${name}`, ({ object }) => {
      const row = model.data.indexOf(object);
      if (row >= 0) model.fire('valuesChanged', [[row], [], [row], [1]]);
    });
  }

  canvas.addEventListener('selection-change', () => {
    const rows = canvas.selection.map((component) => model.data.indexOf(component)).filter((row) => row >= 0);
    // A selection that came from the table is left as it is, with its anchor.
    if (String(rows) === String(table.selection.map(([[row]]) => row))) return;
    table.selection = rows.map((row) => [[row], []]);
    if (rows.length > 0) table.scrollToItem([rows.at(-1)]);
  });
  // Delete removes the selected parts, as it does on the sheet, and does not empty their cells.
  table.addEventListener('deleting', (event) => {
    event.preventDefault();
    canvas.editor.delete();
  });
  // The list takes the clipboard's keys for its cells. Parts that are pasted in it still go to the sheet.
  const onPaste = (event) => {
    const holdsParts = /"enable-(scene|workbench)"/.test(event.clipboardData.getData('text/plain'));
    if (!holdsParts || !table.matches(':focus-within')) return;
    event.preventDefault();
    paste.activate();
  };
  const { paste } = canvasActions(canvas);
  addEventListener('paste', onPaste, { capture: true });
  table.addEventListener('selection-change', () => {
    canvas.selection = table.selection.map(([row]) => model.getRecord(row));
    if (canvas.selection.length === 1) canvas.reveal(canvas.selection[0]);
  });
}
