/** The built-in labels of actions, menus and bars. Replace them for another language. */
export const actionLabels = {
  undo: (commandName: string) => `&Undo ${commandName}`.trim(),
  redo: (commandName: string) => `&Redo ${commandName}`.trim(),
  /** The button that holds what does not fit in a bar. */
  more: 'More',
  /** Shown in a menu that has no visible item. */
  empty: 'Empty',
  /** How accelerators spell keys, outside Apple's systems. A key that is not here shows as it was written. */
  keys: { control: 'Ctrl', alt: 'Alt', shift: 'Shift', meta: 'Meta' } as Record<string, string>,
};
