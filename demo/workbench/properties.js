import { componentName } from 'enable-elements';
import { KINDS } from './kinds.js';

const BOX = ['position', { name: 'bounds', label: 'Size', fieldDefaults: { minimum: 20 } }];
const ROTATION = { name: 'rotateAngle', fieldDefaults: { formatter: (degrees) => `${degrees}°` } };

function itemsFor({ kind, isListed }) {
  if (kind === 'note') {
    return [{ name: 'text', fieldDefaults: { multiline: true } }, ...BOX];
  }
  return [...(isListed ? ['name', 'value'] : []), ...(kind === 'switch' ? ['closed'] : []), ROTATION, ...BOX];
}

/** Shows the selected item in a `<pyface-form>`, which makes the fields from its traits. */
export function showProperties(form, heading, editor) {
  const show = () => {
    const { selection } = editor.canvas;
    const [item = null] = selection.length === 1 ? editor.selectedItems : [];
    Object.assign(form, { object: item, items: item && itemsFor(item) });
    heading.textContent = item ? KINDS[item.kind].title : '';
    form.firstElementChild.textContent =
      selection.length > 1
        ? `${selection.length} items are selected.`
        : selection.length === 1
          ? componentName(selection[0])
          : 'Select a part on the sheet, or in the list, to edit it.';
  };
  editor.canvas.addEventListener('selection-change', show);
  show();
}
