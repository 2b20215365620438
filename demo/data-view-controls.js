// The controls that the data view's pages share. Each page has some of them.

/** Joins the page's Undo, Redo, filter and export controls, and its count of selected cells, to its view. */
export function connectControls() {
  const view = document.querySelector('data-view');
  const control = (id) => document.getElementById(id);
  const stack = view.commandStack;

  const showStack = () => {
    control('undo').disabled = !stack.canUndo;
    control('redo').disabled = !stack.canRedo;
  };
  stack.observe('updated', showStack);
  showStack();
  control('undo').addEventListener('click', () => stack.undo());
  control('redo').addEventListener('click', () => stack.redo());

  control('filter')?.addEventListener('input', ({ target }) => (view.filter = target.value));

  const save = async (file, download) => {
    try {
      const href = URL.createObjectURL(await file);
      Object.assign(document.createElement('a'), { href, download }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      control('status').value = error.message;
    }
  };
  control('export')?.addEventListener('click', () => save(view.exportCsv(), 'table.csv'));
  control('export-xlsx')?.addEventListener('click', () => save(view.exportXlsx(), 'table.xlsx'));

  view.addEventListener('selection-change', () => {
    const { length } = view.selection;
    control('status').value = length > 1 ? `${length.toLocaleString()} cells selected` : '';
  });
  return view;
}
