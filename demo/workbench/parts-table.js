import { AbstractDataAccessor, AttributeDataAccessor, RowTableDataModel, shareSelection } from 'enable-elements';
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
  #link = null;

  createContents() {
    const { table, model } = this;
    Object.assign(table, { ariaLabel: this.name, selectionType: 'row', editable: true, dataModel: model });
    table.innerHTML = '<span slot="empty">No parts yet</span>';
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
    if (this.#link?.editor === editor) return;
    this.#link?.stop();
    this.#link = editor && { editor, stop: shareSelection([editor.canvas, table]) };
  }
}
