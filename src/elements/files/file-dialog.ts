import { enumTrait, HasTraits, stringTrait } from '../../traits/index.js';
import { accepted } from '../standard-dialogs/content-dialog.js';
import { dialogLabels } from '../standard-dialogs/dialog-labels.js';
import { TextFieldElement } from '../fields/text-field-element.js';
import { define } from '../shared/define.js';
import { CANCEL, OK, type ReturnCode } from '../frames/return-codes.js';
import { make } from '../shared/dom.js';
import { elementTrait } from '../shared/element-trait.js';
import {
  download,
  FileDialogError,
  fileOf,
  pickNatively,
  pickWithInput,
  writeTo,
  type PickerOptions,
} from './file-system.js';
import { parseWildcard, type FileType } from './wildcard.js';

interface Choice {
  readonly names: readonly string[];
  readonly files?: readonly File[];
  readonly handles?: readonly FileSystemFileHandle[];
}

function pickerOptions(types: readonly FileType[]): PickerOptions {
  const named = types.filter(({ extensions }) => extensions.length > 0);
  return {
    excludeAcceptAllOption: named.length === types.length,
    // A real media type would make the picker add every extension that it knows for that type.
    types: named.map(({ description, extensions }) => ({
      description,
      accept: { 'application/x-file': [...extensions] },
    })),
  };
}

/**
 * Asks for files to open, or for where to save one. A page never learns a path: it gets `File` objects to
 * read, and `write()`. Call `open()` from a click or a key press.
 *
 * @example
 * const dialog = new FileDialog({ action: 'save as', defaultFilename: 'rooms.csv', wildcard: 'CSV|*.csv' });
 * if ((await dialog.open()) === OK) await dialog.write(text);
 */
export class FileDialog extends HasTraits.with({
  action: enumTrait(['open', 'open files', 'save as']),
  /** `*.csv;*.tsv`, or descriptions and patterns in turn: `Tables|*.csv;*.tsv|All files|*`. */
  wildcard: stringTrait(),
  /** The name to suggest when saving. */
  defaultFilename: stringTrait(),
  /** The heading of the dialog that asks for a name, in a browser with no picker for saving. */
  title: stringTrait(),
  /** The element that this dialog is added to. */
  parent: elementTrait,
}) {
  #choice: Choice | null = null;
  #returnCode: ReturnCode | null = null;

  /** One entry of a wildcard. Entries are joined by adding them together. */
  static createWildcard(description: string, patterns: string | readonly string[]): string {
    const joined = [patterns].flat().join(';');
    return `${description} (${joined})|${joined}|`;
  }

  /** `OK` or `CANCEL` after `open()`, and `null` before. */
  get returnCode(): ReturnCode | null {
    return this.#returnCode;
  }

  /** The files that were chosen to open. */
  get files(): readonly File[] {
    return this.#choice?.files ?? [];
  }

  /** The first of `files`, or `null`. */
  get file(): File | null {
    return this.files[0] ?? null;
  }

  /** The name of the first file, or the name to save under. */
  get filename(): string {
    return this.#choice?.names[0] ?? '';
  }

  /** The handles of the files, where the browser has the File System Access API. */
  get handles(): readonly FileSystemFileHandle[] {
    return this.#choice?.handles ?? [];
  }

  /** Shows the dialog, and gives `OK` or `CANCEL`. Cancelling keeps the previous choice. */
  async open(): Promise<ReturnCode> {
    const types = parseWildcard(this.wildcard);
    const choice = await (this.action === 'save as' ? this.#chooseTarget(types) : this.#chooseFiles(types));
    this.#choice = choice ?? this.#choice;
    this.#returnCode = choice ? OK : CANCEL;
    this.refreshGetters();
    return this.#returnCode;
  }

  /** Replaces the contents of the chosen file or, without a handle, downloads them under its name. */
  async write(data: BlobPart): Promise<void> {
    const [handle] = this.handles;
    if (!this.#choice) throw new FileDialogError('No file has been chosen. Call open() and check for OK first.');
    if (!handle) {
      download(
        new Blob([data], { type: data instanceof Blob ? data.type : 'application/octet-stream' }),
        this.filename,
      );
      return;
    }
    await writeTo(handle, data);
  }

  async #chooseFiles(types: readonly FileType[]): Promise<Choice | null> {
    const multiple = this.action === 'open files';
    const handles = await pickNatively((pickers) =>
      pickers.showOpenFilePicker?.({ ...pickerOptions(types), multiple }),
    );
    if (handles === null) return null;
    const admitsAll = types.some(({ extensions }) => extensions.length === 0);
    const accept = admitsAll ? '' : types.flatMap(({ extensions }) => extensions).join();
    const files = await (handles ? Promise.all(handles.map(fileOf)) : pickWithInput({ accept, multiple }));
    return files?.length ? { files, handles, names: files.map((file) => file.name) } : null;
  }

  async #chooseTarget(types: readonly FileType[]): Promise<Choice | null> {
    const suggestedName = this.defaultFilename || undefined;
    const handle = await pickNatively((pickers) =>
      pickers.showSaveFilePicker?.({ ...pickerOptions(types), suggestedName }),
    );
    if (handle !== undefined) return handle && { handles: [handle], names: [handle.name] };

    // A download cannot be asked about beforehand, so this is the person's chance to name it or to cancel.
    define('pyface-text-field', TextFieldElement);
    const field = make('pyface-text-field');
    Object.assign(field, {
      label: dialogLabels.fileName,
      required: true,
      pattern: '.*\\S.*',
      value: this.defaultFilename,
    });
    field.style.width = '100%';
    field.addEventListener('focus', () => field.select(), { once: true });
    const options = { parent: this.parent, okLabel: dialogLabels.save };
    if (!(await accepted(field, this.title || dialogLabels.saveAs, options))) return null;
    const name = field.value.trim();
    return { names: [name.includes('.') ? name : name + (types[0]?.extensions[0] ?? '')] };
  }
}
