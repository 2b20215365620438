/** The built-in labels of floating windows, application windows and splits. Replace them for another language. */
export const layoutLabels = {
  move: 'Move with the arrow keys, or resize with Shift and the arrow keys',
  unsaved: 'Unsaved changes',
  splitter: 'Resize panes',
};
