import { AbstractDataAccessor, AttributeDataAccessor, RowTableDataModel } from 'enable-elements';
import { CircuitPane } from './circuit-pane.js';
import { KINDS } from './kinds.js';

/** A column that is worked out from the part, and so cannot be edited. */
class KindAccessor extends AbstractDataAccessor {
  getValue(part) {
    return KINDS[part.kind].title;
  }
}

const isSame = (a, b) => a.length === b.length && a.every((each, at) => each === b[at]);

/** Lists the circuit's parts in a `<data-view>`. The records are the parts themselves, so a cell edit changes one. */
export class PartsPane extends CircuitPane {
  id = 'parts';
  name = 'Parts list';
  model = new RowTableDataModel({
    rowHeaderData: new AttributeDataAccessor({ attr: 'name', title: 'Reference' }),
    columnData: [new KindAccessor({ title: 'Part' }), new AttributeDataAccessor({ attr: 'value' })],
  });
  table = document.createElement('data-view');

  get selectedParts() {
    return this.table.selection.map(([row]) => this.model.getRecord(row));
  }

  createContents() {
    const { table, model } = this;
    Object.assign(table, { ariaLabel: this.name, selectionType: 'row', editable: true, dataModel: model });
    table.innerHTML = '<span slot="empty">No parts yet</span>';
    table.addEventListener('selection-change', () => {
      if (!table.matches(':focus-within') || !this.editor) return;
      const { canvas } = this.editor;
      canvas.selection = this.selectedParts;
      if (canvas.selection.length === 1) canvas.reveal(canvas.selection[0]);
    });
    // Delete removes the selected parts, as it does on the sheet, and does not empty their cells.
    table.addEventListener('deleting', (event) => {
      event.preventDefault();
      this.editor?.canvas.editor.delete();
    });
    // The list takes the clipboard's keys for its cells. Parts that are pasted in it still go to the sheet.
    const onPaste = (event) => {
      const holdsParts = /"enable-(scene|workbench)"/.test(event.clipboardData.getData('text/plain'));
      if (!holdsParts || !table.matches(':focus-within') || !this.editor) return;
      event.preventDefault();
      this.editor.actions.paste.activate();
    };
    addEventListener('paste', onPaste, { capture: true });
    return table;
  }

  update() {
    const { table, model, editor } = this;
    const parts = editor?.circuit.items.filter((item) => item.isListed) ?? [];
    if (!isSame(parts, model.data)) model.updateData(parts);
    const selected = editor?.canvas.selection.filter((each) => parts.includes(each)) ?? [];
    // A selection that came from the table is left as it is, with its anchor.
    if (isSame(selected, this.selectedParts)) return;
    table.selection = selected.map((part) => [[parts.indexOf(part)], []]);
    if (selected.length > 0) table.scrollToItem([parts.indexOf(selected.at(-1))]);
  }
}
