import { Editor, taskLabels } from '../../tasks/index.js';
import { anyTrait, booleanTrait, eventTrait, type TraitChange } from '../../traits/index.js';
import { FileDialog } from '../files/file-dialog.js';
import { download, FileDialogError, fileOf, writeTo } from '../files/file-system.js';
import { OK } from '../frames/return-codes.js';
import { define } from '../shared/define.js';
import { make } from '../shared/dom.js';
import { error } from '../standard-dialogs/message-dialogs.js';
import { CodeEditorElement } from './code-editor-element.js';
import { PLAIN_FORM, readSource, writeSource } from './source-file.js';

/** A page has no paths. A handle can be written back to, and for a `File` saving is a download. */
export type SourceFile = File | FileSystemFileHandle;

const isHandle = (file: SourceFile): file is FileSystemFileHandle => 'getFile' in file;

/**
 * A code editor that loads and saves a file. Add it to an `EditorAreaPane`, or call `create(parent)` yourself.
 *
 * @example
 * const dialog = new FileDialog({ wildcard: '*.py' });
 * if ((await dialog.open()) === OK) await editor.load(dialog.handles[0] ?? dialog.file);
 */
export class PythonEditor extends Editor.with({
  /** Setting it loads the file, and shows any failure in a dialog. */
  path: anyTrait<SourceFile | null>(null),
  showLineNumbers: booleanTrait(true),
  /** Fired after each edit, undo and redo. */
  changed: eventTrait(),
  keyPressed: eventTrait<KeyboardEvent>(),
}) {
  /** The element, which has the text, the marks and the language. */
  readonly element: CodeEditorElement = this.#createElement();
  #form = PLAIN_FORM;
  /** The file whose text it has, and the latest one asked for. */
  #loaded: SourceFile | null = null;
  #wanted: SourceFile | null = null;

  /** Replaces the text with that of a file, and clears the history. If it cannot be read, nothing changes. */
  async load(file: SourceFile | null = this.path): Promise<void> {
    if (!file) return;
    this.#wanted = file;
    try {
      const { text, form } = await readSource(isHandle(file) ? await fileOf(file) : file, file.name);
      if (this.#wanted !== file) return;
      [this.element.value, this.#form] = [text, form];
      this.element.moveTo(1);
      this.commandStack.clear();
      this.#adopt(file);
    } finally {
      if (this.#wanted === file) this.path = this.#wanted = this.#loaded;
    }
  }

  /** Writes the text to a file, which becomes its own. It fails if there is none. */
  override async save(file: SourceFile | null = this.#loaded): Promise<void> {
    if (!file) throw new FileDialogError('This editor has no file to save to. Give one, or call saveAs().');
    const text = this.element.value;
    const bytes = writeSource(text, this.#form);
    if (isHandle(file)) await writeTo(file, bytes);
    else download(new Blob([bytes], { type: 'application/octet-stream' }), file.name);
    this.#adopt(isHandle(file) ? file : new File([bytes], file.name));
    // What was typed during the write is not in the file.
    this.dirty = this.element.value !== text;
  }

  /** Asks where to save, and tells whether it did. Call it from a click or a key press. */
  async saveAs(): Promise<boolean> {
    const defaultFilename = this.name || `${taskLabels.untitled}.py`;
    const dialog = new FileDialog({ action: 'save as', wildcard: 'Python|*.py|All files|*', defaultFilename });
    if ((await dialog.open()) !== OK) return false;
    await this.save(dialog.handles[0] ?? new File([], dialog.filename));
    return true;
  }

  /** Selects a line, counted from 1, and scrolls to it. */
  selectLine(line: number): void {
    this.element.selectLine(line);
  }

  /** @internal */
  override saveBeforeClosing(): unknown {
    return this.#loaded ? this.save() : this.saveAs();
  }

  protected override createContents(): CodeEditorElement {
    this.#follow();
    return this.element;
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'path' || name === 'name' || name === 'showLineNumbers' || name === 'commandStack') this.#follow();
  }

  #adopt(file: SourceFile): void {
    this.#loaded = this.#wanted = file;
    this.batch(() => Object.assign(this, { path: file, name: file.name }));
  }

  #follow(): void {
    const { element, path, commandStack } = this;
    if (element.commandStack !== commandStack) element.commandStack = commandStack;
    element.hideLineNumbers = !this.showLineNumbers;
    element.ariaLabel = this.name || taskLabels.untitled;
    if (path && path !== this.#wanted) this.load(path).catch((problem: unknown) => error(problem));
  }

  #createElement(): CodeEditorElement {
    define('pyface-code-editor', CodeEditorElement);
    const element = Object.assign(make('pyface-code-editor'), { language: 'python', frameless: true });
    element.style.height = '100%';
    element.addEventListener('input', () => this.fire('changed'));
    element.addEventListener('keydown', (event) => this.fire('keyPressed', event));
    return element;
  }
}
