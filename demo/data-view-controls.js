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

  control('export')?.addEventListener('click', async () => {
    const href = URL.createObjectURL(await view.exportCsv());
    Object.assign(document.createElement('a'), { href, download: 'table.csv' }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });

  view.addEventListener('selection-change', () => {
    const { length } = view.selection;
    control('status').value = length > 1 ? `${length.toLocaleString()} cells selected` : '';
  });
  return view;
}
