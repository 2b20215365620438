import { componentName } from 'enable-elements';
import { CircuitPane } from './circuit-pane.js';

const BOX = ['position', { name: 'bounds', label: 'Size', fieldDefaults: { minimum: 20 } }];
const ROTATION = { name: 'rotateAngle', fieldDefaults: { formatter: (degrees) => `${degrees}°` } };

function itemsFor({ kind, isListed }) {
  if (kind === 'note') {
    return [{ name: 'text', fieldDefaults: { multiline: true } }, ...BOX];
  }
  return [...(isListed ? ['name', 'value'] : []), ...(kind === 'switch' ? ['closed'] : []), ROTATION, ...BOX];
}

/** Several parts cannot share a reference, or a place. */
const sharedBy = (items) =>
  itemsFor(items[0]).filter(
    (row) => row !== 'name' && row !== 'position' && items.every((item) => itemsFor(item).includes(row)),
  );

/** Shows what is selected in a `<pyface-form>`, which makes the fields from its traits. */
export class PropertiesPane extends CircuitPane {
  id = 'properties';
  name = 'Properties';
  form = document.createElement('pyface-form');
  hint = this.form.appendChild(document.createElement('p'));

  createContents() {
    return this.form;
  }

  update() {
    const [selection, items] = [this.editor?.canvas.selection ?? [], this.editor?.selectedItems ?? []];
    const [first] = items;
    Object.assign(this.form, { objects: items, items: items.length > 1 ? sharedBy(items) : first && itemsFor(first) });
    this.hint.textContent =
      selection.length === 1 ? componentName(selection[0]) : 'Select a part on the sheet, or in the list, to edit it.';
  }
}
