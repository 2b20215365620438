/** The built-in labels of dialogs, windows and splits. Replace them for another language. */
export const windowLabels = {
  close: 'Close',
  move: 'Move with the arrow keys, or resize with Shift and the arrow keys',
  unsaved: 'Unsaved changes',
  splitter: 'Resize panes',
};
