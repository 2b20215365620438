/** The built-in labels of tasks and applications. Replace them for another language. */
export const taskLabels = {
  about: '&About',
  exit: 'E&xit',
  newWindow: '&New Window',
  closeWindow: '&Close Window',
  untitled: 'Untitled',
  unsaved: 'Unsaved changes',
  askToSave: (name: string) => `Save the changes to ${name}?`,
  askToDiscard: (name: string) => `Discard the changes to ${name}?`,
  save: 'Save',
  discard: 'Discard',
};
