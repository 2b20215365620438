/** The built-in labels of the code editor. Replace them for another language. */
export const codeEditorLabels = {
  /** The names of its undo steps. */
  typing: 'Typing',
  edit: 'Edit Text',
  leaving: 'Tab indents. To leave, press Escape and then Tab',
  severities: { info: 'Note', warning: 'Warning', error: 'Error' },
  /** CodeMirror's own phrases, such as `Find` and `replace all`, by their English text. */
  phrases: {} as Record<string, string>,
};
