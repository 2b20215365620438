import { confirm, error, FileDialog, HasTraits, eventTrait, NO, OK, stringTrait, YES } from 'enable-elements';
import { readCircuit, writeCircuit } from './circuit-file.js';

const WILDCARD = 'Circuits|*.json';
const UNTITLED = 'Untitled.json';

/** New, Open, Save and Export. `name` is the document's, and `done` is fired with news for the status bar. */
export class Files extends HasTraits.with({ name: stringTrait(UNTITLED), done: eventTrait() }) {
  /** The dialog that chose the document's file, which can write to it again. */
  #target = null;

  constructor(editor, table) {
    super();
    this.editor = editor;
    this.table = table;
  }

  async startNew() {
    if (await this.#mayDiscard()) this.#show([], UNTITLED, null);
  }

  open() {
    return this.#attempt('The file could not be opened.', async () => {
      const dialog = new FileDialog({ action: 'open', wildcard: WILDCARD });
      if ((await dialog.open()) === OK) await this.#read(dialog.file, dialog.filename, dialog);
    });
  }

  openSample() {
    return this.#attempt('The sample could not be opened.', async () => {
      const response = await fetch(new URL('sample.json', import.meta.url));
      await this.#read(await response.blob(), 'Delay lamp.json', null);
    });
  }

  /** Tells whether the circuit was saved. */
  save(target = this.#target) {
    return this.#attempt('The circuit could not be saved.', async () => {
      target ??= await askWhere(this.name, WILDCARD);
      if (!target) return false;
      const text = () => writeCircuit(this.editor.circuit.components);
      const written = text();
      // A circuit past the format's limits must not be saved as a file that cannot be opened.
      await readCircuit(new Blob([written]));
      await target.write(written);
      // An edit made while the file was being written is still unsaved.
      if (text() === written) this.editor.stack.clean = true;
      [this.#target, this.name] = [target, target.filename];
      this.fire('done', `Saved ${this.name}.`);
      return true;
    });
  }

  saveAs() {
    return this.save(null);
  }

  /** @param format `svg`, `pdf` or `png` for the drawing, or `csv` for the parts list. */
  export(format) {
    return this.#attempt('The circuit could not be exported.', async () => {
      const target = await askWhere(
        this.name.replace(/(\.json)?$/i, `.${format}`),
        `${format.toUpperCase()}|*.${format}`,
      );
      if (!target) return;
      const { table, editor } = this;
      await target.write(
        await (format === 'csv' ? table.exportCsv() : editor.canvas.export(format, { area: 'scene', pixelScale: 2 })),
      );
      this.fire('done', `Exported ${target.filename}.`);
    });
  }

  /** The question comes last, so nobody gives up their changes for a file that cannot be read. */
  async #read(file, name, target) {
    const components = await readCircuit(file);
    if (await this.#mayDiscard()) this.#show(components, name, target);
  }

  #show(components, name, target) {
    this.editor.load(components);
    [this.#target, this.name] = [target, name];
  }

  async #mayDiscard() {
    if (this.editor.stack.clean) return true;
    const answer = await confirm(`Save the changes to ${this.name}?`, {
      title: 'Unsaved Changes',
      informative: 'If you discard them, they cannot be brought back.',
      yesLabel: 'Save',
      noLabel: 'Discard',
      cancel: true,
      default: YES,
    });
    return answer === YES ? this.save() : answer === NO;
  }

  async #attempt(failure, task) {
    try {
      return await task();
    } catch (cause) {
      await error(failure, { informative: cause.message });
      return false;
    }
  }
}

async function askWhere(defaultFilename, wildcard) {
  const dialog = new FileDialog({ action: 'save as', defaultFilename, wildcard });
  return (await dialog.open()) === OK ? dialog : null;
}
