/** The built-in labels of docks. Replace them for another language. */
export const dockLabels = {
  /** The name of a row of tabs. */
  tabs: 'Panes',
  close: (pane: string) => `Close ${pane}`,
  menu: (pane: string) => `Arrange ${pane}`,
  resize: (pane: string) => `Resize ${pane}`,
  unsaved: 'Unsaved changes',
  floatHint: 'Floating. Move it with the arrow keys, or resize it with Shift and the arrow keys',
  moved: (pane: string) => `${pane} was moved`,

  // The items of a pane's menu.
  moveTo: '&Move to',
  sides: { top: '&Top', right: '&Right', bottom: '&Bottom', left: '&Left' },
  putBy: '&Put by',
  beside: { top: '&Above it', right: '&Right of it', bottom: '&Below it', left: '&Left of it' },
  tabWith: 'Among its &tabs',
  splitRight: 'Split &right',
  splitDown: 'Split &below',
  float: '&Float',
  dock: '&Dock',
  maximize: 'Ma&ximise',
  restore: 'R&estore',
  closePane: '&Close',
  show: '&Show',
};
